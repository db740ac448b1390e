/* Where on the theme's scale a piece's colour lies, by each of the rules that --colour names. Each
 * function gives a position from 0 to 1. */
#pragma once

#include "tree/row_tree.h"

/* By its placement, when `count` placements span the scale. */
double colouring_by_index(uint64_t placement, uint64_t count);

/* By the placement with which its row starts, so that neighbouring rows differ. */
double colouring_by_row(uint64_t row_placement);

#define VIEW_SAMPLES_ACROSS 14

/* The placements that are found on a grid over the view, in order. */
struct view_samples {
    uint64_t placements[VIEW_SAMPLES_ACROSS * VIEW_SAMPLES_ACROSS];
    size_t count;
};

void colouring_sample(struct view_samples *samples, const struct row_tree *tree, uint64_t shown,
                      const struct region *visible);

/* By the share of the view that earlier pieces take. So the whole scale is used, whether the pieces
 * in view are a few neighbours or come from many powers of ten. */
double colouring_by_view(const struct view_samples *samples, uint64_t placement);
