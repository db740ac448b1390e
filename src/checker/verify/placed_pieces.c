#include "verify/placed_pieces.h"

#include "base/memory.h"
#include "verify/length.h"

#include <inttypes.h>
#include <stdlib.h>

/* Each jump looks at every earlier run. */
#define JUMPS_MOST 65536

void placed_pieces_init(struct placed_pieces *placed, struct stated_family family)
{
    *placed = (struct placed_pieces){
        .family = family,
        .current = {family.first, family.first},
        .limit = UINT64_MAX,
    };
}

void placed_pieces_destroy(struct placed_pieces *placed)
{
    free(placed->earlier);
}

/* The least piece from n on that an earlier run holds, or UINT64_MAX. */
static uint64_t first_placed_from(const struct placed_pieces *placed, uint64_t n)
{
    uint64_t least = UINT64_MAX;
    for (size_t i = 0; i < placed->count; i++) {
        struct piece_run run = placed->earlier[i];
        if (run.first <= n && n < run.next)
            return n;
        if (n < run.first && run.first < least)
            least = run.first;
    }
    return least;
}

static bool jump(struct placed_pieces *placed, uint64_t n, struct error *error)
{
    if (n < placed->family.first || (n - placed->family.first) % placed->family.step)
        return error_failed(error, "the problem has no piece %" PRIu64, n);
    if (placed->count == JUMPS_MOST)
        return error_failed(error, "more than %d rows are out of order", JUMPS_MOST);
    placed->earlier =
        memory_reserve(placed->earlier, &placed->room, placed->count + 1, sizeof *placed->earlier);
    if (placed->current.next > placed->current.first)
        placed->earlier[placed->count++] = placed->current;
    placed->current = (struct piece_run){n, n};
    placed->limit = first_placed_from(placed, n);
    return true;
}

bool placed_pieces_add(struct placed_pieces *placed, uint64_t n, uint64_t count,
                       struct error *error)
{
    if (n >= LENGTH_INDEX_END || count >= LENGTH_INDEX_END ||
        n + count * placed->family.step >= LENGTH_INDEX_END)
        return error_failed(error, "the row from piece %" PRIu64 " passes index 2^50", n);
    if (n != placed->current.next && !jump(placed, n, error))
        return false;
    uint64_t last = n + (count - 1) * placed->family.step;
    if (last >= placed->limit)
        return error_failed(error, "piece %" PRIu64 " is placed twice", placed->limit);
    placed->current.next = last + placed->family.step;
    if (last > placed->highest)
        placed->highest = last;
    return true;
}
