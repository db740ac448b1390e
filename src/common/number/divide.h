/* Division by a 64-bit number, which is most of the engine's arithmetic. */
#pragma once

#include "number/fixed.h"

/* The same as divide_step, for a divisor below 2^32, by long division in two halves. */
static inline uint64_t divide_step_by_halves(uint64_t *left, uint64_t low, uint64_t divisor)
{
    uint64_t upper = *left << 32 | low >> 32;
    uint64_t high_half = upper / divisor;
    uint64_t lower = (upper - high_half * divisor) << 32 | (uint32_t)low;
    uint64_t low_half = lower / divisor;
    *left = lower - low_half * divisor;
    return high_half << 32 | low_half;
}

/* (*left * 2^64 + low) / divisor, for *left < divisor; the remainder replaces *left. Compilers
 * cannot know that the quotient fits, and call a routine that costs twice as much as the
 * instruction. */
static inline uint64_t divide_step(uint64_t *left, uint64_t low, uint64_t divisor)
{
#ifdef __x86_64__
    uint64_t quotient, remainder = *left;
    __asm__("divq %3" : "=a"(quotient), "+d"(remainder) : "a"(low), "r"(divisor) : "cc");
    *left = remainder;
#else
    if (divisor <= UINT32_MAX)
        return divide_step_by_halves(left, low, divisor);
    uint64_t quotient = (uint64_t)(((ufixed)*left << 64 | low) / divisor);
    *left = low - quotient * divisor;
#endif
    return quotient;
}

/* value / divisor, rounded down; `left` gets the remainder. */
static inline ufixed divide(ufixed value, uint64_t divisor, uint64_t *left)
{
    *left = 0;
    uint64_t high = divide_step(left, (uint64_t)(value >> 64), divisor);
    return (ufixed)high << 64 | divide_step(left, (uint64_t)value, divisor);
}

/* one / denominator, rounded down. */
static inline fixed divide_down(ufixed one, uint64_t denominator)
{
    uint64_t left;
    return (fixed)divide(one, denominator, &left);
}
