#include "proof/all_boxes.h"

#include "number/divide.h"
#include "number/index.h"

#include <inttypes.h>
#include <math.h>

/* Areas count units of 2^-AREA_BITS. All the pieces together have less than AREA_MOST. */
#define AREA_BITS 124
#define AREA_MOST 2.0

/* A checker has its own lower bounds for the sides, and so a few cells fall otherwise. We leave
 * this share of the shelves unused for that. It also outweighs the roundings of their area. */
#define MARGIN 0x1p-30

struct sweep {
    uint64_t step;
    uint64_t n;     /* the first piece that has no place yet */
    uint64_t cells; /* that are unused, and hold piece n */
    ufixed room;    /* that is left on the shelves, rounded down */
};

/* (W - s)(L - s), where s is the long side of piece n. */
static ufixed shelf_room(const struct tally *tally, const fixed widest[2], uint64_t n)
{
    fixed side = divide_down((ufixed)1 << tally->problem->bits, n) + 1;
    double area = 1 - MARGIN;
    for (enum axis axis = AXIS_X; axis <= AXIS_Y; axis++) {
        if (widest[axis] <= side)
            return 0;
        area *= fmin(fixed_to_double(widest[axis] - side) * tally->ulp, TALLY_LONGEST);
    }
    return (ufixed)ldexp(fmin(area, AREA_MOST), AREA_BITS);
}

/* The squares from a up to but not including b have less area than (2/d)(1/(2a - d) - 1/(2b - d)),
 * since 1/x^2 is convex. This is that for the next `count` pieces, rounded up. */
static ufixed area_of_next(const struct sweep *sweep, uint64_t count)
{
    if (count == 0)
        return 0;
    ufixed scale = ((ufixed)2 << AREA_BITS) / sweep->step;
    uint64_t start = 2 * sweep->n - sweep->step;
    uint64_t end = start + 2 * count * sweep->step;
    return (ufixed)(divide_down(scale, start) + 1 - divide_down(scale, end));
}

/* Finds places for the pieces before `end`. False if the shelves fill up first. */
static bool sweep_to(struct sweep *sweep, uint64_t end)
{
    if (end <= sweep->n)
        return true;
    uint64_t count = (end - sweep->n + sweep->step - 1) / sweep->step;
    uint64_t in_cells = count_min(count, sweep->cells);
    sweep->cells -= in_cells;
    sweep->n += in_cells * sweep->step;
    count -= in_cells;

    ufixed area = area_of_next(sweep, count);
    if (area <= sweep->room) {
        sweep->room -= area;
        sweep->n += count * sweep->step;
        return true;
    }
    uint64_t fitting = 0, too_many = count;
    while (too_many - fitting > 1) {
        uint64_t middle = fitting + (too_many - fitting) / 2;
        if (area_of_next(sweep, middle) <= sweep->room)
            fitting = middle;
        else
            too_many = middle;
    }
    sweep->n += fitting * sweep->step;
    return false;
}

static uint64_t find_fit_through(const struct tally *tally, uint64_t last, const fixed widest[2])
{
    uint64_t step = tally->problem->pieces.step;
    struct sweep sweep = {
        .step = step, .n = last + step, .room = shelf_room(tally, widest, last + step)};
    uint64_t k = UINT64_C(1) << octave_of(tally->plan.from);
    for (size_t band = 0; band < tally->band_count && k <= FIT_THROUGH_MOST; band++) {
        if (tally->cells[band] > 0 && !sweep_to(&sweep, k))
            return sweep.n - step;
        sweep.cells = count_min(sweep.cells + tally->cells[band], FIT_THROUGH_MOST);
        k = tally_next_start(tally, k);
    }
    sweep_to(&sweep, FIT_THROUGH_MOST + 1);
    return sweep.n - step;
}

bool all_boxes_compute(struct all_boxes *bound, struct tally *tally, uint64_t last,
                       const fixed widest[2], struct error *error)
{
    const struct problem *problem = tally->problem;
    tally_settle(tally);
    bound->last = last;
    bound->fit_through = find_fit_through(tally, last, widest);
    if (bound_tail_strip(&bound->strip, problem, bound->fit_through + problem->pieces.step))
        return true;
    return error_usage(error,
                       "no bound: the pieces after %" PRIu64
                       " do not fit in a strip along the container; pack more pieces",
                       bound->fit_through);
}
