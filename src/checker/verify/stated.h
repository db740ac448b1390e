/* The pieces and the rows as a certificate states them. The engine has types for the same things,
 * but the checker must not rest on those. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

/* Piece n is 1/n by 1/(n + oblong), for n = first, first + step, ... */
struct stated_family {
    uint64_t first, step, oblong;
};

/* Piece n takes 1/stated_across across its row, and 1/stated_along along it. */
static inline uint64_t stated_across(struct stated_family family, uint64_t n, bool long_across)
{
    return long_across ? n : n + family.oblong;
}

static inline uint64_t stated_along(struct stated_family family, uint64_t n, bool long_across)
{
    return stated_across(family, n, !long_across);
}

/* `count` pieces from n on, in the box of that name. The first of them is this placement. */
struct stated_row {
    uint64_t placement, n, count, box;
    bool upright, long_across;
    bool recut; /* the row is one piece, whose side box is as long as the row's box */
};

/* Placements count from 0. Box 0 is the container. Placement p cuts the side box 2p + 1, and the
 * last placement of a row also cuts the rest 2p + 2. */
#define STATED_CONTAINER 0

static inline uint64_t stated_side_box(uint64_t placement)
{
    return 2 * placement + 1;
}

static inline uint64_t stated_rest(uint64_t placement)
{
    return 2 * placement + 2;
}

static inline bool stated_is_side_box(uint64_t box)
{
    return box % 2 == 1;
}

/* The placement that cut a side box. */
static inline uint64_t stated_placement_beside(uint64_t box)
{
    return box / 2;
}
