#include "problem/spec.h"

#include "base/memory.h"
#include "problem/families.h"

#include <stdlib.h>
#include <string.h>

void problem_spec_init(struct problem_spec *spec)
{
    *spec = (struct problem_spec){.pieces = family_squares};
}

void problem_spec_copy(struct problem_spec *copy, const struct problem_spec *spec)
{
    *copy = *spec;
    copy->pieces = pieces_copy(&spec->pieces);
    copy->container[AXIS_X] = copy->container[AXIS_Y] = NULL;
    if (spec->container[AXIS_X])
        problem_spec_set_container(copy, spec->container);
    copy->swaps = NULL;
    copy->swap_count = 0;
    for (size_t i = 0; i < spec->swap_count; i++)
        problem_spec_add_swap(copy, spec->swaps[i]);
    copy->moves = NULL;
    if (spec->move_count) {
        copy->moves = memory_new(spec->move_count, sizeof *copy->moves);
        memcpy(copy->moves, spec->moves, spec->move_count * sizeof *copy->moves);
    }
}

void problem_spec_destroy(struct problem_spec *spec)
{
    pieces_destroy(&spec->pieces);
    problem_spec_set_container(spec, NULL);
    free(spec->swaps);
    free(spec->moves);
}

void problem_spec_use(struct problem_spec *spec, struct pieces pieces)
{
    pieces_destroy(&spec->pieces);
    spec->pieces = pieces;
}

void problem_spec_set_container(struct problem_spec *spec, char *const sides[2])
{
    for (int axis = 0; axis < 2; axis++) {
        free(spec->container[axis]);
        spec->container[axis] = sides ? memory_text(sides[axis]) : NULL;
    }
}

void problem_spec_add_swap(struct problem_spec *spec, struct swap swap)
{
    spec->swaps = memory_resize(spec->swaps, spec->swap_count + 1, sizeof swap);
    spec->swaps[spec->swap_count++] = swap;
    spec->swaps_stated = true;
}

void problem_spec_keep_swaps(struct problem_spec *spec)
{
    struct swap own = spec->pieces.swap;
    if (!spec->swaps_stated && own.a && spec->first <= own.a)
        problem_spec_add_swap(spec, own);
}

/* How many moves are of pieces before n. */
static size_t moves_before(const struct problem_spec *spec, uint64_t n)
{
    size_t low = 0;
    size_t high = spec->move_count;
    while (low < high) {
        size_t middle = (low + high) / 2;
        if (spec->moves[middle].n < n)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

const struct move *problem_spec_move(const struct problem_spec *spec, uint64_t n)
{
    size_t at = moves_before(spec, n);
    if (at == spec->move_count || spec->moves[at].n != n)
        return NULL;
    return &spec->moves[at];
}

void problem_spec_add_move(struct problem_spec *spec, struct move move)
{
    size_t at = moves_before(spec, move.n);
    if (!problem_spec_move(spec, move.n)) {
        spec->moves = memory_resize(spec->moves, spec->move_count + 1, sizeof move);
        memmove(spec->moves + at + 1, spec->moves + at, (spec->move_count - at) * sizeof move);
        spec->move_count++;
    }
    spec->moves[at] = move;
}

void problem_spec_remove_move(struct problem_spec *spec, uint64_t n)
{
    if (!problem_spec_move(spec, n))
        return;
    size_t at = moves_before(spec, n);
    spec->move_count--;
    memmove(spec->moves + at, spec->moves + at + 1, (spec->move_count - at) * sizeof *spec->moves);
}
