/* The pieces are cut into rows no longer than a column, and the rows are then shared out among the
 * columns so that the tallest stack is low. Floating point only steers that search: the rows'
 * lengths and the stacks' heights are bounded in integers. */
#include "proof/strip.h"

#include "base/u64.h"
#include "number/index.h"

#include <math.h>
#include <mpfr.h>

#define COLUMNS_MOST 64
#define SEARCH_STEPS 16

/* Growth factors have this many fractional bits. Times an index, they stay within 128. */
#define GROWTH_BITS 60
#define GROWTH_MOST 1024

/* e^(step * length), rounded down. */
static ufixed growth_over(const struct problem *problem, fixed length)
{
    MPFR_DECL_INIT(growth, 53);
    mpfr_set_d(growth, fixed_to_double(length) * (1 - 0x1p-50), MPFR_RNDD);
    mpfr_mul_z(growth, growth, U64_MPZ(problem->pieces.step), MPFR_RNDD);
    mpfr_mul_2si(growth, growth, -problem->bits, MPFR_RNDD);
    mpfr_exp(growth, growth, MPFR_RNDD);
    return (ufixed)ldexp(fmin(mpfr_get_d(growth, MPFR_RNDD), GROWTH_MOST), GROWTH_BITS);
}

static fixed unit_fraction_up(const struct problem *problem, uint64_t denominator)
{
    return (((fixed)1 << problem->bits) - 1) / denominator + 1;
}

static fixed row_height(const struct problem *problem, const struct strip_row *row)
{
    return unit_fraction_up(problem, row->first + problem->pieces.oblong);
}

/* With step d, the pieces from a up to but not including b take less than
 * ln((2b - d)/(2a - d))/d. */
static bool cut_rows(struct strip *strip, const struct problem *problem, uint64_t first,
                     uint64_t end)
{
    uint64_t step = problem->pieces.step;
    fixed column = strip->length / strip->columns;
    ufixed growth = growth_over(problem, column);
    if (unit_fraction_up(problem, first) > column)
        return false;
    for (strip->row_count = 0; first < end; strip->row_count++) {
        if (strip->row_count == STRIP_MOST_ROWS)
            return false;
        uint64_t reach = ((uint64_t)(growth * (2 * first - step) >> GROWTH_BITS) + step) / 2;
        uint64_t count = 1;
        if (reach > first + step)
            count = (count_min(reach, end) - first) / step;
        strip->rows[strip->row_count] = (struct strip_row){.first = first, .count = count};
        first += count * step;
    }
    return true;
}

/* Gives each row, tallest first, to the first column whose stack stays within `limit`. */
static bool first_fit(struct strip *strip, const double *heights, double limit)
{
    double stacks[COLUMNS_MOST] = {0};
    for (size_t i = 0; i < strip->row_count; i++) {
        unsigned column = 0;
        while (stacks[column] + heights[i] > limit)
            if (++column == strip->columns)
                return false;
        stacks[column] += heights[i];
        strip->rows[i].column = column;
    }
    return true;
}

static void share_rows(struct strip *strip, const struct problem *problem)
{
    double heights[STRIP_MOST_ROWS], total = 0, low = 0;
    for (size_t i = 0; i < strip->row_count; i++) {
        heights[i] = 1 / (double)(strip->rows[i].first + problem->pieces.oblong);
        total += heights[i];
        low = fmax(low, heights[i]);
    }
    if (first_fit(strip, heights, low))
        return;
    /* Some column is always at or below the mean, so this limit is met. */
    double high = total / strip->columns + 2 * low;
    for (int i = 0; i < SEARCH_STEPS; i++) {
        double middle = (low + high) / 2;
        if (first_fit(strip, heights, middle))
            high = middle;
        else
            low = middle;
    }
    first_fit(strip, heights, high);
}

static bool stack_rows(struct strip *strip, const struct problem *problem)
{
    fixed stacks[COLUMNS_MOST] = {0}, column = strip->length / strip->columns;
    strip->width = 0;
    for (size_t i = 0; i < strip->row_count; i++) {
        struct strip_row *row = &strip->rows[i];
        row->start = column * row->column;
        row->offset = stacks[row->column];
        stacks[row->column] += row_height(problem, row);
        strip->width = fixed_max(strip->width, stacks[row->column]);
        /* Wider than 1 is no strip, and more would overflow. */
        if (strip->width > (fixed)1 << problem->bits)
            return false;
    }
    return true;
}

static double area(const struct strip *strip)
{
    return fixed_to_double(strip->length) * fixed_to_double(strip->width);
}

bool strip_lay(struct strip *strip, const struct problem *problem, uint64_t first, uint64_t end)
{
    *strip = (struct strip){.columns = 1};
    strip->length = real_to_fixed(&problem->container[AXIS_X], problem->bits);
    if (first >= end)
        return true;
    bool found = false;
    struct strip trial = {0};
    for (trial.along = AXIS_X; trial.along <= AXIS_Y; trial.along++) {
        trial.length = real_to_fixed(&problem->container[trial.along], problem->bits);
        for (trial.columns = 1; trial.columns <= COLUMNS_MOST; trial.columns *= 2) {
            if (!cut_rows(&trial, problem, first, end))
                break;
            share_rows(&trial, problem);
            if (stack_rows(&trial, problem) && (!found || area(&trial) < area(strip))) {
                *strip = trial;
                found = true;
            }
        }
    }
    return found;
}
