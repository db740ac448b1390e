/* Turns a table's rows into pieces: by its columns if they are named, and else by their pattern. A
 * row of totals is passed over. */
#pragma once

#include "input/piece_columns.h"
#include "input/piece_doubts.h"

struct piece_reader {
    struct piece_row row; /* the one last read */
    bool expects_totals;  /* true at first; without it, a row called Total is a piece */

    struct table *table;
    const struct table_hints *hints;
    struct piece_columns columns;
    struct piece_pattern pattern;
    struct piece_doubts doubts;
    double width_sum; /* of the rows so far */
};

/* The table has piece_schema. The reader is to be destroyed whether or not this succeeds. */
bool piece_reader_init(struct piece_reader *reader, struct table *table,
                       const struct table_hints *hints, struct error *error);
void piece_reader_destroy(struct piece_reader *reader);

enum table_step piece_reader_next(struct piece_reader *reader, struct error *error);
