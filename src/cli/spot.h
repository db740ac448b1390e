/* Where one piece lies, in decimal, and the placement CSV made of such lines. */
#pragma once

#include "pack/plain.h"

#include <stdio.h>

enum { SPOT_X, SPOT_Y, SPOT_WIDTH, SPOT_HEIGHT, SPOT_VALUES };

extern const char *const spot_names[SPOT_VALUES];

/* The values have 32 places, or more in a container smaller than 1/10. */
struct spot {
    uint64_t n;
    char values[SPOT_VALUES][FIXED_TEXT];
};

/* Piece `index`, from 0, of a family's row that has its corner. */
void spot_in_row(struct spot *spot, const struct packing *packing, const struct row *row,
                 uint32_t index);
void spot_of_placement(struct spot *spot, const struct packing *packing,
                       const struct placement *placement);

/* Writes an exact length with as many places as a spot has. The caller frees it. */
char *spot_format(const struct packing *packing, const struct real *length);

void spot_write_csv_header(const struct packing *packing, FILE *stream);
void spot_write_csv(const struct spot *spot, const struct packing *packing, FILE *stream);
