/* Sides are doubles here, and each is strictly below the true side. A double's rounding is at most
 * one part in 2^53, so the factor DOWN outweighs up to fifteen of them, and its own. No difference
 * of rounded values is ever taken, but that of a number and its whole part, which is exact. */
#include "proof/tally.h"

#include "base/memory.h"
#include "number/divide.h"
#include "number/index.h"
#include "pack/row.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#define DOWN (1 - 0x1p-48)

/* A band is chosen with this much to spare, so that rounding down still leaves a cell across. */
#define SPARE (1 + 0x1p-46)

/* More cells than this are never needed. */
#define CELLS_MOST (UINT64_C(1) << 62)

#define PLAN_WORDS (sizeof(struct cell_plan) / sizeof(uint64_t))

/* All numbers here are below 2^63, and the signed conversions are the quicker ones. */
static inline double to_double(uint64_t number)
{
    return (double)(int64_t)number;
}

static inline uint64_t whole_part(double value)
{
    return value < (double)CELLS_MOST ? (uint64_t)(int64_t)value : CELLS_MOST;
}

static inline double side_below(const struct tally *tally, fixed side)
{
    double value = fixed_to_double(side) * tally->ulp * DOWN;
    return value < TALLY_LONGEST ? value : TALLY_LONGEST;
}

/* The first band whose cells are no wider than `width`, and its start. False if there is none. */
static inline bool find_band(const struct tally *tally, double width, size_t *band, uint64_t *k)
{
    if (width * tally->end <= 1)
        return false;
    uint64_t least = count_max(whole_part(SPARE / width) + 1, tally->plan.from);
    unsigned octave = octave_of(least);
    unsigned shift = tally->octaves[octave].shift;
    uint64_t steps = ((least - 1) >> shift) + 1;
    *k = steps << shift;
    uint64_t index = tally->octaves[octave].first_band + steps - (UINT64_C(1) << (octave - shift));
    *band = (size_t)index;
    return index < tally->band_count;
}

void tally_settle(struct tally *tally)
{
    for (size_t i = 0; i < tally->pending_count; i++) {
        uint64_t *cells = &tally->cells[tally->pending[i].band];
        *cells = count_min(*cells + tally->pending[i].cells, CELLS_MOST);
    }
    tally->pending_count = 0;
}

static inline void add_cells(struct tally *tally, size_t band, ufixed cells)
{
    if (tally->pending_count == TALLY_PENDING)
        tally_settle(tally);
    __builtin_prefetch(&tally->cells[band], 1);
    size_t i = tally->pending_count++;
    tally->pending[i].band = band;
    tally->pending[i].cells = cells < CELLS_MOST ? (uint64_t)cells : CELLS_MOST;
}

/* Moves the corner past the block, to the end of the box that it leaves. */
static void keep_block(struct tally *tally, fixed corner[2], enum axis along, uint64_t k,
                       uint64_t count_across, uint64_t count_along)
{
    struct cell_block block = {.corner = {corner[AXIS_X], corner[AXIS_Y]}, .k = k};
    block.count[along] = count_along;
    block.count[!along] = count_across;
    tally->blocks = memory_reserve(tally->blocks, &tally->block_room, tally->block_count + 1,
                                   sizeof *tally->blocks);
    tally->blocks[tally->block_count++] = block;
    corner[along] += tally_cell_offset(tally, count_along, k);
}

/* Cuts cells from a box, and then from the end that they leave, as Euclid's algorithm does. */
static inline void cut_cells(struct tally *tally, const double sides[2], fixed corner[2])
{
    enum axis along = sides[AXIS_X] > sides[AXIS_Y] ? AXIS_X : AXIS_Y;
    double width = sides[!along], length = sides[along];
    size_t band;
    uint64_t k;
    while (find_band(tally, width, &band, &k)) {
        /* A band's start has few bits, so a double holds it exactly. */
        double length_in_cells = length * to_double(k) * DOWN;
        uint64_t count_across = whole_part(width * to_double(k) * DOWN);
        uint64_t count_along = whole_part(length_in_cells);
        add_cells(tally, band, (ufixed)count_across * count_along);
        if (tally->keeps_blocks && count_across > 0)
            keep_block(tally, corner, along, k, count_across, count_along);

        double end = (length_in_cells - to_double(count_along)) / to_double(k) * DOWN;
        if (end * width <= tally->least_area || end >= width)
            return;
        length = width;
        width = end;
        along = !along;
    }
}

fixed tally_cell_offset(const struct tally *tally, uint64_t cells, uint64_t k)
{
    uint64_t left;
    ufixed side = divide((ufixed)1 << tally->problem->bits, k, &left);
    return (fixed)(side * cells + (ufixed)left * cells / k);
}

void tally_add_box(struct tally *tally, const struct spare_box *box)
{
    double sides[2] = {side_below(tally, box->extent[AXIS_X]),
                       side_below(tally, box->extent[AXIS_Y])};
    fixed corner[2] = {box->corner[AXIS_X], box->corner[AXIS_Y]};
    cut_cells(tally, sides, corner);
}

/* How many side boxes are merged into one, in a row that starts with piece n. */
static uint64_t group_size(const struct tally *tally, uint64_t n)
{
    if (tally->plan.grain == 0 || n < tally->plan.grain)
        return 1;
    double ratio = to_double(n) / to_double(tally->plan.grain);
    return 1 + whole_part(ratio * sqrt(ratio));
}

