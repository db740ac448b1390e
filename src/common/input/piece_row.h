/* One row of a piece list, and how its values are read from cells. Which cell holds which is for
 * piece_columns.h and piece_pattern.h to say. */
#pragma once

#include "input/table.h"

#define PIECE_MOST_DIGITS 100 /* in a side's numerator, and in its denominator */
#define PIECE_MOST_NAME 1000  /* bytes */
#define PIECE_MOST_QUANTITY 10000000

struct piece_row {
    mpq_t sides[2];
    uint64_t quantity;
    char name[PIECE_MOST_NAME + 1];
    mpq_t number; /* room to work in */
};

void piece_row_init(struct piece_row *row);
void piece_row_destroy(struct piece_row *row);

/* Reads "3 x 4", or "3" for a square. */
bool piece_row_read_size(struct piece_row *row, struct table *table, const char *text,
                         struct error *error);

/* Reads a side from each cell, or the whole size from the first if the second is -1. */
bool piece_row_read_sides(struct piece_row *row, struct table *table, const int cells[2],
                          struct error *error);

/* An empty cell is 1, and so is position -1. */
bool piece_row_read_quantity(struct piece_row *row, struct table *table, int cell,
                             struct error *error);

/* Adds the first `size` bytes as a further word of the name. */
bool piece_row_add_name(struct piece_row *row, const struct table *table, const char *text,
                        size_t size, struct error *error);
