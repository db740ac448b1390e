/* Interval arithmetic over MPFR: the few operations that the packers take from MPFI, whose source
 * the browser's build does without. Each result is the narrowest interval of its precision that
 * holds the true one, so it is the same as MPFI's. A result may be one of its operands. */
#pragma once

#include <stdio.h> /* before gmp.h, which then declares its stream functions */

#include <gmp.h>
#include <mpfr.h>

/* Its ends are finite. */
struct interval {
    __mpfr_struct left, right;
};

void interval_init(struct interval *interval, mpfr_prec_t bits);
void interval_clear(struct interval *interval);

void interval_set_si(struct interval *result, long value);
void interval_set_z(struct interval *result, mpz_srcptr value);
void interval_set_between(struct interval *result, mpq_srcptr low, mpq_srcptr high);
void interval_set_pi(struct interval *result);

/* Widens the interval to hold the value. */
void interval_include(struct interval *interval, long value);

void interval_add(struct interval *result, const struct interval *a, const struct interval *b);
void interval_negate(struct interval *result, const struct interval *a);
void interval_square(struct interval *result, const struct interval *a);

/* A whole number must fit in the result's precision. */
void interval_multiply(struct interval *result, const struct interval *a, const struct interval *b);
void interval_multiply_si(struct interval *result, const struct interval *a, long b);
void interval_multiply_ui(struct interval *result, const struct interval *a, unsigned long b);
void interval_multiply_z(struct interval *result, const struct interval *a, mpz_srcptr b);
void interval_multiply_q(struct interval *result, const struct interval *a, mpq_srcptr b);

/* The divisor must not hold zero. */
void interval_divide(struct interval *result, const struct interval *a, const struct interval *b);
void interval_divide_ui(struct interval *result, const struct interval *a, unsigned long b);
void interval_divide_z(struct interval *result, const struct interval *a, mpz_srcptr b);

void interval_exp(struct interval *result, const struct interval *a);

/* Of a positive interval. */
void interval_log(struct interval *result, const struct interval *a);
