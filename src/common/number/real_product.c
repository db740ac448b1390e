/* Products and powers of reals. Powers of one base are gathered, and square roots of fractions
 * reduced, so that pi*pi is pi^2, sqrt(8) is 2 sqrt(2), and sqrt(x)*sqrt(x) is x again. */
#include "number/real.h"

#include "number/constant.h"

#include <stdlib.h>
#include <string.h>

/* Squares up to this one's are taken out of a root. A larger one only hides an equality. */
#define LARGEST_ROOT_FACTOR 1000

static bool is_one(const mpq_t value)
{
    return mpq_cmp_ui(value, 1, 1) == 0;
}

/* The square root of a whole number. */
static bool is_surd(const struct constant *constant)
{
    return !constant->base_constant && mpq_cmp_ui(constant->exponent, 1, 2) == 0;
}

static void real_set_constant(struct real *real, struct constant *constant)
{
    real_take_constant(real, constant_share(constant));
}

/* Initialises `interval` to hold the value. */
static void real_enclose(mpfi_t interval, const struct real *real)
{
    mpq_t low, high;
    mpq_inits(low, high, NULL);
    real_bounds(real, low, high);
    mpfi_init2(interval, CONSTANT_BITS);
    mpfi_interv_q(interval, low, high);
    mpq_clears(low, high, NULL);
}

/* The functions named make_* give up on simplifying, and make a new constant. */
static void make_power(struct real *power, const struct real *base, const mpq_t exponent)
{
    mpfi_t value;
    real_enclose(value, base);
    mpfi_log(value, value);
    mpfi_mul_q(value, value, exponent);
    mpfi_exp(value, value);
    char *name = real_name(base);
    struct constant *constant = constant_create(value, "%s^(%Qd)", name, exponent);
    free(name);
    mpq_set(constant->exponent, exponent);
    mpq_set(constant->base_rational, base->rational);
    mpq_set(constant->base_multiple, base->multiple);
    constant->base_constant = constant_share(base->constant);
    real_take_constant(power, constant);
}

/* sqrt(p/q) = sqrt(pq)/q, and sqrt(k^2 m) = k sqrt(m). */
static void make_surd(struct real *root, const mpq_t value, const mpq_t half)
{
    struct real radicand;
    mpq_t factor;
    real_init(&radicand);
    mpq_init(factor);
    mpz_ptr whole = mpq_numref(radicand.rational);
    mpz_mul(whole, mpq_numref(value), mpq_denref(value));
    mpq_set_z(factor, mpq_denref(value));
    mpq_inv(factor, factor);
    for (unsigned long k = 2; k <= LARGEST_ROOT_FACTOR; k++) {
        while (mpz_divisible_ui_p(whole, k * k)) {
            mpz_divexact_ui(whole, whole, k * k);
            mpz_mul_ui(mpq_numref(factor), mpq_numref(factor), k);
        }
    }
    mpq_canonicalize(factor);
    make_power(root, &radicand, half);
    real_scale(root, root, factor);
    mpq_clear(factor);
    real_destroy(&radicand);
}

static void raise_fraction(mpq_t value, long exponent)
{
    mpz_pow_ui(mpq_numref(value), mpq_numref(value), (unsigned long)labs(exponent));
    mpz_pow_ui(mpq_denref(value), mpq_denref(value), (unsigned long)labs(exponent));
    if (exponent < 0)
        mpq_inv(value, value);
}

/* False unless the root is a fraction. */
static bool exact_root(mpq_t root, const mpq_t value, const mpz_t degree)
{
    return mpz_fits_ulong_p(degree) &&
           mpz_root(mpq_numref(root), mpq_numref(value), mpz_get_ui(degree)) &&
           mpz_root(mpq_denref(root), mpq_denref(value), mpz_get_ui(degree));
}

/* b^e = b^floor(e) b^(e - floor(e)), and only the second factor is irrational. */
static void irrational_power(struct real *power, const struct real *base, const mpq_t exponent)
{
    mpq_t factor, whole, rest;
    mpq_inits(factor, whole, rest, NULL);
    mpz_fdiv_q(mpq_numref(whole), mpq_numref(exponent), mpq_denref(exponent));
    mpq_sub(rest, exponent, whole);
    mpq_set(factor, base->rational);
    raise_fraction(factor, mpz_get_si(mpq_numref(whole)));
    if (mpq_cmp_ui(rest, 1, 2) == 0)
        make_surd(power, base->rational, rest);
    else
        make_power(power, base, rest);
    real_scale(power, power, factor);
    mpq_clears(factor, whole, rest, NULL);
}

static void power_of_fraction(struct real *power, const struct real *base, const mpq_t exponent)
{
    mpq_t root;
    mpq_init(root);
    if (exact_root(root, base->rational, mpq_denref(exponent))) {
        if (!is_one(root))
            raise_fraction(root, mpz_get_si(mpq_numref(exponent)));
        real_set_rational(power, root);
    } else {
        irrational_power(power, base, exponent);
    }
    mpq_clear(root);
}

