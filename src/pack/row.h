/* The row: consecutive pieces placed one after another along one box. It is the unit in the engine,
 * the ring, the scene and the certificate. A single placement is a row of one. */
#pragma once

#include "number/fixed.h"

/* A box is named after the placement that cut it, so names also say which box was made first.
 * Placements count from 0; they are the turns, unless a list skips pieces. */
#define BOX_CONTAINER UINT64_C(0)

static inline uint64_t box_side_of(uint64_t placement)
{
    return 2 * placement + 1;
}

static inline uint64_t box_rest_of(uint64_t placement)
{
    return 2 * placement + 2;
}

static inline uint64_t box_placement(uint64_t box)
{
    return (box - 1) / 2;
}

static inline bool box_is_side(uint64_t box)
{
    return box & 1;
}

/* Every piece of a row leaves a side box; only the last leaves a rest. A piece that a swap moved,
 * and a piece from a list, is always a row of one. */
struct row {
    fixed corner[2];     /* the box's lower left corner, if positions were asked for */
    fixed across, along; /* the first piece's extents, within 2 ulps; likewise */
    uint64_t placement;  /* of the first piece */
    uint64_t n;          /* the first piece; the others follow by the family's step */
    uint64_t box;
    uint32_t count;
    bool upright;     /* the box's length, and so the row, runs along y */
    bool long_across; /* oblong pieces lie with their long side across the box's width */
};

/* Where a run stands. */
struct outcome {
    uint64_t placed;
    bool stuck;
    uint64_t stuck_at; /* the piece that no box holds */
    uint64_t undecided;
    bool has_box; /* false when the pieces fill the container */
    /* The widest box, and of those the longest. The sides are lower bounds. */
    fixed widest_width, widest_length;
    uint64_t widest_box;
};
