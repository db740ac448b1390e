#include "verify/quantity.h"

#include "base/u64.h"

#include <math.h>
#include <stdlib.h>

/* A longer fraction is given up for its interval, so that no expression takes long. */
#define EXACT_BITS_MOST 131072

/* From this x on, that many terms of the series for a tail are good to 2^-1000. */
#define SERIES_FROM 2048
#define SERIES_TERMS 64

void quantity_init(struct quantity *quantity)
{
    mpfi_init2(quantity->range, QUANTITY_PRECISION);
    mpq_init(quantity->fraction);
    quantity_take_fraction(quantity);
}

void quantity_destroy(struct quantity *quantity)
{
    mpfi_clear(quantity->range);
    mpq_clear(quantity->fraction);
}

static size_t fraction_bits(const mpq_t fraction)
{
    return mpz_sizeinbase(mpq_numref(fraction), 2) + mpz_sizeinbase(mpq_denref(fraction), 2);
}

void quantity_take_fraction(struct quantity *quantity)
{
    mpfi_set_q(quantity->range, quantity->fraction);
    quantity->exact = fraction_bits(quantity->fraction) <= EXACT_BITS_MOST;
}

void quantity_set_inverse(struct quantity *quantity, uint64_t n)
{
    u64_to_mpq(quantity->fraction, 1, n);
    quantity_take_fraction(quantity);
}

static void set_unbounded(struct quantity *quantity)
{
    quantity->exact = false;
    mpfi_interv_d(quantity->range, -INFINITY, INFINITY);
}

static void combine(struct quantity *left, const struct quantity *right,
                    void (*on_fractions)(mpq_ptr, mpq_srcptr, mpq_srcptr),
                    int (*on_ranges)(mpfi_ptr, mpfi_srcptr, mpfi_srcptr))
{
    if (!mpfi_bounded_p(left->range) || !mpfi_bounded_p(right->range)) {
        set_unbounded(left);
    } else if (left->exact && right->exact) {
        on_fractions(left->fraction, left->fraction, right->fraction);
        quantity_take_fraction(left);
    } else {
        left->exact = false;
        on_ranges(left->range, left->range, right->range);
    }
}

void quantity_add(struct quantity *left, const struct quantity *right)
{
    combine(left, right, mpq_add, mpfi_add);
}

void quantity_subtract(struct quantity *left, const struct quantity *right)
{
    combine(left, right, mpq_sub, mpfi_sub);
}

void quantity_multiply(struct quantity *left, const struct quantity *right)
{
    combine(left, right, mpq_mul, mpfi_mul);
}

void quantity_divide(struct quantity *left, const struct quantity *right)
{
    if (mpfi_has_zero(right->range))
        set_unbounded(left);
    else
        combine(left, right, mpq_div, mpfi_div);
}

static void greater_fraction(mpq_ptr result, mpq_srcptr a, mpq_srcptr b)
{
    mpq_set(result, mpq_cmp(a, b) > 0 ? a : b);
}

static int greater_range(mpfi_ptr result, mpfi_srcptr a, mpfi_srcptr b)
{
    mpfr_max(&result->left, &a->left, &b->left, MPFR_RNDD);
    return mpfr_max(&result->right, &a->right, &b->right, MPFR_RNDU);
}

void quantity_keep_greater(struct quantity *left, const struct quantity *right)
{
    combine(left, right, greater_fraction, greater_range);
}

bool quantity_at_most(const struct quantity *a, const struct quantity *b)
{
    if (a->exact && b->exact)
        return mpq_cmp(a->fraction, b->fraction) <= 0;
    return mpfr_lessequal_p(&a->range->right, &b->range->left);
}

/* False, with the fraction spoilt, unless its root is a fraction too. */
static bool take_exact_root(mpq_t fraction, unsigned long degree)
{
    mpz_ptr top = mpq_numref(fraction), bottom = mpq_denref(fraction);
    return mpz_sgn(top) >= 0 && mpz_root(top, top, degree) && mpz_root(bottom, bottom, degree);
}

static void take_root(struct quantity *quantity, unsigned long degree)
{
    if (quantity->exact && take_exact_root(quantity->fraction, degree)) {
        quantity_take_fraction(quantity);
        return;
    }
    quantity->exact = false;
    mpfr_rootn_ui(&quantity->range->left, &quantity->range->left, degree, MPFR_RNDD);
    mpfr_rootn_ui(&quantity->range->right, &quantity->range->right, degree, MPFR_RNDU);
}

