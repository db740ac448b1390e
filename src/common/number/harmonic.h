/* Sums of unit fractions in fixed point, with a proven error bound. */
#pragma once

#include "number/fixed.h"

/* The true value lies in [low, low + error]. */
struct enclosure {
    fixed low;
    uint32_t error;
};

/* The most terms that one call may sum from the denominator `first`. No row is longer. */
static inline uint64_t harmonic_most_terms(uint64_t first)
{
    uint64_t most = first / 256;
    if (most < 64)
        return 64;
    return most < INT32_MAX ? most : INT32_MAX;
}

/* 2^bits (1/first + 1/(first + step) + ...), with `count` terms; step is 1 or 2, bits <= 125. */
struct enclosure harmonic_sum(int bits, uint64_t first, uint64_t count, uint64_t step);
