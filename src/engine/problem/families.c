#include "problem/families.h"

#include "base/u64.h"
#include "number/divide.h"
#include "number/harmonic.h"

#include <math.h>

/* From this n on, the Euler-Maclaurin series for the tail is right to 17 digits. */
#define SERIES_FROM 1000

static void sides(const struct pieces *pieces, uint64_t n, mpq_t width, mpq_t length)
{
    u64_to_mpq(width, 1, n + pieces->oblong);
    u64_to_mpq(length, 1, n);
}

static long double area(const struct pieces *pieces, uint64_t n)
{
    return 1 / ((long double)n * (long double)(n + pieces->oblong));
}

static fixed extent(const struct pieces *pieces, int bits, uint64_t n, enum dimension dimension)
{
    return divide_down((ufixed)1 << bits, pieces_denominator(pieces, n, dimension));
}

static fixed span(const struct pieces *pieces, int bits, uint64_t n, uint64_t count,
                  enum dimension dimension)
{
    return harmonic_sum(bits, pieces_denominator(pieces, n, dimension), count, pieces->step).low;
}

/* This inverts the sum's integral, which is a little more than the sum. */
static double count_within(const struct pieces *pieces, uint64_t n, enum dimension dimension,
                           double distance)
{
    const double rounding = 0.05;
    double step = (double)pieces->step;
    double first = (double)pieces_denominator(pieces, n, dimension);
    return (first / step - 0.5) * expm1(step * distance) - rounding;
}

static long double area_from(const struct pieces *pieces, uint64_t n)
{
    /* The oblongs' areas, 1/n - 1/(n+1), telescope. */
    if (pieces->oblong)
        return 1 / (long double)n;
    long double head = 0;
    for (; n < SERIES_FROM; n += pieces->step)
        head += area(pieces, n);
    long double step = (long double)pieces->step;
    long double x = step / (long double)n;
    return head + x * (1 + x * (0.5L + x * (1.0L / 6 - x * x / 30))) / (step * step);
}

static void exact_area_from(const struct pieces *pieces, uint64_t n, struct real *result)
{
    if (!pieces->oblong) {
        real_set_tail(result, n, pieces->step);
        return;
    }
    mpq_t fraction;
    mpq_init(fraction);
    u64_to_mpq(fraction, 1, n);
    real_set_rational(result, fraction);
    mpq_clear(fraction);
}

static const struct pieces_functions unit_fractions = {
    sides, area, extent, span, count_within, area_from, exact_area_from,
};

const struct pieces family_squares = {
    .functions = &unit_fractions,
    .name = "squares",
    .first = 2,
    .step = 1,
    .endless = true,
    .container = {"1/2", "2*(pi^2/6-1)"},
    .unit_fractions = true,
};

const struct pieces family_odd = {
    .functions = &unit_fractions,
    .name = "odd",
    .first = 3,
    .step = 2,
    .endless = true,
    .container = {"1/3", "3*(pi^2/8-1)"},
    .swap = {9, 11},
    .unit_fractions = true,
};

const struct pieces family_rectangles = {
    .functions = &unit_fractions,
    .name = "rectangles",
    .first = 1,
    .step = 1,
    .endless = true,
    .container = {"1", "1"},
    .unit_fractions = true,
    .oblong = 1,
};

const struct pieces *const families[] = {&family_squares, &family_odd, &family_rectangles, NULL};
