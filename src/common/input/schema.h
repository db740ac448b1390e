/* What a reader looks for in a table: its columns, and the words that may head them. */
#pragma once

#include <stdbool.h>

/* The headings of a placement's corner. */
#define SCHEMA_X_NAMES "x|left|x0|xmin|posx|xpos"
#define SCHEMA_Y_NAMES "y|bottom|y0|ymin|posy|ypos"

#define SCHEMA_MOST_COLUMNS 16

enum column_kind {
    COLUMN_TEXT,
    COLUMN_MARK,   /* text that only tells what the other columns mean, or labels a message */
    COLUMN_COUNT,  /* a whole number */
    COLUMN_LENGTH, /* one length */
    COLUMN_SIZE,   /* a square's side, or "3 x 4", in place of the lengths */
};

struct column {
    /* Such as "width|w": in lower case, without accents, spaces or punctuation.
     * NULL ends a list of columns. */
    const char *names;
    enum column_kind kind;
};

struct schema {
    const struct column *columns;
    const char *fillers; /* words that leave a heading's meaning as it is, such as "of|part" */
    const char *example; /* of --columns, for messages */
    int lengths;         /* how many lengths a row needs */

    /* For a checker. A line that could be a row is never passed over, and a heading with a word
     * that is not known is never taken for a length. */
    bool strict;
};

static inline bool column_is_numeric(const struct column *column)
{
    return column->kind != COLUMN_TEXT && column->kind != COLUMN_MARK;
}
