/* Where a side of a box came from. Every side is one of the container's or of a piece's, less some
 * runs of pieces that were cut off it. That is a closed form at any depth. */
#pragma once

#include "tree/row_tree.h"

/* `count` consecutive pieces from piece n on, by one of their sides. */
struct piece_run {
    uint64_t n, count;
    enum dimension dimension;
};

struct lineage {
    enum axis axis;
    struct piece_run base;  /* one piece, or none for the container's side */
    struct piece_run *runs; /* that were cut off, the latest first */
    size_t run_count, run_room;
    uint64_t piece_count; /* in those runs */
};

/* Traces the extent on an axis of the box with a name as in row.h. False if more than `runs_most`
 * runs were cut off it, or if it comes from a stripe. Destroy the lineage either way. */
bool lineage_trace(struct lineage *lineage, const struct row_tree *tree, uint64_t name,
                   enum axis axis, size_t runs_most);
void lineage_destroy(struct lineage *lineage);

void lineage_value(const struct lineage *lineage, const struct problem *problem,
                   struct real *value);

/* Each sets a new value: to a named box's extent on an axis, or to its lower left corner's place on
 * it. False if many pieces go into that, or if the box comes from a stripe. */
bool lineage_extent(struct real *value, const struct row_tree *tree, uint64_t name, enum axis axis);
bool lineage_corner(struct real *value, const struct row_tree *tree, uint64_t name, enum axis axis);

/* Writes a family's side as a formula, such as "1/31623 − (1/70001 + … + 1/70009)". False if that
 * takes more than `size` bytes. */
bool lineage_format(char *text, size_t size, const struct lineage *lineage,
                    const struct problem *problem);
