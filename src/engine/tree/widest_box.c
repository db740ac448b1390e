/* Branch and bound: a box no wider than the best so far cannot hold a wider one. */
#include "tree/widest_box.h"

#include "base/memory.h"

#include <math.h>
#include <stdlib.h>

/* The tree's lengths are rounded, so an exact fit leaves a box some ulps wide. This is far below
 * what the deepest zoom shows. It only affects what is reported on screen, never a placement. */
#define ROUNDING ((fixed)1 << 24)

struct search {
    const struct row_tree *tree;
    uint64_t shown;
    uint64_t shrinking_from; /* from this placement on, no piece is larger than the one before */
    struct part best;
    fixed width;              /* that a box must reach */
    struct tree_link *chains; /* to be searched, in order */
    size_t chain_count, chain_room;
};

static bool is_wide_enough(const struct search *search, const struct region *box)
{
    return region_width(box) > search->width - ROUNDING;
}

static void offer(struct search *search, struct part box)
{
    bool wider = region_width(&box.region) > search->width + ROUNDING;
    bool as_wide = search->best.kind && is_wide_enough(search, &box.region);
    if (wider || (as_wide && region_length(&box.region) > region_length(&search->best.region))) {
        search->best = box;
        search->width = region_width(&box.region);
    }
}

static void add_chain(struct search *search, struct tree_link chain)
{
    search->chains = memory_reserve(search->chains, &search->chain_room, search->chain_count + 1,
                                    sizeof *search->chains);
    search->chains[search->chain_count++] = chain;
}

static void search_side_boxes(struct search *search, const struct tree_row *row)
{
    const struct row_tree *tree = search->tree;
    enum axis across = axis_other(row->along);
    /* Side boxes widen along the row, so those that are too thin come first. */
    fixed piece_most = region_extent(&row->box, across) - search->width + ROUNDING;
    if (tree_extent(tree, row, row->count - 1, across) > piece_most)
        return;
    uint64_t k = 0;
    for (uint64_t size = row->count; size > 1; size -= size / 2)
        if (tree_extent(tree, row, k + size / 2, across) > piece_most)
            k += size / 2;

    struct side_walk sides = tree_sides(tree, row);
    bool more_filled = tree_next_side(tree, row, k, search->shown, &sides);
    fixed start = row->box.low[row->along] + tree_span(tree, row, 0, k);
    for (; k < row->count; k++) {
        struct region box = tree_side_box(tree, row, k, start);
        start = box.high[row->along];
        if (!more_filled || sides.beside != k) {
            offer(search, (struct part){.kind = PART_FREE,
                                        .region = box,
                                        .box_name = tree_side_name(row, k)});
            continue;
        }
        if (is_wide_enough(search, &box))
            add_chain(search, sides.link);
        more_filled = tree_next_side(tree, row, k, search->shown, &sides);
    }
}

static void search_chain(struct search *search, struct tree_link link)
{
    const struct row_tree *tree = search->tree;
    struct tree_link end = link;
    tree_seek(tree, &end, link.box.high, search->shown);
    struct tree_row row = tree_open(tree, &end, search->shown);
    offer(search, search_rest(tree, &row));
    do {
        row = tree_open(tree, &link, search->shown);
        /* A side box is no wider than its piece is long. */
        if (row.placement >= search->shrinking_from &&
            tree_row_shrinks(tree_facts(tree)->problem, &row) &&
            tree_extent(tree, &row, 0, row.along) < search->width - ROUNDING)
            break;
        search_side_boxes(search, &row);
    } while (tree_rest(tree, &row, search->shown, &link));
}

static void search_wider_than(struct search *search, fixed width)
{
    search->width = width;
    search->chain_count = 0;
    add_chain(search, tree_root(search->tree));
    for (size_t i = 0; i < search->chain_count; i++)
        if (is_wide_enough(search, &search->chains[i].box))
            search_chain(search, search->chains[i]);
}

struct part search_widest(const struct row_tree *tree, uint64_t shown)
{
    const struct tree_facts *facts = tree_facts(tree);
    if (!shown)
        return (struct part){
            .kind = PART_FREE, .region = facts->container, .box_name = BOX_CONTAINER};
    struct search search = {.tree = tree, .shown = shown, .shrinking_from = UINT64_MAX};
    if (facts->problem->pieces.endless) {
        const struct turn_order *order = &facts->problem->order;
        search.shrinking_from =
            order->moved_count ? order->moved[order->moved_count - 1].turn + 1 : 1;
        /* A family's widest box nearly always has a good part of the free area. Looking first only
         * for such a box prunes from the start. */
        fixed free_side = (fixed)(sqrt(tree_free_area(tree, shown)) / facts->unit);
        search_wider_than(&search, free_side / 2);
        if (!search.best.kind)
            search_wider_than(&search, free_side / 16);
    }
    if (!search.best.kind)
        search_wider_than(&search, 0);
    free(search.chains);
    return search.best;
}
