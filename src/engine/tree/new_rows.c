#include "tree/new_rows.h"

#include "number/index.h"

#include <math.h>

static struct new_row measure(const struct row_tree *tree, uint32_t number, uint64_t shown)
{
    uint64_t first = count_max(tree_row_placement(tree, number), new_rows_from(shown));
    struct tree_row row = tree_row_of(tree, first, shown);
    uint64_t k = first - row.placement;
    enum axis across = axis_other(row.along);
    struct region region = row.box;
    region.high[row.along] = region.low[row.along] + tree_span(tree, &row, 0, row.count);
    region.low[row.along] += tree_span(tree, &row, 0, k);
    region.high[across] = region.low[across] + tree_extent(tree, &row, k, across);
    bool is_whole = k == 0 && row.placement + row.count < shown;
    return (struct new_row){region, first, row.count - k, number, is_whole, 1};
}

void new_rows_update(struct new_rows *sample, const struct row_tree *tree, uint64_t shown)
{
    if (shown == sample->shown)
        return;
    sample->shown = shown;
    uint32_t first = shown ? tree_row_number(tree, new_rows_from(shown)) : 0;
    uint32_t end = shown ? tree_row_number(tree, shown - 1) + 1 : 0;
    uint32_t stride = 1;
    while ((end - first) / stride >= NEW_ROWS_MOST)
        stride *= 2;
    /* Every other row goes when the stride doubles, so those fade out before it does. */
    float room = 1 - (float)(end - first) / (float)stride / NEW_ROWS_MOST;
    float odd_weight = fminf(1, 4 * room);

    uint64_t start = (first + stride - 1) / stride;
    for (uint64_t i = start; i < start + NEW_ROWS_MOST; i++) {
        struct new_row *row = &sample->rows[i % NEW_ROWS_MOST];
        uint64_t number = i * stride;
        if (number >= end)
            *row = (struct new_row){0};
        else if (!row->is_whole || row->number != number || number == first || number + 1 == end)
            *row = measure(tree, (uint32_t)number, shown);
        row->weight = i % 2 ? odd_weight : 1;
    }
}
