/* Buttons, each of which runs one command, and their tooltips. They are described afresh for every
 * frame, and keep no state. */
#pragma once

#include "controls/focus.h"
#include "controls/icons.h"
#include "controls/keys.h"
#include "panels/panel.h"

#define BUTTON_HEIGHT 26
#define BUTTON_PAD 9
#define FIELD_PAD 7

struct button {
    const char *label; /* with an icon, it is only used in a menu */
    const char *command, *argument;
    const char *tip;
    const char *keys; /* for the tooltip, where no key runs this very command */
    const char *text; /* if it is a field, which shows its label while this is empty */
    enum icon icon;
    bool on, disabled;
    bool keeps_menu;
    bool leads; /* it is what a dialog is for */
};

enum button_look {
    LOOK_FLAT,   /* in the toolbar */
    LOOK_FRAMED, /* among others in a row of a card */
    LOOK_ITEM,   /* a whole row of a menu, with its key at the right */
};

/* What the controls of one frame share. */
struct controls {
    const struct panel *panel;
    struct hotspots *hotspots;
    struct focus *focus;
    const char *group;    /* the title of the buttons that are being drawn, or NULL */
    const float *pointer; /* NULL if it is not at rest in the window */

    /* Of the button under the pointer. */
    const char *tip;
    char tip_keys[KEY_NAME_TEXT];
    struct rect tip_for;
};

/* The width of what is on the button, without its padding. */
float button_width(const struct panel *panel, const struct button *button, enum button_look look);

void button_draw(struct controls *controls, const struct button *button, enum button_look look,
                 struct rect rect);

/* Makes a button of something that is drawn already. */
void button_place(struct controls *controls, const struct button *button, struct rect rect);

/* A card for buttons, which hides whatever is under it from the pointer. Only a menu has a name. */
void controls_card(struct controls *controls, struct rect rect, const char *menu_name);

/* Shuts off all that has been drawn so far, behind a veil. */
void controls_shut_off(struct controls *controls, const char *name, struct colour veil);

/* Has the text that was drawn from `first_mark` on read out, under a name. */
void controls_words(struct controls *controls, const char *name, struct rect rect,
                    size_t first_mark);

/* Rings the control that has the keyboard. */
void controls_draw_focus(struct controls *controls, struct viewer *viewer);

/* Draws the tooltip of the button under the pointer, if any. It comes last. */
void controls_draw_tip(const struct controls *controls);

/* A tooltip above `subject`. `keys` may be "". */
void tooltip_draw(const struct panel *panel, struct rect subject, const char *text,
                  const char *keys);
