/* Keys that order nearly all positive numbers in one machine word, and say when they cannot.
 *
 * A key holds the bits of the number as a truncated double, which order as the doubles do, and a
 * flag for a short fraction: p/q with pq < 2^50. Two different short fractions differ by more than
 * 2^-50 of their size, so by more than a double's last place: equal keys prove them equal. */
#pragma once

#include "number/real.h"

#include <string.h>

typedef uint64_t size_key;

/* The lowest bit is the flag. */
#define SIZE_KEY_SHORT 1

/* Keys further apart than this belong to doubles at least two places apart. The spare place covers
 * the width of a constant's enclosure. */
#define SIZE_KEY_DOUBT 3

static inline size_key size_key_of_double(double value)
{
    size_key key;
    memcpy(&key, &value, sizeof key);
    return key << 1;
}

static inline size_key size_key_of_fraction(const mpq_t value)
{
    size_t bits = mpz_sizeinbase(mpq_numref(value), 2) + mpz_sizeinbase(mpq_denref(value), 2);
    size_key key = size_key_of_double(mpq_get_d(value));
    return bits <= 50 ? key | SIZE_KEY_SHORT : key;
}

static inline size_key size_key_of(const struct real *value)
{
    if (value->constant)
        return size_key_of_double(real_to_double(value));
    return size_key_of_fraction(value->rational);
}

static inline bool size_key_below(size_key a, size_key b)
{
    return a + SIZE_KEY_DOUBT < b;
}

/* ORDER_UNDECIDED means that the numbers themselves must be compared. */
static inline enum order size_key_compare(size_key a, size_key b)
{
    if (size_key_below(a, b))
        return ORDER_LESS;
    if (size_key_below(b, a))
        return ORDER_GREATER;
    if (a == b && (a & SIZE_KEY_SHORT))
        return ORDER_EQUAL;
    return ORDER_UNDECIDED;
}
