/* The description of the last frame's controls: where each one is, what it is called, and the
 * command that it runs. The mouse, the keyboard's focus and a screen reader all go by it. */
#pragma once

#include "commands/viewer.h"
#include "picture/picture.h"

enum role {
    ROLE_BUTTON,
    ROLE_FIELD,  /* its argument names a choice of the form */
    ROLE_SLIDER, /* the timeline, for the keyboard; the mouse has its own way with that */
    ROLE_CARD,   /* it only keeps clicks from what is under it */
    ROLE_MENU,   /* a card that also keeps the keyboard from all that came before it */
    ROLE_WORDS,  /* text to be read out */
};

struct hotspot {
    enum role role;
    struct rect rect;
    const char *name;
    const char *command, *argument; /* only a button and a field have a command */
    bool on;
    bool keeps_menu;             /* any other click closes the menu that is open */
    size_t first_mark, end_mark; /* of words, among the picture's marks */
};

/* Starts zeroed. */
struct hotspots {
    struct hotspot *spots;
    size_t count, room;
    char **texts;
    size_t text_count, text_room;
};

/* The name and the argument are copied. A later hotspot lies over an earlier one. */
void hotspots_add(struct hotspots *hotspots, struct hotspot spot);

/* Makes a text that lasts until the hotspots are cleared. */
const char *hotspots_text(struct hotspots *hotspots, const char *format, ...)
    __attribute__((format(printf, 2, 3)));

/* What a click at the point would meet; NULL for nothing. */
const struct hotspot *hotspots_at(const struct hotspots *hotspots, const float point[2]);

/* The position of the first hotspot that no open menu shuts off. */
size_t hotspots_first_open(const struct hotspots *hotspots);

/* Does what a click on it does. It may be NULL, for a click beside an open menu. */
void hotspot_press(const struct hotspot *spot, struct viewer *viewer);

static inline bool hotspot_takes_focus(const struct hotspot *spot)
{
    return spot->role <= ROLE_SLIDER;
}

void hotspots_clear(struct hotspots *hotspots);
void hotspots_destroy(struct hotspots *hotspots);
