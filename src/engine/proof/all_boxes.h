/* The bound from every free box: how far the pieces fit in the container itself, and the excess
 * area that follows. It is Lemma C of docs/bounds.md. Once exactly the pieces up to `last` are
 * placed (see bound_last):
 *
 *     struct cell_plan plan = cell_plan_choose(problem, last);
 *     struct tally *tally = tally_create(problem, &plan);
 *     tally_add_box(tally, &box);        for each free box but the widest,
 *     tally_add_sides(tally, &sides);    or for a stretch of free side boxes of one row
 *     all_boxes_compute(&bound, tally, last, widest_extent, error);
 *     tally_destroy(tally);
 *
 * Sides are lower bounds, and corners may be left at zero. A box that is left out only weakens the
 * bound. One that is added twice, is not free, or is also the widest makes it false. Nothing here
 * is shared, so any thread may do this. Adding all boxes takes about half as long as the run. */
#pragma once

#include "proof/bound.h"
#include "proof/tally.h"

/* No more is claimed than this, even where all the pieces fit. */
#define FIT_THROUGH_MOST UINT64_C(4000000000000000000)

struct all_boxes {
    uint64_t last; /* of the run */
    /* T: every piece up to this one fits in the container. Those after `last` are not where the
     * paper's rules would put them, and whatever shows T should say so. */
    uint64_t fit_through;
    struct tail_strip strip; /* holds the pieces after T, and has epsilon */
};

/* `widest` has the sides of the box that was held back, in either order, or zeros. More may be
 * added to the tally afterwards. False, with the reason, if the container is too short for a strip.
 */
bool all_boxes_compute(struct all_boxes *bound, struct tally *tally, uint64_t last,
                       const fixed widest[2], struct error *error);
