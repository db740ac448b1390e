#include "verify/quantity.h"

#include "base/memory.h"

#include <stdlib.h>

/* A longer fraction is given up for its interval, so that no expression takes long. */
#define EXACT_BITS_MOST 131072

/* From here on the series below is good to 2^-200. */
#define SERIES_FROM 2048

void quantity_init(struct quantity *quantity)
{
    mpfi_init2(quantity->range, QUANTITY_PRECISION);
    mpq_init(quantity->fraction);
    quantity_settle(quantity);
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

void quantity_settle(struct quantity *quantity)
{
    mpfi_set_q(quantity->range, quantity->fraction);
    quantity->exact = fraction_bits(quantity->fraction) <= EXACT_BITS_MOST;
}

void quantity_combine(struct quantity *left, char operation, const struct quantity *right)
{
    static const struct {
        void (*exact)(mpq_ptr, mpq_srcptr, mpq_srcptr);
        int (*range)(mpfi_ptr, mpfi_srcptr, mpfi_srcptr);
    } operations[] = {
        ['+'] = {mpq_add, mpfi_add},
        ['-'] = {mpq_sub, mpfi_sub},
        ['*'] = {mpq_mul, mpfi_mul},
        ['/'] = {mpq_div, mpfi_div},
    };
    if (!mpfi_bounded_p(left->range) || !mpfi_bounded_p(right->range) ||
        (operation == '/' && mpfi_has_zero(right->range))) {
        left->exact = false;
        mpfi_interv_d(left->range, -__builtin_inf(), __builtin_inf());
    } else if (left->exact && right->exact) {
        operations[(int)operation].exact(left->fraction, left->fraction, right->fraction);
        quantity_settle(left);
    } else {
        left->exact = false;
        operations[(int)operation].range(left->range, left->range, right->range);
    }
}

void quantity_raise(struct quantity *quantity, long top, unsigned long bottom)
{
    if (bottom > 1) {
        quantity->exact = false;
        mpfr_rootn_ui(&quantity->range->left, &quantity->range->left, bottom, MPFR_RNDD);
        mpfr_rootn_ui(&quantity->range->right, &quantity->range->right, bottom, MPFR_RNDU);
    }
    if (quantity->exact && fraction_bits(quantity->fraction) * (size_t)labs(top) > EXACT_BITS_MOST)
        quantity->exact = false;
    struct quantity base = *quantity;
    quantity_init(quantity);
    mpq_set_ui(quantity->fraction, 1, 1);
    quantity_settle(quantity);
    for (long i = 0; i < labs(top); i++)
        quantity_combine(quantity, top < 0 ? '/' : '*', &base);
    quantity_destroy(&base);
}

/* With x = n/step, the sum is (1/x + 1/(2x^2) + B_2/x^3 + B_4/x^5 + ...)/step^2. The true value
 * lies between any two successive partial sums that end in a Bernoulli term. */
void quantity_set_tail(struct quantity *quantity, uint64_t n, uint64_t step)
{
    static const long bernoulli[][2] = {{1, 6},       {-1, 30}, {1, 42},      {-1, 30},    {5, 66},
                                        {-691, 2730}, {7, 6},   {-3617, 510}, {43867, 798}};
    mpfi_ptr sum = quantity->range;
    QUANTITY_RANGE(term);
    QUANTITY_RANGE(power);
    QUANTITY_RANGE(inverse);
    mpfi_set_ui(sum, 0);
    for (; n < SERIES_FROM * step; n += step) {
        mpfi_set_ui(term, n * n);
        mpfi_ui_div(term, step * step, term);
        mpfi_add(sum, sum, term);
    }
    mpfi_set_ui(inverse, step);
    mpfi_div_ui(power, inverse, n);
    mpfi_sqr(inverse, power);
    mpfi_div_ui(term, inverse, 2);
    mpfi_add(sum, sum, power);
    mpfi_add(sum, sum, term);
    for (size_t k = 0; k < COUNT_OF(bernoulli); k++) {
        mpfi_mul(power, power, inverse);
        mpfi_mul_si(term, power, bernoulli[k][0]);
        mpfi_div_si(term, term, bernoulli[k][1]);
        if (k + 1 == COUNT_OF(bernoulli))
            mpfi_put_ui(term, 0);
        mpfi_add(sum, sum, term);
    }
    mpfi_div_ui(sum, sum, step * step);
    quantity->exact = false;
}

void quantity_floor(const struct quantity *quantity, mpq_t floor)
{
    if (quantity->exact)
        mpq_set(floor, quantity->fraction);
    else
        mpfr_get_q(floor, &quantity->range->left);
}
