/* Where the parts of a page go, once they have been measured. A zeroed plan is the fixed layout, in
 * which cards and insets lie over the main view. Lengths are in device units. */
#pragma once

#include "paint/style.h"
#include "picture/picture.h"

#include <math.h>

struct page_plan {
    bool measured;
    bool fits;        /* nothing is clipped, left out or squeezed out of sight */
    bool tight;       /* the subject fills its frame, without the usual margins */
    float type_cut;   /* the share by which text is smaller than usual, to make room */
    float least_type; /* no text is smaller; 0 leaves it to each label */
    float margin;     /* that stays blank along the page's edges */

    struct rect area; /* what the main view shares with the parts below */
    /* Each is empty if that part is absent, or lies over the main view. */
    struct rect insets[INSETS_MOST];
    struct rect card;
    struct rect foot; /* for the scale bar and the counter */
};

/* The size of ordinary text, where it would usually be `usual`. */
static inline float page_plan_type(const struct page_plan *plan, float usual)
{
    return fmaxf(usual * (1 - plan->type_cut), plan->least_type);
}
