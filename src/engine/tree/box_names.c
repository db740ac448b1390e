#include "tree/box_names.h"

bool box_names_to_move(const struct row_tree *tree, uint64_t name, struct move *move)
{
    if (name & BOX_OF_BARE_CUT)
        return false;
    if (name == BOX_CONTAINER) {
        move->box = MOVE_AUTO;
        move->of = 0;
        return true;
    }
    move->box = box_is_side(name) ? MOVE_BESIDE : MOVE_AFTER;
    move->of = tree_piece(tree, box_placement(name));
    return true;
}

struct region box_names_region(const struct part *piece, enum move_box kind)
{
    enum axis along = piece->row.along;
    enum axis across = axis_other(along);
    struct region box = piece->box;
    if (kind == MOVE_BESIDE) {
        box.low[across] = piece->region.high[across];
        if (!piece->row.recut)
            box.high[along] = piece->region.high[along];
    } else {
        box.low[along] = piece->region.high[along];
        if (piece->row.recut)
            box.high[across] = piece->region.high[across];
    }
    return box;
}

struct part box_names_find(const struct row_tree *tree, const struct move *move, uint64_t shown)
{
    struct region box = tree_facts(tree)->container;
    uint64_t name = BOX_CONTAINER;
    if (move->box != MOVE_AUTO) {
        struct part piece = search_piece(tree, move->of, shown);
        if (!piece.kind)
            return piece;
        box = box_names_region(&piece, move->box);
        name =
            move->box == MOVE_BESIDE ? box_side_of(piece.placement) : box_rest_of(piece.placement);
    }
    /* An exact fit leaves a box that only the rounding gives a width. */
    if (region_width(&box) <= TREE_ERROR_MOST)
        return (struct part){0};
    fixed middle[2] = {region_middle(&box, AXIS_X), region_middle(&box, AXIS_Y)};
    struct part found = search_point(tree, middle, shown);
    if (found.kind != PART_FREE || found.box_name != name)
        return (struct part){0};
    return found;
}
