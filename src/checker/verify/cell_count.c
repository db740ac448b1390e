#include "verify/cell_count.h"

#include "base/memory.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#define ONE ((limb_pair)1 << LENGTH_COARSE_PLACES)
#define BANDS_MOST (UINT64_C(1) << 26)

/* A length in cells keeps this many bits after the point. */
#define PART_BITS (LENGTH_COARSE_PLACES - 64)

static bool refuse_plan(struct error *error)
{
    return error_failed(error, "the plan of bands is out of range");
}

bool cell_count_read_plan(struct cell_count *count, struct reader *reader, struct error *error)
{
    uint64_t octaves;
    if (!reader_number(reader, &count->from, error) ||
        !reader_number(reader, &count->grain, error) || !reader_number(reader, &octaves, error))
        return false;
    if (count->from == 0 || count->from >= LENGTH_INDEX_END)
        return refuse_plan(error);
    count->first_octave = 63 - __builtin_clzll(count->from);
    if (octaves == 0 || octaves > (uint64_t)(CELL_OCTAVES - count->first_octave))
        return refuse_plan(error);
    count->end_octave = count->first_octave + (int)octaves;
    for (int octave = count->first_octave; octave < count->end_octave; octave++) {
        uint64_t bits;
        if (!reader_number(reader, &bits, error))
            return false;
        if (bits > (uint64_t)octave)
            return refuse_plan(error);
        count->shift[octave] = octave - (int)bits;
        count->first_band[octave] = count->band_count;
        count->band_count += (size_t)1 << bits;
    }
    if (count->band_count > BANDS_MOST)
        return refuse_plan(error);
    count->cells = memory_resize(NULL, count->band_count, sizeof *count->cells);
    memset(count->cells, 0, count->band_count * sizeof *count->cells);
    count->narrowest = ONE >> count->end_octave;
    count->least_area = INFINITY;
    if (count->grain > 0)
        count->least_area = ldexp(0.5, 2 * LENGTH_COARSE_PLACES) / pow((double)count->grain, 3);
    return true;
}

void cell_count_destroy(struct cell_count *count)
{
    free(count->cells);
}

static uint64_t at_most_the_end(limb_pair number)
{
    return number < CELL_INDEX_END ? (uint64_t)number : CELL_INDEX_END;
}

/* For a length of at least 2^-62, to about 15 digits. The signed conversions are the quick ones. */
static inline double roughly(limb_pair length)
{
    return (double)(int64_t)(length >> 64) * 0x1p64 + (double)(int64_t)((uint64_t)length >> 1) * 2;
}

/* The start of the first band whose cells seem to fit across, or 0 if there is none. */
static inline uint64_t propose_start(const struct cell_count *count, limb_pair width)
{
    if (width <= count->narrowest)
        return 0;
    uint64_t k = (uint64_t)(int64_t)((double)ONE * (1 + 0x1p-46) / roughly(width)) + 1;
    if (k < count->from)
        k = count->from;
    if (k >> count->end_octave)
        return 0;
    uint64_t below_spacing = (UINT64_C(1) << count->shift[63 - __builtin_clzll(k)]) - 1;
    k = (k + below_spacing) & ~below_spacing;
    return k >> count->end_octave ? 0 : k;
}

static inline size_t band_of(const struct cell_count *count, uint64_t k)
{
    int octave = 63 - __builtin_clzll(k);
    uint64_t in_octave = (k - (UINT64_C(1) << octave)) >> count->shift[octave];
    return count->first_band[octave] + (size_t)in_octave;
}

/* length * k, rounded down, with PART_BITS after the point. */
static inline limb_pair in_cells(limb_pair length, uint64_t k)
{
    return (limb_pair)(uint64_t)(length >> 64) * k + ((limb_pair)(uint64_t)length * k >> 64);
}

/* Cuts each queued box once. What the cells leave at the end of a box is a free box too, and takes
 * its place in the queue if it is large enough to matter. */
static void cut_queued(struct cell_count *count)
{
    uint64_t starts[CELL_QUEUE];
    uint64_t *bands[CELL_QUEUE];
    size_t queued = count->queued, kept = 0;
    for (size_t i = 0; i < queued; i++) {
        starts[i] = propose_start(count, count->queue[i].width);
        bands[i] = starts[i] ? &count->cells[band_of(count, starts[i])] : NULL;
        __builtin_prefetch(bands[i], 1);
    }
    for (size_t i = 0; i < queued; i++) {
        if (!bands[i])
            continue;
        uint64_t k = starts[i];
        struct queued_box box = count->queue[i];
        limb_pair along = in_cells(box.length, k);
        limb_pair cells = (limb_pair)at_most_the_end(in_cells(box.width, k) >> PART_BITS) *
                          at_most_the_end(along >> PART_BITS);
        *bands[i] = at_most_the_end(cells + *bands[i]);

        uint64_t part = (uint64_t)along & ((UINT64_C(1) << PART_BITS) - 1);
        double area_times_k = (double)(int64_t)part * 0x1p64 * roughly(box.width);
        if (area_times_k <= count->least_area * (double)(int64_t)k)
            continue;
        limb_pair end = limb_pair_divide((limb_pair)part << 64, k);
        if (end < box.width)
            count->queue[kept++] = (struct queued_box){end, box.width};
    }
    count->queued = kept;
}

