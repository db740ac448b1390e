/* Whole numbers of four 64-bit limbs, lowest first. GMP's functions for these spend most of their
 * time on getting ready for long numbers. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

#define LIMBS 4

typedef unsigned __int128 limb_pair;

static inline limb_pair limbs_pair(const uint64_t *limbs)
{
    return (limb_pair)limbs[1] << 64 | limbs[0];
}

static inline void limbs_set(uint64_t *limbs, limb_pair high, limb_pair low)
{
    limbs[0] = (uint64_t)low;
    limbs[1] = (uint64_t)(low >> 64);
    limbs[2] = (uint64_t)high;
    limbs[3] = (uint64_t)(high >> 64);
}

static inline bool limbs_below(const uint64_t *a, const uint64_t *b)
{
    if (limbs_pair(a + 2) != limbs_pair(b + 2))
        return limbs_pair(a + 2) < limbs_pair(b + 2);
    return limbs_pair(a) < limbs_pair(b);
}

/* These three work modulo 2^256. */
static inline void limbs_add(uint64_t *sum, const uint64_t *term)
{
    limb_pair low = limbs_pair(sum) + limbs_pair(term);
    uint64_t carry = low < limbs_pair(term) ? 1 : 0;
    limbs_set(sum, limbs_pair(sum + 2) + limbs_pair(term + 2) + carry, low);
}

static inline void limbs_add_one(uint64_t *sum)
{
    limbs_add(sum, (const uint64_t[LIMBS]){1});
}

static inline void limbs_subtract(uint64_t *rest, const uint64_t *term)
{
    uint64_t borrow = limbs_pair(rest) < limbs_pair(term) ? 1 : 0;
    limbs_set(rest, limbs_pair(rest + 2) - limbs_pair(term + 2) - borrow,
              limbs_pair(rest) - limbs_pair(term));
}

/* Returns the limb that is carried out. */
static inline uint64_t limbs_multiply(uint64_t *product, const uint64_t *value, uint64_t factor)
{
    uint64_t carry = 0;
#pragma GCC unroll 4
    for (int i = 0; i < LIMBS; i++) {
        limb_pair part = (limb_pair)value[i] * factor + carry;
        product[i] = (uint64_t)part;
        carry = (uint64_t)(part >> 64);
    }
    return carry;
}

/* One step of long division: the next limb of the quotient. The remainder is below the divisor. */
static inline uint64_t limb_divide(uint64_t *remainder, uint64_t limb, uint64_t divisor)
{
#ifdef __x86_64__
    uint64_t rest = *remainder;
    __asm__("divq %2" : "+a"(limb), "+d"(rest) : "r"(divisor) : "cc");
    *remainder = rest;
    return limb;
#else
    limb_pair both = (limb_pair)*remainder << 64 | limb;
    *remainder = (uint64_t)(both % divisor);
    return (uint64_t)(both / divisor);
#endif
}

/* Divides a number that has `carried` as a fifth limb, which must be below the divisor. Returns the
 * remainder. */
static inline uint64_t limbs_divide(uint64_t *value, uint64_t carried, uint64_t divisor)
{
#pragma GCC unroll 4
    for (int i = LIMBS - 1; i >= 0; i--)
        if (carried != 0 || value[i] != 0)
            value[i] = limb_divide(&carried, value[i], divisor);
    return carried;
}

/* Rounded down. */
static inline limb_pair limb_pair_divide(limb_pair value, uint64_t divisor)
{
    uint64_t remainder = 0;
    uint64_t high = limb_divide(&remainder, (uint64_t)(value >> 64), divisor);
    return (limb_pair)high << 64 | limb_divide(&remainder, (uint64_t)value, divisor);
}