/* Writes a constant as base^exponent. */
static void split_constant(struct constant *constant, struct real *base, mpq_t exponent)
{
    if (mpq_sgn(constant->exponent)) {
        real_set_constant(base, constant->base_constant);
        mpq_set(base->rational, constant->base_rational);
        mpq_set(base->multiple, constant->base_multiple);
        mpq_set(exponent, constant->exponent);
    } else {
        real_set_constant(base, constant);
        mpq_set_ui(exponent, 1, 1);
    }
}

/* (m b^e)^k = m^k b^(ek). */
static void power_of_multiple(struct real *power, const struct real *value, const mpq_t exponent)
{
    struct real factor, base;
    mpq_t product;
    real_init(&factor);
    real_init(&base);
    mpq_init(product);
    real_set_rational(&factor, value->multiple);
    real_power(&factor, &factor, exponent);
    split_constant(value->constant, &base, product);
    mpq_mul(product, product, exponent);
    if (mpq_sgn(value->constant->exponent))
        real_power(power, &base, product);
    else
        make_power(power, &base, product);
    real_multiply(power, power, &factor);
    mpq_clear(product);
    real_destroy(&base);
    real_destroy(&factor);
}

void real_power(struct real *power, const struct real *base, const mpq_t exponent)
{
    struct real result;
    real_init(&result);
    if (!mpq_sgn(exponent))
        mpq_set_ui(result.rational, 1, 1);
    else if (is_one(exponent))
        real_set(&result, base);
    else if (!base->constant)
        power_of_fraction(&result, base, exponent);
    else if (!mpq_sgn(base->rational) && mpq_sgn(base->multiple) > 0)
        power_of_multiple(&result, base, exponent);
    else if (mpq_cmp_ui(exponent, 2, 1) == 0)
        real_multiply(&result, base, base);
    else
        make_power(&result, base, exponent);
    real_swap(power, &result);
    real_destroy(&result);
}

static void make_product(struct real *product, const struct real *a, const struct real *b)
{
    mpfi_t value, other;
    real_enclose(value, a);
    real_enclose(other, b);
    mpfi_mul(value, value, other);
    mpfi_clear(other);
    char *a_name = real_name(a), *b_name = real_name(b);
    /* The factors go in order of name, so that ab is known to equal ba. Naming a factor twice
     * would double the name with each squaring. */
    int order = strcmp(a_name, b_name);
    if (order == 0)
        real_take_constant(product, constant_create(value, "%s^(2)", a_name));
    else if (order < 0)
        real_take_constant(product, constant_create(value, "(%s*%s)", a_name, b_name));
    else
        real_take_constant(product, constant_create(value, "(%s*%s)", b_name, a_name));
    free(a_name);
    free(b_name);
}

static void multiply_constants(struct real *product, struct constant *a, struct constant *b)
{
    struct real a_base, b_base;
    mpq_t a_exponent, b_exponent;
    real_init(&a_base);
    real_init(&b_base);
    mpq_inits(a_exponent, b_exponent, NULL);
    split_constant(a, &a_base, a_exponent);
    split_constant(b, &b_base, b_exponent);
    if (is_surd(a) && is_surd(b)) {
        real_multiply(product, &a_base, &b_base);
        real_power(product, product, a_exponent);
    } else if (real_sign(&a_base) == ORDER_GREATER &&
               real_compare(&a_base, &b_base) == ORDER_EQUAL) {
        mpq_add(a_exponent, a_exponent, b_exponent);
        real_power(product, &a_base, a_exponent);
    } else {
        real_set_constant(&a_base, a);
        real_set_constant(&b_base, b);
        make_product(product, &a_base, &b_base);
    }
    real_destroy(&a_base);
    real_destroy(&b_base);
    mpq_clears(a_exponent, b_exponent, NULL);
}

/* (r + m c)(s + k d) = r (s + k d) + m (s c + k cd). */
static void multiply_out(struct real *product, const struct real *a, const struct real *b)
{
    struct real sum, term;
    real_init(&sum);
    real_init(&term);
    multiply_constants(&sum, a->constant, b->constant);
    real_scale(&sum, &sum, b->multiple);
    real_set_constant(&term, a->constant);
    real_scale(&term, &term, b->rational);
    real_add(&sum, &sum, &term);
    real_scale(&sum, &sum, a->multiple);
    real_scale(&term, b, a->rational);
    real_add(product, &sum, &term);
    real_destroy(&term);
    real_destroy(&sum);
}

/* Where it does not simplify, multiplying out would double a name's length with each factor. */
static bool simplifies_multiplied_out(const struct real *a, const struct real *b)
{
    if (mpq_sgn(a->rational) == 0 && mpq_sgn(b->rational) == 0)
        return true;
    return constant_same(a->constant, b->constant) && is_surd(a->constant);
}

void real_multiply(struct real *product, const struct real *a, const struct real *b)
{
    if (!a->constant)
        real_scale(product, b, a->rational);
    else if (!b->constant)
        real_scale(product, a, b->rational);
    else if (simplifies_multiplied_out(a, b))
        multiply_out(product, a, b);
    else
        make_product(product, a, b);
}
