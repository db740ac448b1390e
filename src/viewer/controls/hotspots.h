/* Where the last frame put its controls, and the command that each one runs. */
#pragma once

#include "picture/picture.h"

struct hotspot {
    struct rect rect;
    const char *command; /* NULL for a card, which only keeps clicks from what is under it */
    char *argument;
    bool keeps_menu; /* any other click closes the menu that is open */
};

/* Starts zeroed. */
struct hotspots {
    struct hotspot *spots;
    size_t count, room;
};

/* The argument is copied. A later hotspot lies over an earlier one. */
void hotspots_add(struct hotspots *hotspots, struct rect rect, const char *command,
                  const char *argument, bool keeps_menu);

/* NULL if there is none at the point. */
const struct hotspot *hotspots_at(const struct hotspots *hotspots, const float point[2]);

void hotspots_clear(struct hotspots *hotspots);
void hotspots_destroy(struct hotspots *hotspots);
