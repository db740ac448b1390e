#include "tree/search.h"

struct part search_rest(const struct row_tree *tree, const struct tree_row *row)
{
    struct part rest = {.kind = PART_FREE, .region = row->box, .box_name = tree_rest_name(row)};
    rest.region.low[row->along] += tree_span(tree, row, 0, row->count);
    return rest;
}

static struct part piece_of(const struct row_tree *tree, const struct tree_row *row, uint64_t k,
                            fixed start)
{
    struct part part = {.kind = PART_PIECE, .placement = row->placement + k, .row = *row};
    part.n = tree_piece(tree, part.placement);
    part.box = row->box;
    part.box.low[row->along] = start;
    part.region = part.box;
    for (enum axis axis = AXIS_X; axis <= AXIS_Y; axis++)
        part.region.high[axis] = part.region.low[axis] + tree_extent(tree, row, k, axis);
    return part;
}

/* The name of the box of a row that comes later in the chain that starts at `link`. */
static uint64_t name_in_chain(const struct row_tree *tree, struct tree_link link,
                              const struct tree_row *row)
{
    tree_seek(tree, &link, row->box.high, row->placement);
    struct tree_row before = tree_open(tree, &link, row->placement);
    return tree_rest_name(&before);
}

struct part search_point(const struct row_tree *tree, const fixed point[2], uint64_t shown)
{
    struct tree_link chain = tree_root(tree);
    struct part box = {.kind = PART_FREE, .region = chain.box, .box_name = BOX_CONTAINER};
    for (enum axis axis = AXIS_X; axis <= AXIS_Y; axis++)
        if (point[axis] < 0 || point[axis] >= box.region.high[axis])
            return (struct part){0};
    if (!shown)
        return box;
    struct part recut_box = {0};
    for (;;) {
        struct tree_link link = chain;
        bool later_in_chain = tree_seek(tree, &link, point, shown);
        struct tree_row row = tree_open(tree, &link, shown);
        fixed start;
        uint64_t k = tree_piece_at(tree, &row, point[row.along], &start);
        box.region = tree_side_box(tree, &row, k, start);
        if (point[row.along] >= box.region.high[row.along] && !tree_rest(tree, &row, shown, &link))
            return search_rest(tree, &row);

        enum axis across = axis_other(row.along);
        if (point[across] < box.region.low[across]) {
            struct part piece = piece_of(tree, &row, k, start);
            piece.box_name = box.box_name;
            piece.gap = chain.box;
            if (row.recut) {
                piece.box = recut_box.region;
                piece.box_name = recut_box.box_name;
            } else if (k > 0) {
                piece.box_name = box_rest_of(piece.placement - 1);
            } else if (later_in_chain) {
                piece.box_name = name_in_chain(tree, chain, &row);
            }
            return piece;
        }

        /* A recut piece was cut from the box of its bare cut, and not from the stripe. */
        if (row.recut) {
            recut_box.region = row.box;
            recut_box.box_name = later_in_chain ? name_in_chain(tree, chain, &row) : box.box_name;
        }

        box.box_name = tree_side_name(&row, k);
        struct side_walk sides = tree_sides(tree, &row);
        if (!tree_next_side(tree, &row, k, shown, &sides) || sides.beside != k)
            return box;
        chain = sides.link;
    }
}

struct part search_placement(const struct row_tree *tree, uint64_t placement, uint64_t shown)
{
    /* The row gives the piece's place, but only the way down to it gives its box. */
    struct tree_row row = tree_row_of(tree, placement, shown);
    uint64_t k = placement - row.placement;
    struct part piece =
        piece_of(tree, &row, k, row.box.low[row.along] + tree_span(tree, &row, 0, k));
    fixed middle[2] = {region_middle(&piece.region, AXIS_X), region_middle(&piece.region, AXIS_Y)};
    struct part found = search_point(tree, middle, shown);
    return found.kind == PART_PIECE && found.placement == placement ? found : piece;
}

struct part search_piece(const struct row_tree *tree, uint64_t n, uint64_t shown)
{
    const struct problem *problem = tree_facts(tree)->problem;
    uint64_t placement;
    if (!turn_order_turn(&problem->order, n, &placement))
        return (struct part){0};
    /* Pieces that were left out bring later ones forward. */
    if (problem->skip) {
        placement = 0;
        while (placement < shown && tree_piece(tree, placement) != n)
            placement++;
    }
    return placement < shown ? search_placement(tree, placement, shown) : (struct part){0};
}

uint64_t search_coming_piece(const struct row_tree *tree, uint64_t placement)
{
    const struct tree_facts *facts = tree_facts(tree);
    const struct problem *problem = facts->problem;
    if (placement < facts->placed)
        return tree_piece(tree, placement);
    bool is_beyond_last = !problem->pieces.endless && placement >= problem->turns;
    return is_beyond_last || problem->skip ? 0 : turn_order_piece(&problem->order, placement);
}
