/* The plain engine's boxes in the order of Rule 1: by width, then by length as the tie rule says,
 * then the box made first. */
#pragma once

#include "pack/exact_box.h"
#include "problem/problem.h"

struct box_index;

/* Adds 1 to `undecided` for each comparison that exact arithmetic cannot settle. */
struct box_index *box_index_create(enum ties ties, uint64_t *undecided);
void box_index_destroy(struct box_index *index);

/* The memory that the index and its boxes hold. */
size_t box_index_bytes(const struct box_index *index);

/* Stores a copy of the box, whose keys must be set. */
void box_index_add(struct box_index *index, const struct exact_box *box);

/* Removes the first box that is at least as wide and as long as the piece, and loads it into
 * `box`. False if there is none. Takes time logarithmic in the number of boxes. With a `name` other
 * than BOX_NONE it takes only that box, and passes over the narrower ones one by one. */
bool box_index_take(struct box_index *index, const struct sides *piece, uint64_t name,
                    struct exact_box *box);

/* Loads the widest box; of those the longest, and then the one made first. False if none. */
bool box_index_widest(const struct box_index *index, struct exact_box *box);
