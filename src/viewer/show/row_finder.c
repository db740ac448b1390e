#include "show/row_finder.h"

#include <math.h>

#define ROWS_TRIED 2000
#define BEST_COUNT 11

/* Whether so much background would be in view that the picture looks half empty. */
static bool is_at_edge(const struct row_tree *tree, const struct part *first)
{
    enum axis across = axis_other(first->row.along);
    fixed reach = tree_span(tree, &first->row, 0, first->row.count) / 2;
    const struct region *container = &tree_facts(tree)->container;
    return first->box.low[across] < reach ||
           container->high[across] - first->box.high[across] < reach;
}

/* The lower, the better. Each part is about 1 for a fault that anyone would notice. */
static double faults_of(const struct row_tree *tree, const struct part *first, enum axis along)
{
    const struct tree_row *row = &first->row;
    enum axis across = axis_other(row->along);
    double pieces_across = fixed_to_double(region_extent(&first->box, across)) /
                           fixed_to_double(region_extent(&first->region, across));
    double rows_along = fixed_to_double(region_extent(&first->box, row->along)) /
                        fixed_to_double(tree_span(tree, row, 0, row->count));
    double faults = 2 * fabs(log((double)row->count / BEST_COUNT));
    faults += fmin(3, log(pieces_across)) + fmin(3, log(rows_along));
    if (is_at_edge(tree, first))
        faults += 2;
    /* In a rest, the row only carries on from an earlier one. */
    if (!box_is_side(first->box_name))
        faults += 3;
    return row->along == along ? faults : faults + 1;
}

struct part row_to_watch(const struct row_tree *tree, uint64_t from, uint64_t end, enum axis along)
{
    struct part best = {0};
    double least = INFINITY;
    uint64_t placement = from;
    for (int i = 0; i < ROWS_TRIED && placement < end; i++) {
        struct tree_row row = tree_row_of(tree, placement, end);
        placement = row.placement + row.count;
        /* The count alone rules out most rows, without the walk down to their boxes. */
        if (row.placement < from || 2 * fabs(log((double)row.count / BEST_COUNT)) >= least)
            continue;
        struct part first = search_placement(tree, row.placement, end);
        double faults = faults_of(tree, &first, along);
        if (faults < least) {
            least = faults;
            best = first;
        }
    }
    return best;
}