/* The corner of the side box of piece `first`, counted from 0. */
static void find_corner(const struct tally *tally, const struct spare_sides *sides, uint64_t first,
                        fixed corner[2])
{
    const struct pieces *pieces = &tally->problem->pieces;
    int bits = tally->problem->bits;
    uint64_t n = sides->n + first * pieces->step;
    enum axis along = axis_along(sides->upright), across = axis_across(sides->upright);
    corner[along] =
        sides->end[along] - pieces->functions->span(pieces, bits, n, sides->count - first,
                                                    row_dimension(sides->long_across, false));
    corner[across] =
        sides->end[across] +
        pieces->functions->extent(pieces, bits, n, row_dimension(sides->long_across, true));
}

/* The side boxes widen along the row. */
struct gaps {
    double first;    /* the first box's width */
    uint64_t across; /* the denominator of the first piece's extent across the row */
    uint64_t step;
};

/* Beside piece i the gap is wider by 1/a - 1/(a + i step), which is written as one fraction. */
static inline double gap_beside(const struct gaps *gaps, uint64_t i)
{
    uint64_t offset = i * gaps->step;
    double wider = to_double(offset) / (to_double(gaps->across) * to_double(gaps->across + offset));
    return (gaps->first + wider) * DOWN;
}

void tally_add_sides(struct tally *tally, const struct spare_sides *sides)
{
    const struct pieces *pieces = &tally->problem->pieces;
    uint64_t across = pieces_denominator(pieces, sides->n, row_dimension(sides->long_across, true));
    uint64_t along = pieces_denominator(pieces, sides->n, row_dimension(sides->long_across, false));
    /* The first piece fits, so its gap is not negative, whatever the lower bound says. */
    fixed first_gap = sides->across - divide_down((ufixed)1 << tally->problem->bits, across) - 1;
    struct gaps gaps = {side_below(tally, fixed_max(first_gap, 0)), across, pieces->step};

    uint64_t left = sides->count;
    double last_gap = gap_beside(&gaps, left - 1);
    if (last_gap * tally->end <= 1)
        return;
    uint64_t group = group_size(tally, sides->n);
    bool merging = false;
    while (left > 0) {
        if (!merging)
            merging = gap_beside(&gaps, left - 1) * to_double(tally->plan.keep) <= 1;
        uint64_t count = merging ? count_min(group, left) : 1;
        /* A group is as wide as its first box, and none of its boxes is shorter than its last. */
        double extent[2];
        extent[axis_along(sides->upright)] =
            to_double(count) / to_double(along + (left - 1) * pieces->step) * DOWN;
        left -= count;
        extent[axis_across(sides->upright)] = gap_beside(&gaps, left);
        fixed corner[2] = {0};
        if (tally->keeps_blocks)
            find_corner(tally, sides, left, corner);
        cut_cells(tally, extent, corner);
    }
}

uint64_t tally_next_start(const struct tally *tally, uint64_t k)
{
    return k + (UINT64_C(1) << tally->octaves[octave_of(k)].shift);
}

static void follow_plan(struct tally *tally, const struct cell_plan *plan)
{
    tally->plan = *plan;
    tally->band_count = tally->pending_count = 0;
    unsigned octave = octave_of(plan->from);
    for (uint64_t i = 0; i < plan->octaves; i++, octave++) {
        tally->octaves[octave].first_band = tally->band_count;
        tally->octaves[octave].shift = octave - (unsigned)plan->bits[i];
        tally->band_count += (size_t)1 << plan->bits[i];
    }
    /* The octave after the last has no bands. */
    tally->octaves[octave].first_band = tally->band_count;
    tally->octaves[octave].shift = octave;
    tally->end = ldexp(1, (int)octave);
    double grain = (double)plan->grain;
    tally->least_area = plan->grain ? 0.5 / (grain * grain * grain) : INFINITY;
    free(tally->cells);
    tally->cells = memory_resize(NULL, tally->band_count, sizeof *tally->cells);
    memset(tally->cells, 0, tally->band_count * sizeof *tally->cells);
}

static void take_box(struct box_sink *sink, const struct spare_box *box)
{
    tally_add_box((struct tally *)sink, box);
}

static void take_sides(struct box_sink *sink, const struct spare_sides *sides)
{
    tally_add_sides((struct tally *)sink, sides);
}

struct tally *tally_create(const struct problem *problem, const struct cell_plan *plan)
{
    struct tally *tally = memory_new(1, sizeof *tally);
    tally->sink = (struct box_sink){take_box, take_sides};
    tally->problem = problem;
    tally->ulp = ldexp(1, -problem->bits);
    follow_plan(tally, plan);
    return tally;
}

void tally_destroy(struct tally *tally)
{
    if (!tally)
        return;
    free(tally->cells);
    free(tally->blocks);
    free(tally);
}

uint64_t *tally_save(struct tally *tally, size_t *count)
{
    tally_settle(tally);
    *count = PLAN_WORDS + tally->band_count;
    uint64_t *words = memory_new(*count, sizeof *words);
    memcpy(words, &tally->plan, sizeof tally->plan);
    memcpy(words + PLAN_WORDS, tally->cells, tally->band_count * sizeof *words);
    return words;
}

bool tally_restore(struct tally *tally, const uint64_t *words, size_t count)
{
    struct cell_plan plan;
    if (count < PLAN_WORDS)
        return false;
    memcpy(&plan, words, sizeof plan);
    if (!cell_plan_is_sound(&plan))
        return false;
    follow_plan(tally, &plan);
    if (count != PLAN_WORDS + tally->band_count)
        return false;
    for (size_t band = 0; band < tally->band_count; band++)
        tally->cells[band] = count_min(words[PLAN_WORDS + band], CELLS_MOST);
    return true;
}
