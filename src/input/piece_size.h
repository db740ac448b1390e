/* The sizes in a piece list's cells, read into the row's `sides`. A length may carry a unit; none
 * is converted, so a file may name only one. */
#pragma once

#include "input/piece_row.h"

/* Accepts NULL and "". */
bool piece_size_note_unit(struct piece_row *row, const char *unit, struct error *error);

/* Whether the first `size` bytes are a number, with or without a unit. */
bool piece_size_is_length(const char *text, size_t size);

/* Where the size starts in "3 x 4" or "Door 3 x 4"; NULL if the text has no such size. */
const char *piece_size_find(const char *text);

/* Reads "3 x 4", or "3" for a square. */
bool piece_size_read(struct piece_row *row, const char *text, struct error *error);

/* Reads a side from each cell, or the whole size from the first if the second is -1. */
bool piece_size_read_cells(struct piece_row *row, const int cells[2], struct error *error);
