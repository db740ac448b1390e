/* A length in the 24 bytes that it takes while its box waits. */
#pragma once

#include "pack/bounded_length.h"

#define WAITING_ERROR_MOST ((UINT64_C(1) << BOUNDED_ERROR_BITS) - 1)
#define WAITING_DENOMINATOR_UNKNOWN 127

/* A sharp length keeps the first 20 of its guard bits, and its spread in the other 8. */
#define WAITING_GUARD_DROPPED 12
#define WAITING_SPREAD_BITS 8

/* Its trail is settled. Unless it is sharp, it has no guard bits, and the value lies in
 * [low, low + error). If it is, `error` holds its guard bits and its spread. */
struct waiting_length {
    fixed low;
    uint64_t error : BOUNDED_ERROR_BITS, entry : LEDGER_ENTRY_BITS;
    uint64_t denominator_bits : 7, is_sharp : 1;
} __attribute__((packed));

/* The lower bound is rounded down, and the upper bound up. */
static inline uint64_t waiting_sharp_error(const struct bounded *length)
{
    uint64_t guard = length->guard >> WAITING_GUARD_DROPPED;
    uint64_t end = ((length->guard + length->spread) >> WAITING_GUARD_DROPPED) + 1;
    return guard << WAITING_SPREAD_BITS | (end - guard);
}

static inline uint64_t waiting_denominator_bits(uint64_t bits)
{
    return bits < WAITING_DENOMINATOR_UNKNOWN ? bits : WAITING_DENOMINATOR_UNKNOWN;
}

static inline struct waiting_length to_waiting(struct ledger *ledger, const struct bounded *length)
{
    bool is_sharp = bounded_is_sharp(length);
    uint64_t error = is_sharp ? waiting_sharp_error(length) : bounded_error(length);
    return (struct waiting_length){
        .low = length->low,
        .error = error & WAITING_ERROR_MOST,
        .entry = ledger_settle(ledger, length->trail) & LEDGER_ENTRY_MOST,
        .denominator_bits =
            waiting_denominator_bits(length->denominator_bits) & WAITING_DENOMINATOR_UNKNOWN,
        .is_sharp = is_sharp,
    };
}

static inline struct bounded from_waiting(const struct waiting_length *waiting)
{
    uint64_t error = waiting->error;
    struct bounded length = {
        .low = waiting->low,
        .spread = (error << BOUNDED_GUARD_BITS) - 1,
        .trail = {.entry = waiting->entry},
        .denominator_bits = waiting->denominator_bits,
    };
    if (waiting->is_sharp) {
        length.guard = (uint32_t)(error >> WAITING_SPREAD_BITS << WAITING_GUARD_DROPPED);
        length.spread = (error % (1 << WAITING_SPREAD_BITS) << WAITING_GUARD_DROPPED) - 1;
    }
    if (waiting->denominator_bits == WAITING_DENOMINATOR_UNKNOWN)
        length.denominator_bits = BOUNDED_DENOMINATOR_UNKNOWN;
    return length;
}
