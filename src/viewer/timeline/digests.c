#include "timeline/digests.h"

#include "base/memory.h"
#include "number/index.h"

#include <stdlib.h>
#include <xxhash.h>

#define CHOICES_PER_MARK 64

void digests_destroy(struct digests *digests)
{
    free(digests->marks);
    *digests = (struct digests){0};
}

void digests_add(struct digests *digests, const struct row *row, const struct pieces *pieces)
{
    /* A square is the same either way round. */
    bool long_across = row->long_across && !pieces_are_unit_squares(pieces);
    /* A packer may give one row in parts, and that is no choice. */
    bool continues = row->placement > 0 && row->box == box_rest_of(row->placement - 1) &&
                     row->n == digests->next_n && row->upright == digests->upright &&
                     long_across == digests->long_across && !row->recut;
    digests->next_n = row->n + row->count * pieces->step;
    digests->upright = row->upright;
    digests->long_across = long_across;
    if (continues)
        return;
    if (digests->choices++ % CHOICES_PER_MARK == 0) {
        digests->marks = memory_reserve(digests->marks, &digests->room, digests->count + 1,
                                        sizeof *digests->marks);
        digests->marks[digests->count++] = (struct digest_mark){row->placement, digests->latest};
    }
    const uint64_t choice[] = {row->placement, row->n,      row->box,
                               row->upright,   long_across, row->recut};
    digests->latest = XXH3_64bits_withSeed(choice, sizeof choice, digests->latest);
}

uint64_t digests_agreed(const struct digests *a, const struct digests *b)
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
