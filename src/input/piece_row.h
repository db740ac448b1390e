/* What the rows of a piece list mean: which cells are sides, which a name and which a quantity. */
#pragma once

#include "input/table.h"

#define PIECE_MOST_DIGITS 100 /* in a side's numerator, and in its denominator */
#define PIECE_MOST_NAME 1000  /* bytes */

/* To open the table with. */
extern const struct table_column piece_columns[];

struct piece_row {
    /* The row last read. */
    mpq_t sides[2];
    uint64_t quantity; /* 0 also for a row of units or totals */
    char name[PIECE_MOST_NAME + 1];

    struct table *table;
    int side_cells[2]; /* under a header; the second is -1 where one cell gives the size */
    const char *unit;  /* the first that the file named */
    uint64_t rows, first_line, first_pattern;
    bool counts_up;  /* the first of three numbers has so far been the row's own number */
    double side_sum; /* of the first sides so far */
    mpq_t number, serial;
};

/* Checks the header. The row is to be destroyed whether or not this succeeds. */
bool piece_row_init(struct piece_row *row, struct table *table, struct error *error);
void piece_row_destroy(struct piece_row *row);

enum table_step piece_row_next(struct piece_row *row, struct error *error);
