/* Slack-Pack's gap, which is the same on every machine.
 *
 * The rules ask for n^-gamma, which is irrational, and any gap gives a valid packing. Ours is the
 * number of 53 significant bits that is nearest to it, raised to a whole multiple of 2^-112. That
 * last step changes only gaps below 2^-60. */
#pragma once

#include "number/real.h"
#include "problem/gamma.h"

/* The gap is a whole number of units of 2^-this. Every family's packing has more fractional bits.
 */
#define SLACK_GAP_BITS 112

/* The gap of a row that starts with piece n, in those units, and as a fraction. */
ufixed slack_gap(struct gamma gamma, uint64_t n);
void slack_gap_fraction(struct gamma gamma, uint64_t n, mpq_t gap);

/* The gaps of rising n, each worked out from the one before. Start it as {.gamma}. */
struct slack_gaps {
    struct gamma gamma;
    /* n^-gamma is within `error` of `mantissa`, times 2^exponent. The mantissa has 127 bits. */
    uint64_t n;
    ufixed mantissa, error;
    int exponent;
};

/* The same value as slack_gap, about a hundred times as quickly. */
ufixed slack_gaps_next(struct slack_gaps *gaps, uint64_t n);
