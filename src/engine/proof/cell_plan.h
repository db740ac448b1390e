/* The parameters of the bound from every free box. Any plan gives a true bound; these only decide
 * how good it is, and how long it takes. docs/bounds.md explains cells and bands. */
#pragma once

#include "problem/problem.h"

/* No band starts at 2^this or later. */
#define PLAN_OCTAVES 62
#define PLAN_BANDS_MOST (UINT64_C(1) << 26)

/* It has only 64-bit fields, since a checkpoint keeps it as words. */
struct cell_plan {
    uint64_t from; /* the piece after the run's last: no cell is larger than that */
    uint64_t keep; /* a side box wider than 1/keep is never merged */
    /* Merging side boxes, or leaving the end of a box unused, may lose about 1/(2 grain^3) of area
     * each time. With 0, no boxes are merged and no end is used. */
    uint64_t grain;
    /* 2^bits[i] bands start at even distances in the i-th octave, counted from that of `from`. */
    uint64_t octaves;
    uint64_t bits[PLAN_OCTAVES];
};

/* Suits a run that ends with piece `last`, and costs less time than that run. */
struct cell_plan cell_plan_choose(const struct problem *problem, uint64_t last);

/* Whether the fields are within their limits, for a plan that comes from a file. */
bool cell_plan_is_sound(const struct cell_plan *plan);

/* Octave i holds the indices from 2^i up to but not including 2^(i + 1). */
static inline unsigned octave_of(uint64_t index)
{
    return 63 - (unsigned)__builtin_clzll(index);
}
