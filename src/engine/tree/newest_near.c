#include "tree/newest_near.h"

#include "base/memory.h"

#include <stdlib.h>

#define ROWS_MOST 3000

/* So that one long row does not use up the search. */
#define SIDES_MOST 24

struct search {
    const struct row_tree *tree;
    uint64_t shown;
    const struct region *region;
    struct tree_link *links; /* to visit, the latest first */
    size_t count;
};

static void push(struct search *search, const struct tree_link *link)
{
    if (search->count < ROWS_MOST && region_meets(&link->box, search->region))
        search->links[search->count++] = *link;
}

/* Returns the placement of the row's piece nearest to the point, or 0 if that is not in reach. */
static uint64_t visit(struct search *search, struct tree_link link, const fixed point[2])
{
    const struct row_tree *tree = search->tree;
    const struct region *region = search->region;
    const fixed from[2] = {fixed_max(region->low[AXIS_X], link.box.low[AXIS_X]),
                           fixed_max(region->low[AXIS_Y], link.box.low[AXIS_Y])};
    tree_seek(tree, &link, from, search->shown);
    struct tree_row row = tree_open(tree, &link, search->shown);
    if (tree_rest(tree, &row, search->shown, &link))
        push(search, &link);
    fixed start;
    uint64_t k = tree_piece_at(tree, &row, from[row.along], &start);
    struct side_walk sides = tree_sides(tree, &row);
    for (int i = 0; i < SIDES_MOST && tree_next_side(tree, &row, k, search->shown, &sides); i++)
        push(search, &sides.link);

    k = tree_piece_at(tree, &row, point[row.along], &start);
    struct region piece = row.box;
    piece.low[row.along] = start;
    for (enum axis axis = AXIS_X; axis <= AXIS_Y; axis++)
        piece.high[axis] = piece.low[axis] + tree_extent(tree, &row, k, axis);
    return !row.is_bare_cut && region_meets(&piece, region) ? row.placement + k : 0;
}

struct part search_newest_near(const struct row_tree *tree, uint64_t shown,
                               const struct region *region, const fixed point[2], uint64_t enough)
{
    struct search search = {tree, shown, region, memory_new(ROWS_MOST, sizeof *search.links), 0};
    struct tree_link root = tree_root(tree);
    if (shown)
        push(&search, &root);
    uint64_t newest = 0;
    for (int i = 0; i < ROWS_MOST && search.count && newest < enough; i++) {
        uint64_t placement = visit(&search, search.links[--search.count], point);
        if (placement > newest)
            newest = placement;
    }
    free(search.links);
    return newest ? search_placement(tree, newest, shown) : (struct part){0};
}
