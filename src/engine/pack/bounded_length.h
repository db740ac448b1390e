/* The row engine's lengths, which have proven bounds, and how two of them are compared without a
 * tolerance.
 *
 * Every length is a container's side or a unit fraction, less some runs of unit fractions. Three
 * ways to decide a comparison are tried in turn; docs/engine.md shows that each is sound.
 *
 *  1. The enclosures do not meet, in whole ulps or else with their guard bits.
 *  2. They meet, but the denominators are too small for unequal values to lie so close: a tie.
 *  3. The ledger traces both back to a common ancestor, so their difference is known exactly. */
#pragma once

#include "pack/ledger.h"

#define BOUNDED_GUARD_BITS 32
#define BOUNDED_DENOMINATOR_UNKNOWN 255
#define BOUNDED_ERROR_BITS 28

/* A length is sharp if its spread is at most this, which is 2^-13 ulp. */
#define BOUNDED_SHARP_SPREAD (UINT64_C(1) << 19)

/* The value lies between low + guard and low + guard + spread, where `low` counts ulps and the
 * other two count 2^-32 ulps. The guard bits keep the widest box tight through millions of cuts. */
struct bounded {
    fixed low;
    uint64_t spread;
    uint32_t guard;
    uint32_t denominator_bits; /* the value is a fraction with a denominator up to 2^this */
    struct trail trail;
};

/* What the lengths of one run share. */
struct arithmetic {
    const struct problem *problem;
    ufixed one;
    uint64_t undecided;
    uint64_t piece;           /* the first of the row that is being placed */
    uint64_t first_undecided; /* what `piece` was at the first undecided comparison, or 0 */
    struct ledger ledger;
};

void arithmetic_init(struct arithmetic *arithmetic, const struct problem *problem);
void arithmetic_destroy(struct arithmetic *arithmetic);

struct bounded bounded_of_container(const struct arithmetic *arithmetic, enum axis axis);

/* 1/denominator. */
struct bounded bounded_of_piece(const struct arithmetic *arithmetic, uint64_t denominator);

/* What is left of a length after `count` unit fractions from 1/first on, by the family's step. */
struct bounded bounded_less(struct arithmetic *arithmetic, const struct bounded *length,
                            uint64_t first, uint64_t count);

/* The value is below low + this, which has at most BOUNDED_ERROR_BITS bits. */
static inline uint64_t bounded_error(const struct bounded *length)
{
    return ((length->guard + length->spread) >> BOUNDED_GUARD_BITS) + 1;
}

/* Lengths that are made of a few unit fractions are sharp. They can miss each other by less than an
 * ulp, as 1/n + 1/(n+1) misses 4/(2n+1) once n is past 2^41, so they never lose their guard bits.
 */
static inline bool bounded_is_sharp(const struct bounded *length)
{
    return length->spread <= BOUNDED_SHARP_SPREAD;
}

static inline fixed bounded_high(const struct bounded *length)
{
    return length->low + bounded_error(length);
}

/* A length that is exactly `low` ulps, for trimming a box to what is known of it. */
static inline struct bounded bounded_trimmed(fixed low)
{
    return (struct bounded){.low = low, .denominator_bits = BOUNDED_DENOMINATOR_UNKNOWN};
}

/* The guard bits, and then ways 2 and 3. An undecided comparison is counted. */
enum order bounded_compare_close(struct arithmetic *arithmetic, const struct bounded *a,
                                 const struct bounded *b);

static inline enum order bounded_compare(struct arithmetic *arithmetic, const struct bounded *a,
                                         const struct bounded *b)
{
    if (bounded_high(a) <= b->low)
        return ORDER_LESS;
    if (bounded_high(b) <= a->low)
        return ORDER_GREATER;
    return bounded_compare_close(arithmetic, a, b);
}

/* Whether the length is proven to be at least 1/denominator. */
bool bounded_spans(struct arithmetic *arithmetic, const struct bounded *length,
                   uint64_t denominator);

/* The least denominator that the length spans, or some number above `most` if that is. */
uint64_t bounded_reach(struct arithmetic *arithmetic, const struct bounded *length, uint64_t most);

/* About how many unit fractions from 1/first on fit in so many ulps. It is seldom too many. This
 * inverts the sum's integral, with three terms of the exponential series. */
static inline double bounded_estimate_fit(const struct arithmetic *arithmetic, fixed room,
                                          uint64_t first)
{
    double step = (double)(int64_t)arithmetic->problem->pieces.step;
    double t = step * fixed_to_double(room) / fixed_to_double((fixed)arithmetic->one);
    return ((double)(int64_t)first / step - 0.5) * t * (1 + t * (0.5 + t * (1.0 / 6)));
}

/* The gap of a Slack-Pack row that starts with piece n. It is a whole number of ulps. */
struct gap {
    uint64_t n;
    fixed ulps;
};

/* In these three, the sum is 1/denominator and the gap, or the gap alone for a denominator of 0.
 * They give the sum, what is left of a length after it, and whether a length is proven to reach it.
 */
struct bounded bounded_with_gap(struct arithmetic *arithmetic, uint64_t denominator,
                                struct gap gap);
struct bounded bounded_less_with_gap(struct arithmetic *arithmetic, const struct bounded *length,
                                     uint64_t denominator, struct gap gap);
bool bounded_spans_with_gap(struct arithmetic *arithmetic, const struct bounded *length,
                            uint64_t denominator, struct gap gap);

/* Whether the length is proven to be above zero. */
bool bounded_is_positive(struct arithmetic *arithmetic, const struct bounded *length);
