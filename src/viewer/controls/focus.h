/* The control that has the keyboard. Controls are described afresh for every frame, so it is known
 * by its command and its place. */
#pragma once

#include "commands/viewer.h"
#include "controls/hotspots.h"
#include "panels/field.h"

enum focus_move { FOCUS_NEXT, FOCUS_PREVIOUS, FOCUS_LEFT, FOCUS_RIGHT, FOCUS_UP, FOCUS_DOWN };

/* Starts zeroed. */
struct focus {
    bool is_on;
    bool by_keys;     /* the user is moving it with keys, so it is shown, and follows into menus */
    bool wants_first; /* of the menu that has just opened */
    enum menu menu;   /* that was open when it last looked */

    enum role role;
    const char *command;
    char argument[CHOICE_TEXT];
    struct rect rect;

    struct field field; /* of a ROLE_FIELD */
};

static inline bool focus_is_in_field(const struct focus *focus)
{
    return focus->is_on && focus->role == ROLE_FIELD;
}

/* Whether it is in the field of this name. */
bool focus_edits(const struct focus *focus, const char *name);

/* A NULL hotspot gives the keyboard back to the picture. A field's text is selected whole. */
void focus_take(struct focus *focus, struct viewer *viewer, const struct hotspot *spot,
                bool by_keys);

/* Follows the opening and closing of menus, and changes of a field's text from elsewhere. */
void focus_follow(struct focus *focus, struct viewer *viewer);

/* Finds its control again among those of a new frame, or lets go. Returns that, or NULL. */
const struct hotspot *focus_settle(struct focus *focus, struct viewer *viewer,
                                   const struct hotspots *hotspots);

void focus_move(struct focus *focus, struct viewer *viewer, const struct hotspots *hotspots,
                enum focus_move move);

/* Hands the field's text to the form, after an edit. */
void focus_commit(const struct focus *focus, struct viewer *viewer);
