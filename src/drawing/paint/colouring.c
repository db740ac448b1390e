#include "paint/colouring.h"

#include "number/index.h"
#include "tree/search.h"

#include <math.h>
#include <stdlib.h>

/* Logarithmic, and opened out a little at the start, where the pieces that fill the picture are. */
double colouring_by_index(uint64_t placement, uint64_t count)
{
    double last = fmax(1, (double)count - 1);
    double share = log1p((double)placement / 2) / log1p(last / 2);
    double bow = fmin(0.7, fmax(0, log10((double)count + 1) - 3) / 8);
    return share >= 1 ? 1 : share * (1 + bow * (1 - share));
}

/* Multiples of the golden ratio, less their whole part, keep far from the few before them. */
double colouring_by_row(uint64_t row_placement)
{
    const uint64_t golden_fraction = UINT64_C(0x9e3779b97f4a7c15);
    return (double)(row_placement * golden_fraction) * 0x1p-64;
}

void colouring_sample(struct view_samples *samples, const struct row_tree *tree, uint64_t shown,
                      const struct region *visible)
{
    const size_t total = sizeof samples->placements / sizeof *samples->placements;
    const struct region *container = &tree_facts(tree)->container;
    struct region seen;
    for (enum axis axis = AXIS_X; axis <= AXIS_Y; axis++) {
        seen.low[axis] = fixed_max(visible->low[axis], container->low[axis]);
        seen.high[axis] = fixed_min(visible->high[axis], container->high[axis]);
    }
    samples->count = 0;
    if (!region_meets(visible, container))
        return;
    /* The grid is sheared, so that no two samples cross a straight edge at the same moment. */
    for (size_t i = 0; i < total; i++) {
        size_t steps[2] = {i, i * (VIEW_SAMPLES_ACROSS - 1) % total};
        fixed point[2];
        for (enum axis axis = AXIS_X; axis <= AXIS_Y; axis++)
            point[axis] = seen.low[axis] + region_extent(&seen, axis) / (fixed)(2 * total) *
                                               (fixed)(2 * steps[axis] + 1);
        struct part part = search_point(tree, point, shown);
        if (part.kind == PART_PIECE)
            samples->placements[samples->count++] = part.placement;
    }
    qsort(samples->placements, samples->count, sizeof *samples->placements, index_compare);
}

static size_t count_below(const struct view_samples *samples, uint64_t placement)
{
    size_t low = 0;
    size_t high = samples->count;
    while (low < high) {
        size_t middle = (low + high) / 2;
        if (samples->placements[middle] < placement)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

double colouring_by_view(const struct view_samples *samples, uint64_t placement)
{
    if (!samples->count)
        return 0.5;
    size_t below = count_below(samples, placement);
    size_t through = count_below(samples, placement + 1);
    return (double)(below + through) / (2 * (double)samples->count);
}
