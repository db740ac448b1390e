/* Digests of the choices that a packer has made so far. Two packings whose digests agree up to a
 * mark are the same up to there, so a search for their first difference can start from it. */
#pragma once

#include "pack/row.h"

struct digest_mark {
    uint64_t placement;
    uint64_t digest; /* of all placements before it */
};

/* Starts zeroed. */
struct digests {
    struct digest_mark *marks;
    size_t count, room;

    uint64_t latest;
    uint64_t choices;
    uint64_t next_n; /* that would continue the latest row */
    bool upright, long_across;
};

void digests_destroy(struct digests *digests);

/* Rows come in placing order. */
void digests_add(struct digests *digests, const struct row *row, const struct pieces *pieces);

/* A number of placements in which two packings agree. The first difference comes soon after. */
uint64_t digests_agreed(const struct digests *a, const struct digests *b);
