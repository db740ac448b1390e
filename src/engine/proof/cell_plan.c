#include "proof/cell_plan.h"

#include "number/index.h"
#include "proof/bound.h"

#include <math.h>

/* Up to here a run gets the lemma in its plainest form, which is easy to follow in a table. */
#define PLAIN_LAST 100000
#define BITS_LEAST 12
#define BITS_MOST 23

/* About as many as the run has rows, so that counting costs a fixed share of its time. Only the
 * leading bits are kept, so that the last place of `pow` cannot change a certificate. */
static uint64_t choose_grain(uint64_t last)
{
    if (last <= PLAIN_LAST)
        return 0;
    uint64_t grain = (uint64_t)(6 * pow((double)last, 0.637));
    unsigned dropped = octave_of(grain) - 4;
    return grain >> dropped << dropped;
}

/* The first octave's bands waste about 2^-bits/last of area. That should be a small part of all the
 * waste, which is about 1/grain^2. */
static uint64_t choose_bits(uint64_t grain, uint64_t last)
{
    ufixed bands = (ufixed)8 * grain * grain / last;
    uint64_t bits = BITS_LEAST;
    while (bits < BITS_MOST && bands >> bits > 1)
        bits++;
    return bits;
}

struct cell_plan cell_plan_choose(const struct problem *problem, uint64_t last)
{
    struct cell_plan plan = {
        .from = last + problem->pieces.step,
        .keep = bound_keep(last),
        .grain = choose_grain(last),
    };
    /* The shelves alone waste last^-1.5, so no cell much smaller than that will be reached. */
    unsigned first = octave_of(plan.from);
    plan.octaves = count_min(first / 2 + 4, PLAN_OCTAVES - first);
    /* Each octave has half the area of the one before, so it can be coarser. That keeps the table
     * within the processor's cache. */
    uint64_t finest = choose_bits(plan.grain, last);
    for (unsigned i = 0; i < plan.octaves; i++) {
        uint64_t bits = finest - count_min(i / 2, finest - BITS_LEAST);
        plan.bits[i] = count_min(bits, first + i);
    }
    return plan;
}

bool cell_plan_is_sound(const struct cell_plan *plan)
{
    if (plan->from == 0 || plan->from > 2 * INDEX_MOST || plan->keep == 0)
        return false;
    unsigned first = octave_of(plan->from);
    if (plan->octaves == 0 || plan->octaves > PLAN_OCTAVES - first)
        return false;
    uint64_t bands = 0;
    for (unsigned i = 0; i < plan->octaves; i++) {
        if (plan->bits[i] > first + i)
            return false;
        bands += UINT64_C(1) << plan->bits[i];
    }
    return bands <= PLAN_BANDS_MOST;
}
