/* One line of text that is being edited, with its cursor and its selection. It knows nothing of
 * SDL. */
#pragma once

#include "commands/form.h"
#include "panels/panel.h"

enum field_edit {
    FIELD_LEFT,
    FIELD_RIGHT,
    FIELD_WORD_LEFT,
    FIELD_WORD_RIGHT,
    FIELD_START,
    FIELD_END,
    FIELD_SELECT_ALL,
    FIELD_SELECT_WORD,
    FIELD_UNDO, /* and again, to redo */
    FIELD_ERASE_BEFORE,
    FIELD_ERASE_AFTER,
    FIELD_ERASE_WORD,
    FIELD_ERASE_ALL,
};

/* Starts zeroed. */
struct field {
    char text[CHOICE_TEXT];
    size_t cursor, anchor;    /* in bytes, never within a character; the selection lies between */
    float scroll;             /* how much has slid out at the left, in ems */
    char before[CHOICE_TEXT]; /* the last change, of which a run of typing is one */
    bool is_typing;
};

/* The cursor goes to the end. */
void field_replace(struct field *field, const char *text);

/* In place of the selection. A text that is too long is not taken. */
void field_insert(struct field *field, const char *text);

/* A move that `extends` leaves the selection's other end where it is. */
void field_edit(struct field *field, enum field_edit edit, bool extends);

/* Moves the cursor to so many ems from the left of what is in sight. */
void field_point_at(struct field *field, float ems, bool extends);

/* The caller frees it. */
char *field_selection(const struct field *field);

/* Draws the text within `room`, and if it `is_edited` the cursor, which it keeps in sight. Returns
 * where the text ends. */
float field_draw(const struct panel *panel, struct field *field, struct rect room, bool is_edited);
