#include "timeline/trail.h"

#include "base/memory.h"
#include "number/index.h"

#include <stdlib.h>
#include <xxhash.h>

#define CHOICES_PER_MARK 64

void trail_destroy(struct trail *trail)
{
    free(trail->marks);
    *trail = (struct trail){0};
}

void trail_add(struct trail *trail, const struct row *row, const struct pieces *pieces)
{
    /* A square is the same either way round. */
    bool long_across = row->long_across && !pieces_are_unit_squares(pieces);
    /* A packer may give one row in parts, and that is no choice. */
    bool continues = row->placement > 0 && row->box == box_rest_of(row->placement - 1) &&
                     row->n == trail->next_n && row->upright == trail->upright &&
                     long_across == trail->long_across && !row->recut;
    trail->next_n = row->n + row->count * pieces->step;
    trail->upright = row->upright;
    trail->long_across = long_across;
    if (continues)
        return;
    if (trail->choices++ % CHOICES_PER_MARK == 0) {
        trail->marks =
            memory_reserve(trail->marks, &trail->room, trail->count + 1, sizeof *trail->marks);
        trail->marks[trail->count++] = (struct trail_mark){row->placement, trail->digest};
    }
    const uint64_t choice[] = {row->placement, row->n,      row->box,
                               row->upright,   long_across, row->recut};
    trail->digest = XXH3_64bits_withSeed(choice, sizeof choice, trail->digest);
}

uint64_t trail_agreed(const struct trail *a, const struct trail *b)
{
    size_t agreeing = 0;
    size_t end = (size_t)count_min(a->count, b->count);
    uint64_t agreed = 0;
    while (agreeing < end) {
        size_t middle = agreeing + (end - agreeing) / 2;
        if (a->marks[middle].digest == b->marks[middle].digest) {
            agreed = count_min(a->marks[middle].placement, b->marks[middle].placement);
            agreeing = middle + 1;
        } else {
            end = middle;
        }
    }
    return agreed;
}
