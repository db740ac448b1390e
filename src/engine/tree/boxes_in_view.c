#include "tree/boxes_in_view.h"

#include "base/memory.h"

#include <stdlib.h>

struct search {
    const struct row_tree *tree;
    uint64_t shown;
    const struct region *visible;
    fixed least_width;
    box_visitor *visit;
    void *context;
    struct tree_link *chains; /* still to be searched */
    size_t chain_count, chain_room;
};

static bool counts(const struct search *search, const struct region *box)
{
    return region_width(box) >= search->least_width && region_meets(box, search->visible);
}

static void add_chain(struct search *search, const struct tree_link *chain)
{
    search->chains = memory_reserve(search->chains, &search->chain_room, search->chain_count + 1,
                                    sizeof *search->chains);
    search->chains[search->chain_count++] = *chain;
}

static void search_side_boxes(struct search *search, const struct tree_row *row)
{
    const struct row_tree *tree = search->tree;
    fixed start;
    uint64_t k = tree_piece_at(tree, row, search->visible->low[row->along], &start);
    struct side_walk sides = tree_sides(tree, row);
    bool more_filled = tree_next_side(tree, row, k, search->shown, &sides);
    for (; k < row->count && start < search->visible->high[row->along]; k++) {
        struct part box = {.kind = PART_FREE, .box_name = tree_side_name(row, k)};
        box.region = tree_side_box(tree, row, k, start);
        start = box.region.high[row->along];
        bool filled = more_filled && sides.beside == k;
        if (counts(search, &box.region) && filled)
            add_chain(search, &sides.link);
        else if (counts(search, &box.region))
            search->visit(search->context, &box);
        if (filled)
            more_filled = tree_next_side(tree, row, k, search->shown, &sides);
    }
}

static void search_chain(struct search *search, struct tree_link link)
{
    const struct row_tree *tree = search->tree;
    struct tree_link end = link;
    tree_seek(tree, &end, link.box.high, search->shown);
    struct tree_row row = tree_open(tree, &end, search->shown);
    struct part rest = search_rest(tree, &row);
    if (counts(search, &rest.region))
        search->visit(search->context, &rest);

    fixed from[2] = {fixed_max(search->visible->low[AXIS_X], link.box.low[AXIS_X]),
                     fixed_max(search->visible->low[AXIS_Y], link.box.low[AXIS_Y])};
    tree_seek(tree, &link, from, search->shown);
    const struct problem *problem = tree_facts(tree)->problem;
    do {
        row = tree_open(tree, &link, search->shown);
        if (!counts(search, &row.box))
            return;
        /* A side box is no wider than its piece is long, and a family's pieces shrink. */
        if (tree_extent(tree, &row, 0, row.along) >= search->least_width)
            search_side_boxes(search, &row);
        else if (problem->pieces.endless && tree_row_shrinks(problem, &row) &&
                 turn_order_next_moved(&problem->order, row.placement) == UINT64_MAX)
            return;
    } while (tree_rest(tree, &row, search->shown, &link));
}

void search_boxes_in_view(const struct row_tree *tree, uint64_t shown, const struct region *visible,
                          fixed least_width, box_visitor *visit, void *context)
{
    struct search search = {tree, shown, visible, least_width, visit, context, NULL, 0, 0};
    struct tree_link root = tree_root(tree);
    if (shown)
        add_chain(&search, &root);
    else
        visit(context, &(struct part){.kind = PART_FREE, .region = root.box});
    while (search.chain_count) {
        search.chain_count--;
        search_chain(&search, search.chains[search.chain_count]);
    }
    free(search.chains);
}
