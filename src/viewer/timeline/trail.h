/* A trail: digests of the choices that a packer has made so far. Two packings whose trails agree up
 * to a mark are the same up to there, so a search for their first difference can start from it. */
#pragma once

#include "pack/row.h"

struct trail_mark {
    uint64_t placement;
    uint64_t digest; /* of all placements before it */
};

/* Starts zeroed. */
struct trail {
    struct trail_mark *marks;
    size_t count, room;

    uint64_t digest;
    uint64_t choices;
    uint64_t next_n; /* that would continue the latest row */
    bool upright, long_across;
};

void trail_destroy(struct trail *trail);

/* Rows come in placing order. */
void trail_add(struct trail *trail, const struct row *row, const struct pieces *pieces);

/* A number of placements in which two packings agree. The first difference comes soon after. */
uint64_t trail_agreed(const struct trail *a, const struct trail *b);
