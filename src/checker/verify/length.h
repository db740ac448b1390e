/* The sides of boxes. The checker needs only to know that a side is long enough, so it keeps only a
 * lower bound, in units of 2^-248. Every subtraction takes away an upper bound. */
#pragma once

#include "verify/limbs.h"
#include "verify/quantity.h"

/* Exact fits need the places: near index N their denominators multiply to almost N^4. */
#define LENGTH_PLACES 248
#define LENGTH_COARSE_PLACES (LENGTH_PLACES - 128)

/* No index reaches this, which keeps the arithmetic within its limbs. */
#define LENGTH_INDEX_END (UINT64_C(1) << 50)

struct length {
    uint64_t units[LIMBS];
    /* Below LENGTH_PLACES, the true side is a fraction with a denominator of at most 2^this. */
    uint8_t denominator_bits;
};

/* A side over 128 counts as 128: all the pieces together are shorter than that. */
struct length length_of_quantity(const struct quantity *quantity);

/* 1/n. */
struct length length_of_piece(uint64_t n);

/* Takes away 1/first + 1/(first + step) + ..., `count` terms in all; step is 1 or 2. False unless
 * what is left is proved to be zero or more. */
bool length_take(struct length *length, uint64_t first, uint64_t count, uint64_t step);

/* Compares the lower bounds. */
static inline bool length_below(const struct length *a, const struct length *b)
{
    return limbs_below(a->units, b->units);
}

/* The lower bound, rounded down to LENGTH_COARSE_PLACES. It is at most 2^127. */
static inline limb_pair length_coarse(const struct length *length)
{
    return limbs_pair(length->units + 2);
}

/* The lower bound, as an interval of one point. */
void length_get(const struct length *length, mpfi_t result);
