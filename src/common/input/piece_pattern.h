/* A piece list whose columns have no names. Text is then the name, and the numbers are a side;
 * width and height; or those and a quantity. Since only this pattern says what the cells mean,
 * every row must have the same. */
#pragma once

#include "input/piece_row.h"

struct piece_pattern {
    int numbers;    /* cells that hold one; "3 x 4" beside other cells counts as two */
    bool paired;    /* the sides share a cell, beside other cells */
    bool lone_name; /* the row is one cell, with a name before the size */
};

bool piece_pattern_read(struct piece_pattern *pattern, struct table *table, struct piece_row *row,
                        struct error *error);

bool piece_pattern_equal(struct piece_pattern a, struct piece_pattern b);
