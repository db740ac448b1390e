/* A piece list whose columns are named, by its header or by the user: the names that they go by,
 * and which cells are then the sides, the quantity and the name. */
#pragma once

#include "input/piece_row.h"

extern const struct schema piece_schema;

/* Positions in the row; -1 where there is no such cell. */
struct piece_columns {
    int sides[2]; /* the second is -1 where one cell gives the size */
    int quantity, name;
    int serial; /* a column such as "No.", which might be a quantity unless it counts the rows */
    uint64_t rows, first_serial;
};

bool piece_columns_choose(struct piece_columns *columns, struct table *table, struct error *error);

bool piece_columns_read(const struct piece_columns *columns, struct table *table,
                        struct piece_row *row, struct error *error);

/* For each row that is taken as a piece. */
bool piece_columns_accept(struct piece_columns *columns, const struct table *table,
                          struct error *error);
