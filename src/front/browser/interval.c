#include "browser/interval.h"

#include <stdbool.h>

typedef int operation(mpfr_ptr result, mpfr_srcptr a, mpfr_srcptr b, mpfr_rnd_t rounding);

void interval_init(struct interval *interval, mpfr_prec_t bits)
{
    mpfr_init2(&interval->left, bits);
    mpfr_init2(&interval->right, bits);
}

void interval_clear(struct interval *interval)
{
    mpfr_clear(&interval->left);
    mpfr_clear(&interval->right);
}

static void init_like(struct interval *interval, const struct interval *model)
{
    interval_init(interval, mpfr_get_prec(&model->left));
}

void interval_set_si(struct interval *result, long value)
{
    mpfr_set_si(&result->left, value, MPFR_RNDD);
    mpfr_set_si(&result->right, value, MPFR_RNDU);
}

void interval_set_z(struct interval *result, mpz_srcptr value)
{
    mpfr_set_z(&result->left, value, MPFR_RNDD);
    mpfr_set_z(&result->right, value, MPFR_RNDU);
}

void interval_set_between(struct interval *result, mpq_srcptr low, mpq_srcptr high)
{
    mpfr_set_q(&result->left, low, MPFR_RNDD);
    mpfr_set_q(&result->right, high, MPFR_RNDU);
}

void interval_set_pi(struct interval *result)
{
    mpfr_const_pi(&result->left, MPFR_RNDD);
    mpfr_const_pi(&result->right, MPFR_RNDU);
}

void interval_include(struct interval *interval, long value)
{
    if (mpfr_cmp_si(&interval->left, value) > 0)
        mpfr_set_si(&interval->left, value, MPFR_RNDD);
    if (mpfr_cmp_si(&interval->right, value) < 0)
        mpfr_set_si(&interval->right, value, MPFR_RNDU);
}

void interval_add(struct interval *result, const struct interval *a, const struct interval *b)
{
    mpfr_add(&result->left, &a->left, &b->left, MPFR_RNDD);
    mpfr_add(&result->right, &a->right, &b->right, MPFR_RNDU);
}

/* A product or a quotient is least and greatest at ends of its operands, whatever their signs. */
static void combine_ends(struct interval *result, const struct interval *a,
                         const struct interval *b, operation *combine)
{
    mpfr_srcptr a_ends[] = {&a->left, &a->right};
    mpfr_srcptr b_ends[] = {&b->left, &b->right};
    struct interval hull, one;
    init_like(&hull, result);
    init_like(&one, result);
    mpfr_set_inf(&hull.left, 1);
    mpfr_set_inf(&hull.right, -1);
    for (int i = 0; i < 2; i++) {
        for (int k = 0; k < 2; k++) {
            combine(&one.left, a_ends[i], b_ends[k], MPFR_RNDD);
            combine(&one.right, a_ends[i], b_ends[k], MPFR_RNDU);
            mpfr_min(&hull.left, &hull.left, &one.left, MPFR_RNDD);
            mpfr_max(&hull.right, &hull.right, &one.right, MPFR_RNDU);
        }
    }
    mpfr_swap(&result->left, &hull.left);
    mpfr_swap(&result->right, &hull.right);
    interval_clear(&hull);
    interval_clear(&one);
}

void interval_multiply(struct interval *result, const struct interval *a, const struct interval *b)
{
    combine_ends(result, a, b, mpfr_mul);
}

void interval_divide(struct interval *result, const struct interval *a, const struct interval *b)
{
    combine_ends(result, a, b, mpfr_div);
}

void interval_square(struct interval *result, const struct interval *a)
{
    interval_multiply(result, a, a);
    if (mpfr_sgn(&result->left) < 0)
        mpfr_set_zero(&result->left, 1);
}

void interval_multiply_si(struct interval *result, const struct interval *a, long b)
{
    struct interval factor;
    init_like(&factor, result);
    interval_set_si(&factor, b);
    interval_multiply(result, a, &factor);
    interval_clear(&factor);
}

void interval_multiply_z(struct interval *result, const struct interval *a, mpz_srcptr b)
{
    struct interval factor;
    init_like(&factor, result);
    interval_set_z(&factor, b);
    interval_multiply(result, a, &factor);
    interval_clear(&factor);
}

void interval_multiply_q(struct interval *result, const struct interval *a, mpq_srcptr b)
{
    bool turns_round = mpq_sgn(b) < 0;
    mpfr_mul_q(&result->left, &a->left, b, turns_round ? MPFR_RNDU : MPFR_RNDD);
    mpfr_mul_q(&result->right, &a->right, b, turns_round ? MPFR_RNDD : MPFR_RNDU);
    if (turns_round)
        mpfr_swap(&result->left, &result->right);
}

void interval_divide_z(struct interval *result, const struct interval *a, mpz_srcptr b)
{
    struct interval divisor;
    init_like(&divisor, result);
    interval_set_z(&divisor, b);
    interval_divide(result, a, &divisor);
    interval_clear(&divisor);
}

void interval_multiply_ui(struct interval *result, const struct interval *a, unsigned long b)
{
    mpfr_mul_ui(&result->left, &a->left, b, MPFR_RNDD);
    mpfr_mul_ui(&result->right, &a->right, b, MPFR_RNDU);
}

void interval_divide_ui(struct interval *result, const struct interval *a, unsigned long b)
{
    mpfr_div_ui(&result->left, &a->left, b, MPFR_RNDD);
    mpfr_div_ui(&result->right, &a->right, b, MPFR_RNDU);
}

void interval_negate(struct interval *result, const struct interval *a)
{
    interval_multiply_si(result, a, -1);
}

void interval_exp(struct interval *result, const struct interval *a)
{
    mpfr_exp(&result->left, &a->left, MPFR_RNDD);
    mpfr_exp(&result->right, &a->right, MPFR_RNDU);
}

void interval_log(struct interval *result, const struct interval *a)
{
    mpfr_log(&result->left, &a->left, MPFR_RNDD);
    mpfr_log(&result->right, &a->right, MPFR_RNDU);
}
