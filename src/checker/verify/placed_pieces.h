/* Which pieces are placed, so that none is placed twice. They are kept as runs of consecutive
 * pieces, and a new run starts only where a row jumps. */
#pragma once

#include "base/error.h"
#include "verify/stated.h"

#include <stddef.h>

struct piece_run {
    uint64_t first, next; /* up to but not including `next` */
};

struct placed_pieces {
    struct stated_family family;
    struct piece_run current;
    uint64_t limit; /* where the nearest earlier run above `current` starts */
    uint64_t highest;
    struct piece_run *earlier;
    size_t count, room;
};

void placed_pieces_init(struct placed_pieces *placed, struct stated_family family);
void placed_pieces_destroy(struct placed_pieces *placed);

/* False unless the family has all `count` pieces from n on, and none of them is placed yet. */
bool placed_pieces_add(struct placed_pieces *placed, uint64_t n, uint64_t count,
                       struct error *error);
