/* The sides of boxes, and how two of them are compared without a tolerance.
 *
 * Every side is a container side or a unit fraction, less some runs of unit fractions. Three ways
 * to decide a comparison are tried in turn; docs/engine.md shows that each is sound.
 *
 *  1. The enclosures do not meet.
 *  2. They meet, but the denominators are too small for unequal values to lie so close: a tie.
 *  3. The ledger traces both back to a common ancestor, so their difference is known exactly. */
#pragma once

#include "pack/ledger.h"

#define SIDE_GUARD_BITS 32
#define SIDE_DENOMINATOR_UNKNOWN 255
#define SIDE_ERROR_BITS 28

/* The value lies between low + guard and low + guard + spread, where `low` counts ulps and the
 * other two count 2^-32 ulps. The guard bits keep the widest box tight through millions of cuts. */
struct side {
    fixed low;
    uint64_t spread;
    uint32_t guard;
    uint32_t denominator_bits; /* the value is a fraction with a denominator up to 2^this */
    struct trail trail;
};

/* What the sides of one packing share. */
struct measure {
    const struct packing *packing;
    ufixed one;
    uint64_t undecided;
    struct ledger ledger;
};

void measure_init(struct measure *measure, const struct packing *packing);
void measure_destroy(struct measure *measure);

struct side side_of_container(const struct measure *measure, enum axis axis);

/* 1/denominator. */
struct side side_of_piece(const struct measure *measure, uint64_t denominator);

/* What is left of a side after `count` unit fractions from 1/first on, by the family's step. */
struct side side_less(struct measure *measure, const struct side *side, uint64_t first,
                      uint64_t count);

/* The value is below low + this, which has at most SIDE_ERROR_BITS bits. */
static inline uint64_t side_error(const struct side *side)
{
    return ((side->guard + side->spread) >> SIDE_GUARD_BITS) + 1;
}

static inline fixed side_high(const struct side *side)
{
    return side->low + side_error(side);
}

/* A side that is exactly `low` ulps, for trimming a box to what is known of it. */
static inline struct side side_trimmed(fixed low)
{
    return (struct side){.low = low, .denominator_bits = SIDE_DENOMINATOR_UNKNOWN};
}

/* Ways 2 and 3. An undecided comparison is counted. */
enum order side_compare_close(struct measure *measure, const struct side *a, const struct side *b);

static inline enum order side_compare(struct measure *measure, const struct side *a,
                                      const struct side *b)
{
    if (side_high(a) <= b->low)
        return ORDER_LESS;
    if (side_high(b) <= a->low)
        return ORDER_GREATER;
    return side_compare_close(measure, a, b);
}

/* Whether the side is proven to be at least 1/denominator. */
bool side_spans(struct measure *measure, const struct side *side, uint64_t denominator);

/* The least denominator that the side spans, or some number above `most` if that is. */
uint64_t side_reach(struct measure *measure, const struct side *side, uint64_t most);

/* Whether the side is proven to be above zero. */
bool side_is_positive(struct measure *measure, const struct side *side);