static inline void enqueue(struct cell_count *count, limb_pair a, limb_pair b)
{
    while (count->queued == CELL_QUEUE)
        cut_queued(count);
    count->queue[count->queued++] = a < b ? (struct queued_box){a, b} : (struct queued_box){b, a};
}

/* Strictly less than the true length, so that a cell which would fit exactly is never counted. A
 * writer's rounding then cannot decide such a tie otherwise than ours. */
static limb_pair just_below(limb_pair length)
{
    return length > 0 ? length - 1 : 0;
}

void cell_count_add_box(struct cell_count *count, const struct length sides[2])
{
    enqueue(count, just_below(length_coarse(&sides[0])), just_below(length_coarse(&sides[1])));
}

static uint64_t group_size(const struct cell_count *count, uint64_t n, uint64_t pieces)
{
    if (count->grain == 0)
        return 1;
    double ratio = (double)(int64_t)n / (double)(int64_t)count->grain;
    double more = ratio * sqrt(ratio);
    return more < (double)(int64_t)pieces ? 1 + (uint64_t)(int64_t)more : pieces;
}

/* Neighbouring side boxes hold one box, as wide as the first of them. None is shorter than the
 * last, so that box is at least as long as the last times their number. */
void cell_count_add_sides(struct cell_count *count, struct stated_family family,
                          const struct stated_row *row, uint64_t pieces,
                          const struct length *across)
{
    uint64_t first_across = stated_across(family, row->n, row->long_across);
    uint64_t first_along = stated_along(family, row->n, row->long_across);
    uint64_t group = group_size(count, row->n, pieces);
    limb_pair whole = length_coarse(across);
    for (uint64_t end = pieces; end > 0;) {
        uint64_t start = end > group ? end - group : 0;
        limb_pair piece = limb_pair_divide(ONE, first_across + start * family.step) + 1;
        if (whole <= piece + count->narrowest)
            return;
        limb_pair shortest = limb_pair_divide(ONE, first_along + (end - 1) * family.step);
        enqueue(count, whole - piece, just_below(shortest * (end - start)));
        end = start;
    }
}

/* Since 1/x^2 is convex, each square has less area than the integral over the stretch of length d
 * about its index, divided by d. */
static limb_pair area_between(uint64_t first, uint64_t end, uint64_t step)
{
    limb_pair from_first = limb_pair_divide(2 * ONE, 2 * first - step) + 1;
    limb_pair from_end = limb_pair_divide(2 * ONE, 2 * end - step);
    return limb_pair_divide(from_first - from_end, step) + 1;
}

struct sweep {
    uint64_t n, step; /* n is the first piece that has not had its turn */
    uint64_t cells;   /* that are unused; each holds piece n */
    limb_pair left_over;
};

/* Gives their turn to the pieces below `limit`. */
static void sweep_below(struct sweep *sweep, uint64_t limit)
{
    if (sweep->n >= limit)
        return;
    uint64_t pieces = (limit - 1 - sweep->n) / sweep->step + 1;
    uint64_t end = sweep->n + pieces * sweep->step;
    if (pieces <= sweep->cells) {
        sweep->cells -= pieces;
    } else {
        sweep->left_over += area_between(sweep->n + sweep->cells * sweep->step, end, sweep->step);
        sweep->cells = 0;
    }
    sweep->n = end;
}

limb_pair cell_count_left_over(struct cell_count *count, uint64_t first, uint64_t end,
                               uint64_t step)
{
    while (count->queued > 0)
        cut_queued(count);
    struct sweep sweep = {.n = first, .step = step};
    uint64_t k = UINT64_C(1) << count->first_octave;
    while (k < end && k >> count->end_octave == 0) {
        uint64_t cells = count->cells[band_of(count, k)];
        if (cells > 0) {
            sweep_below(&sweep, k);
            sweep.cells = at_most_the_end((limb_pair)sweep.cells + cells);
        }
        k += UINT64_C(1) << count->shift[63 - __builtin_clzll(k)];
    }
    sweep_below(&sweep, end);
    return sweep.left_over;
}
