#include "pack/measure.h"

#include "base/u64.h"
#include "number/notation.h"
#include "pack/row.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define DIGITS_MOST 12

void measure_init(struct measure *measure)
{
    real_init(&measure->low);
    real_init(&measure->high);
    measure->exact = true;
}

void measure_destroy(struct measure *measure)
{
    real_destroy(&measure->low);
    real_destroy(&measure->high);
}

void measure_set_exact(struct measure *measure, const struct real *value)
{
    real_set(&measure->low, value);
    real_set(&measure->high, value);
    measure->exact = true;
}

/* No length is below zero, so a bound that is can be raised. */
static void set_ulps(struct real *real, fixed ulps, int bits)
{
    ufixed size = (ufixed)fixed_max(ulps, 0);
    mpq_t value;
    mpq_init(value);
    u64_to_mpz(mpq_numref(value), (uint64_t)(size >> 64));
    mpz_mul_2exp(mpq_numref(value), mpq_numref(value), 64);
    mpz_add(mpq_numref(value), mpq_numref(value), U64_MPZ((uint64_t)size));
    if (bits >= 0)
        mpq_div_2exp(value, value, (mp_bitcnt_t)bits);
    else
        mpq_mul_2exp(value, value, (mp_bitcnt_t)-bits);
    real_set_rational(real, value);
    mpq_clear(value);
}

void measure_set_between(struct measure *measure, fixed low, fixed high, int bits)
{
    set_ulps(&measure->low, low, bits);
    set_ulps(&measure->high, high, bits);
    measure->exact = false;
}

/* The fraction of least denominator from `low` to `high`, by the continued fraction that they
 * share. It overwrites both. */
static void simplest_between(mpq_t simplest, mpq_t low, mpq_t high)
{
    mpq_t whole;
    mpq_init(whole);
    mpz_cdiv_q(mpq_numref(whole), mpq_numref(low), mpq_denref(low));
    if (mpq_cmp(whole, high) <= 0) {
        mpq_set(simplest, whole);
    } else {
        mpz_sub_ui(mpq_numref(whole), mpq_numref(whole), 1);
        mpq_sub(low, low, whole);
        mpq_sub(high, high, whole);
        mpq_inv(low, low);
        mpq_inv(high, high);
        mpq_swap(low, high);
        simplest_between(simplest, low, high);
        mpq_inv(simplest, simplest);
        mpq_add(simplest, simplest, whole);
    }
    mpq_clear(whole);
}

void measure_find_fraction(struct measure *measure, uint32_t denominator_bits)
{
    /* Two such fractions are at least 2^(-2 denominator_bits) apart. */
    struct real found;
    real_init(&found);
    mpq_sub(found.rational, measure->high.rational, measure->low.rational);
    mpq_mul_2exp(found.rational, found.rational, 2 * (mp_bitcnt_t)denominator_bits);
    if (!measure->exact && mpq_cmp_ui(found.rational, 1, 1) < 0) {
        simplest_between(found.rational, measure->low.rational, measure->high.rational);
        measure_set_exact(measure, &found);
    }
    real_destroy(&found);
}

enum order measure_compare(const struct measure *a, const struct measure *b)
{
    if (a->exact && b->exact)
        return real_compare(&a->low, &b->low);
    if (real_compare(&a->high, &b->low) == ORDER_LESS)
        return ORDER_LESS;
    if (real_compare(&a->low, &b->high) == ORDER_GREATER)
        return ORDER_GREATER;
    return ORDER_UNDECIDED;
}

static bool format_exactly(char text[static MEASURE_TEXT], const struct real *value,
                           const struct pieces *pieces)
{
    if (!notation_exact(text, value))
        return false;
    if (!value->constant) {
        char *side = pieces_describe_side(pieces, value->rational);
        snprintf(text, MEASURE_TEXT, "%s", side);
        free(side);
    }
    return true;
}

/* Digits to which both bounds round are right for every value between them. */
static void format_digits(char text[static MEASURE_TEXT], const struct measure *measure)
{
    const double rounding = 0x1p-51;
    double low = real_to_double(&measure->low) * (1 - rounding);
    double high = real_to_double(&measure->high) * (1 + rounding);
    for (int digits = DIGITS_MOST; digits > 0; digits--) {
        char from_above[MEASURE_TEXT];
        snprintf(text, MEASURE_TEXT, "about %.*g", digits, low);
        snprintf(from_above, sizeof from_above, "about %.*g", digits, high);
        if (strcmp(text, from_above) == 0)
            return;
    }
    snprintf(text, MEASURE_TEXT, "less than 1e%d", (int)floor(log10(high) + 0.01) + 1);
}

bool measure_format(char text[static MEASURE_TEXT], const struct measure *measure,
                    const struct pieces *pieces)
{
    if (measure->exact && format_exactly(text, &measure->low, pieces))
        return true;
    format_digits(text, measure);
    return false;
}

/* Whether one side of a box reaches a piece's. If not, `amount` gets by how much it falls short. */
static enum fit fit_side(const struct measure *side, const struct real *needed,
                         const struct pieces *pieces, char amount[static MEASURE_TEXT])
{
    struct measure lack;
    measure_init(&lack);
    real_subtract(&lack.low, needed, &side->high);
    real_subtract(&lack.high, needed, &side->low);
    lack.exact = side->exact;
    enum order most = real_sign(&lack.high);
    enum fit fit = FIT_UNDECIDED;
    if (most == ORDER_LESS || most == ORDER_EQUAL) {
        fit = FIT_YES;
    } else if (real_sign(&lack.low) == ORDER_GREATER) {
        fit = FIT_NO;
        measure_format(amount, &lack, pieces);
    }
    measure_destroy(&lack);
    return fit;
}

enum fit measure_fit(const struct measure box[2], const struct pieces *pieces, uint64_t n,
                     bool long_across, char shortfall[static SHORTFALL_TEXT])
{
    struct real piece[2];
    real_init(&piece[DIMENSION_WIDTH]);
    real_init(&piece[DIMENSION_LENGTH]);
    pieces->functions->sides(pieces, n, piece[DIMENSION_WIDTH].rational,
                             piece[DIMENSION_LENGTH].rational);
    char narrow_by[MEASURE_TEXT];
    char short_by[MEASURE_TEXT];
    enum fit across = fit_side(&box[DIMENSION_WIDTH], &piece[row_dimension(long_across, true)],
                               pieces, narrow_by);
    enum fit along = fit_side(&box[DIMENSION_LENGTH], &piece[row_dimension(long_across, false)],
                              pieces, short_by);
    real_destroy(&piece[DIMENSION_WIDTH]);
    real_destroy(&piece[DIMENSION_LENGTH]);

    shortfall[0] = '\0';
    if (across == FIT_NO && along == FIT_NO)
        snprintf(shortfall, SHORTFALL_TEXT, "too narrow by %.40s and too short by %.40s", narrow_by,
                 short_by);
    else if (across == FIT_NO)
        snprintf(shortfall, SHORTFALL_TEXT, "too narrow by %s", narrow_by);
    else if (along == FIT_NO)
        snprintf(shortfall, SHORTFALL_TEXT, "too short by %s", short_by);
    if (across == FIT_NO || along == FIT_NO)
        return FIT_NO;
    return across == FIT_YES && along == FIT_YES ? FIT_YES : FIT_UNDECIDED;
}
