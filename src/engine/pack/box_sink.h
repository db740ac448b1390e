/* Where an engine hands the free boxes that it has no more use for, so that a bound can count on
 * them. Sides are lower bounds. Corners mean something only if positions were asked for. */
#pragma once

#include "number/fixed.h"

struct spare_box {
    fixed corner[2], extent[2]; /* by axis */
};

/* The side boxes of `count` neighbouring pieces of one row, from piece n on. */
struct spare_sides {
    fixed across; /* of the row's own box, which holds those pieces */
    uint64_t n, count;
    bool upright, long_across; /* as in the row */
    fixed end[2];              /* the point of the row's base line at which the last piece ends */
};

/* To write one, make this struct the first member of your own. */
struct box_sink {
    void (*take_box)(struct box_sink *sink, const struct spare_box *box);
    void (*take_sides)(struct box_sink *sink, const struct spare_sides *sides);
};
