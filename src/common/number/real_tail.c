/* Pi, and the tails of the series of inverse squares. */
#include "number/real.h"

#include "base/u64.h"
#include "number/constant.h"

#include <inttypes.h>

/* A tail from up to here is a multiple of pi^2 less a fraction; a later one is its own constant. */
#define LAST_SUBTRACTED 1000

/* With x above 500, the first omitted term is below 2^-760 of the sum. */
#define BERNOULLI_TERMS 64

void real_set_pi(struct real *real)
{
    mpfi_t value;
    mpfi_init2(value, CONSTANT_BITS);
    mpfi_const_pi(value);
    real_take_constant(real, constant_create(value, "pi"));
}

/* All the inverse squares sum to pi^2/6, and the odd ones to pi^2/8. */
static void subtract_head(struct real *real, uint64_t n, uint64_t step)
{
    mpq_t term;
    mpq_init(term);
    real_set_pi(real);
    real_multiply(real, real, real);
    mpq_set_ui(real->multiple, 1, step == 1 ? 6 : 8);
    for (uint64_t k = 1; k < n; k += step) {
        u64_to_mpq(term, 1, k * k);
        mpq_sub(real->rational, real->rational, term);
    }
    mpq_clear(term);
}

/* With x = n/step, the tail is (1 + 1/(2x) + sum of B_2k / x^2k) / (x step^2), by Euler and
 * Maclaurin. The derivatives of 1/x^2 alternate in sign, so the remainder lies between zero and the
 * first omitted term. And B_2k = -2 zeta(2k) (-1)^k (2k)! / (2 pi)^2k. */
static void sum_asymptotically(struct real *real, uint64_t n, uint64_t step)
{
    mpfi_t sum, ratio, factor, term;
    mpfi_init2(sum, CONSTANT_BITS);
    mpfi_init2(ratio, CONSTANT_BITS);
    mpfi_init2(factor, CONSTANT_BITS);
    mpfi_init2(term, CONSTANT_BITS);
    mpfi_set_z(sum, U64_MPZ(2 * n + step));
    mpfi_div_z(sum, sum, U64_MPZ(2 * n));
    mpfi_const_pi(ratio);
    mpfi_mul_z(ratio, ratio, U64_MPZ(2 * n / step));
    mpfi_sqr(ratio, ratio);
    mpfi_set_si(factor, -2);
    for (long k = 1; k <= BERNOULLI_TERMS + 1; k++) {
        mpfi_mul_si(factor, factor, -2 * k * (2 * k - 1));
        mpfi_div(factor, factor, ratio);
        mpfr_zeta_ui(&term->left, 2 * (unsigned long)k, MPFR_RNDD);
        mpfr_zeta_ui(&term->right, 2 * (unsigned long)k, MPFR_RNDU);
        mpfi_mul(term, term, factor);
        if (k > BERNOULLI_TERMS)
            mpfi_put_si(term, 0);
        mpfi_add(sum, sum, term);
    }
    mpfi_div_z(sum, sum, U64_MPZ(n * step));
    mpfi_clear(ratio);
    mpfi_clear(factor);
    mpfi_clear(term);
    real_take_constant(real, constant_create(sum, "tail(%" PRIu64 ",%" PRIu64 ")", n, step));
}

void real_set_tail(struct real *real, uint64_t n, uint64_t step)
{
    if (step == 2 && n % 2 == 0) {
        /* The inverse squares of the even numbers are quarters of those of their halves. */
        real_set_tail(real, n / 2, 1);
        mpq_div_2exp(real->rational, real->rational, 2);
        mpq_div_2exp(real->multiple, real->multiple, 2);
    } else if (n <= LAST_SUBTRACTED) {
        subtract_head(real, n, step);
    } else {
        sum_asymptotically(real, n, step);
    }
}