void quantity_raise(struct quantity *quantity, long top, unsigned long bottom)
{
    if (bottom > 1)
        take_root(quantity, bottom);
    if (quantity->exact && fraction_bits(quantity->fraction) * (size_t)labs(top) > EXACT_BITS_MOST)
        quantity->exact = false;
    struct quantity base = *quantity;
    quantity_init(quantity);
    quantity_set_inverse(quantity, 1);
    for (long i = 0; i < top; i++)
        quantity_multiply(quantity, &base);
    for (long i = 0; i > top; i--)
        quantity_divide(quantity, &base);
    quantity_destroy(&base);
}

/* Initialises tangent[k] to the (2k + 1)th derivative of tan at zero: 1, 2, 16, 272, ... The
 * recurrence is from Brent and Harvey, "Fast computation of Bernoulli, tangent and secant numbers".
 */
static void init_tangent_numbers(mpz_t tangent[static SERIES_TERMS])
{
    for (unsigned long k = 0; k < SERIES_TERMS; k++) {
        mpz_init(tangent[k]);
        mpz_fac_ui(tangent[k], k);
    }
    for (unsigned long k = 1; k < SERIES_TERMS; k++) {
        for (unsigned long j = k; j < SERIES_TERMS; j++) {
            mpz_mul_ui(tangent[j], tangent[j], j - k + 2);
            mpz_addmul_ui(tangent[j], tangent[j - 1], j - k);
        }
    }
}

/* The Bernoulli number B_2k is (-1)^(k-1) 2k T / (4^k (4^k - 1)), for the kth tangent number T. */
static void set_bernoulli(mpfi_t bernoulli, long k, const mpz_t tangent)
{
    QUANTITY_RANGE(divisor);
    mpfi_set_ui(divisor, 1);
    mpfi_mul_2si(divisor, divisor, 2 * k);
    mpfi_sub_ui(divisor, divisor, 1);
    mpfi_mul_2si(divisor, divisor, 2 * k);
    mpfi_set_z(bernoulli, tangent);
    mpfi_mul_si(bernoulli, bernoulli, k % 2 ? 2 * k : -2 * k);
    mpfi_div(bernoulli, bernoulli, divisor);
}

/* Adds 1/x^2 + 1/(x + 1)^2 + ... for x = n/step, which is 1/x + 1/(2x^2) + B_2/x^3 + B_4/x^5 + ...
 * The true value lies between any two successive partial sums that end in a Bernoulli term. */
static void add_series(mpfi_t sum, uint64_t n, uint64_t step)
{
    QUANTITY_RANGE(power); /* of 1/x */
    QUANTITY_RANGE(square);
    QUANTITY_RANGE(term);
    mpfi_set_z(power, U64_MPZ(step));
    mpfi_div_z(power, power, U64_MPZ(n));
    mpfi_sqr(square, power);
    mpfi_div_ui(term, square, 2);
    mpfi_add(sum, sum, power);
    mpfi_add(sum, sum, term);

    mpz_t tangent[SERIES_TERMS];
    init_tangent_numbers(tangent);
    for (long k = 1; k <= SERIES_TERMS; k++) {
        mpfi_mul(power, power, square);
        set_bernoulli(term, k, tangent[k - 1]);
        mpz_clear(tangent[k - 1]);
        mpfi_mul(term, term, power);
        if (k == SERIES_TERMS)
            mpfi_put_ui(term, 0);
        mpfi_add(sum, sum, term);
    }
}

/* The sum is found for the terms step^2/n^2, so that one series serves both steps. */
void quantity_set_tail(struct quantity *quantity, uint64_t n, uint64_t step)
{
    mpfi_ptr sum = quantity->range;
    QUANTITY_RANGE(term);
    mpfi_set_ui(sum, 0);
    for (; n < SERIES_FROM * step; n += step) {
        mpfi_set_z(term, U64_MPZ(step * step));
        mpfi_div_z(term, term, U64_MPZ(n * n));
        mpfi_add(sum, sum, term);
    }
    add_series(sum, n, step);
    mpfi_div_z(sum, sum, U64_MPZ(step * step));
    quantity->exact = false;
}

void quantity_floor(const struct quantity *quantity, mpq_t floor)
{
    if (quantity->exact)
        mpq_set(floor, quantity->fraction);
    else
        mpfr_get_q(floor, &quantity->range->left);
}
