/* A walk over every free box at one step. It can be left and taken up again, also after the tree
 * has grown. */
#pragma once

#include "tree/search.h"

/* No find has more side boxes than this, so that each is quick to deal with. */
#define FREE_SIDES_MOST 16384

/* One free box, or the free side boxes of neighbouring pieces of one row. */
struct free_find {
    struct part box; /* PART_NONE for side boxes */
    const struct tree_row *row;
    uint64_t first, count; /* of the row's pieces, counted from 0 */
};

struct free_walk {
    uint64_t shown;
    uint64_t passed; /* pieces, which comes to `shown` in the end */

    /* The rest is for the walk alone. */
    struct tree_link *chains; /* still to visit */
    size_t chain_count, chain_room;
    struct tree_row row;
    uint64_t next_piece; /* of the row */
    struct side_walk sides;
    bool more_filled; /* `sides` stands at a side box that the walk has yet to pass */
};

void free_walk_init(struct free_walk *walk, const struct row_tree *tree, uint64_t shown);
void free_walk_destroy(struct free_walk *walk);

/* Takes one short step, which may find nothing: no box, and a count of 0. False at the end. What it
 * finds lasts until the next call. Boxes that an exact fit leaves without area are found too. */
bool free_walk_step(struct free_walk *walk, const struct row_tree *tree, struct free_find *find);
