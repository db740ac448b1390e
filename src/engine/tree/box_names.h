/* Boxes by the names that users give them in moves by hand: beside-K and after-K. */
#pragma once

#include "tree/search.h"

/* Sets `box` and `of` of a move to the box with a name as in row.h, such as a part's `box_name`.
 * The container is MOVE_AUTO. False for a box that no move can name, such as a stripe. */
bool box_names_to_move(const struct row_tree *tree, uint64_t name, struct move *move);

/* The box that a move names, if it is free after `shown` placements and has an area; otherwise
 * PART_NONE. MOVE_AUTO names a box only before the first piece. */
struct part box_names_find(const struct row_tree *tree, const struct move *move, uint64_t shown);

/* Where the side box or the rest of a piece lay when it was cut, whatever is in it now. */
struct region box_names_region(const struct part *piece, enum move_box kind);
