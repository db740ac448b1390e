/* Where one piece lies, in decimal, and the placement CSV that is made of such lines. */
#pragma once

#include "pack/packer.h"

#include <stdio.h>

enum { PLACEMENT_X, PLACEMENT_Y, PLACEMENT_WIDTH, PLACEMENT_HEIGHT, PLACEMENT_VALUES };

extern const char *const placement_names[PLACEMENT_VALUES];

/* The values have 32 places, or more in a container smaller than 1/10. */
struct placement_text {
    uint64_t n;
    char values[PLACEMENT_VALUES][FIXED_TEXT];
};

/* Piece k, from 0, of the row that the packer has just placed, with its position. */
void placement_describe(struct placement_text *text, const struct problem *problem,
                        const struct packer *packer, const struct row *row, uint32_t k);

/* Writes an exact length with as many places as a placement has. The caller frees it. */
char *placement_format(const struct problem *problem, const struct real *length);

void placement_write_csv_header(const struct problem *problem, FILE *stream);
void placement_write_csv(const struct placement_text *text, const struct problem *problem,
                         FILE *stream);
