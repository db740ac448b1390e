/* The exact corners of a box, worked out from the cuts that made it. */
#pragma once

#include "tree/search.h"

/* A rectangle in exact numbers, by axis. */
struct exact_region {
    struct real low[2], high[2];
};

void exact_region_init(struct exact_region *region);
void exact_region_destroy(struct exact_region *region);

/* Sets a new region to the box that has a name, as in row.h. False if so many cuts made it that its
 * numbers are long. */
bool exact_box_named(const struct row_tree *tree, uint64_t name, struct exact_region *box);
