/* The free space: boxes that are clear of each other and of every piece, inside the container.
 * A row takes one box and gives back what it leaves of it, so that stays true. */
#pragma once

#include "verify/box_store.h"
#include "verify/cell_count.h"

struct free_space {
    struct stated_family family;
    /* A box that is no wider is forgotten, which is always safe. It is counted in `cells` at that
     * moment, so no box is both counted and kept. */
    struct length narrowest;
    struct cell_count *cells;           /* NULL if nothing is counted */
    struct box_store rests;             /* and the container, and the side boxes of recuts */
    struct box_table taken_out_of_turn; /* of the side boxes */
    /* The side boxes of a row are one entry, and are worked out when they are taken. */
    struct side_boxes *sides;
    uint64_t *side_placements; /* the first placement of each entry, rising */
    size_t side_count, side_room, side_placement_room;
};

/* Boxes narrower than 1/keep need not be kept. */
void free_space_init(struct free_space *space, struct stated_family family,
                     const struct free_box *container, uint64_t keep, struct cell_count *cells);
void free_space_destroy(struct free_space *space);

/* Takes a box for good. False if it was never cut, is taken already, or was forgotten. */
bool free_space_take(struct free_space *space, uint64_t name, struct free_box *box);

/* Proves that the row fits in a free box. Rows must come in order of placement. */
bool free_space_place(struct free_space *space, const struct stated_row *row, struct error *error);

/* Counts the boxes that are still kept. It is the last use of the free space. */
void free_space_count_all(struct free_space *space);

#define FREE_SPACE_BATCH 64

/* Hints that these rows, at most FREE_SPACE_BATCH, come next, so that their side boxes are in the
 * cache.
 */
void free_space_expect(const struct free_space *space, const struct stated_row *rows, size_t count);

uint64_t free_space_bytes(const struct free_space *space);
