/* The row: consecutive pieces placed one after another along one box. It is the unit in the engine,
 * the ring, the scene and the certificate. A single placement is a row of one. */
#pragma once

#include "problem/pieces.h"

/* A box is named after the placement that cut it, so names also say which box was made first.
 * Placements count from 0; they are the turns, unless a list skips pieces. */
#define BOX_CONTAINER UINT64_C(0)
#define BOX_NONE UINT64_MAX

/* This marks the two boxes of a cut that placed no piece. They are named after the placement that
 * follows the cut: the stripe as its side box, and what remains as its rest. */
#define BOX_OF_BARE_CUT (UINT64_C(1) << 62)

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
    return ((box & ~BOX_OF_BARE_CUT) - 1) / 2;
}

static inline bool box_is_side(uint64_t box)
{
    return box & 1;
}

/* A box is upright if its length runs along y. These are the axes of its length and its width. */
static inline enum axis axis_along(bool upright)
{
    return upright ? AXIS_Y : AXIS_X;
}

static inline enum axis axis_across(bool upright)
{
    return upright ? AXIS_X : AXIS_Y;
}

/* Every piece of a row leaves a side box; only the last leaves a rest. A piece that was swapped or
 * moved by hand, and a piece from a list, is always a row of one. */
struct row {
    fixed corner[2];     /* the box's lower left corner, if positions were asked for */
    fixed across, along; /* the first piece's extents, within 2 ulps; likewise */
    /* If this is not 0, a stripe of this thickness is first cut off the box, all along the row's
     * direction, and the row lies in the stripe. */
    fixed stripe;
    uint64_t placement; /* of the first piece */
    uint64_t n;         /* the first piece; the others follow by the family's step */
    uint64_t box;
    uint32_t count;
    bool upright : 1;     /* the box's length, and so the row, runs along y */
    bool long_across : 1; /* oblong pieces lie with their long side across the box's width */
    /* The row is one piece, and its cut goes to the box's shorter side. So its side box is as long
     * as the box was, and its rest as wide as the piece. */
    bool recut : 1;
    /* For Slack-Pack, this is more of the row before, which was too long to be given at once. */
    bool continues : 1;
    bool doubtful : 1; /* this row, or one before it, rests on an undecided comparison */
};

/* Which side of a row's pieces lies across the row, or along it. */
static inline enum dimension row_dimension(bool long_across, bool across)
{
    return across == long_across ? DIMENSION_LENGTH : DIMENSION_WIDTH;
}
