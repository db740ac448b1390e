#include "pack/slack_gap.h"

#include "base/u64.h"
#include "number/divide.h"

#include <mpfi.h>

#define MANTISSA_BITS 127
#define ROUNDED_BITS 53
#define DROPPED_BITS (MANTISSA_BITS - ROUNDED_BITS)
#define START_PRECISION 192

/* A step goes from n to at most n + n/this. Each term of its series is then under 1/25 of the one
 * before, so there are fewer than 20 above TERM_LEAST. */
#define STEP_SHARE 256
#define TERM_LEAST ((ufixed)1 << 48)

/* The two divisions cost each term less than 2^45, and the terms left out sum to under 2^48. */
#define STEP_ERROR ((ufixed)1 << 50)

/* Far below the rounding, even where the true value has one bit less than the mantissa. */
#define ERROR_MOST ((ufixed)1 << (DROPPED_BITS - 4))

/* Rounds significand * 2^exponent up to the gap's units. */
static ufixed in_units(uint64_t significand, int exponent)
{
    int shift = exponent + SLACK_GAP_BITS;
    if (shift >= 0)
        return (ufixed)significand << shift;
    if (shift <= -64)
        return 1;
    return ((significand - 1) >> -shift) + 1;
}

static void enclose_power(mpfi_t power, struct gamma gamma, uint64_t n)
{
    mpfi_set_z(power, U64_MPZ(n));
    mpfi_log(power, power);
    mpfi_mul_ui(power, power, gamma.numerator);
    mpfi_div_ui(power, power, gamma.denominator);
    mpfi_neg(power, power);
    mpfi_exp(power, power);
}

/* The leading `bits` of a value, rounded to the nearest, as a whole number times 2^exponent. */
static ufixed leading_bits(mpfr_srcptr value, int bits, int *exponent)
{
    mpfr_t rounded;
    mpz_t whole;
    mpfr_init2(rounded, bits);
    mpz_init(whole);
    mpfr_set(rounded, value, MPFR_RNDN);
    *exponent = (int)mpfr_get_z_2exp(whole, rounded);
    ufixed result = (ufixed)mpz_getlimbn(whole, 1) << 64 | mpz_getlimbn(whole, 0);
    mpfr_clear(rounded);
    mpz_clear(whole);
    return result;
}

/* Works the power out afresh. The loop ends, because a power of n that is a binary fraction at all
 * is a power of 2, and so never lies halfway between two roundings. */
static ufixed restart(struct slack_gaps *gaps, uint64_t n)
{
    ufixed gap = 0;
    for (mpfr_prec_t precision = START_PRECISION; !gap; precision *= 2) {
        mpfi_t power;
        mpfi_init2(power, precision);
        enclose_power(power, gaps->gamma, n);
        int low_exponent, high_exponent;
        ufixed low = leading_bits(&power->left, ROUNDED_BITS, &low_exponent);
        ufixed high = leading_bits(&power->right, ROUNDED_BITS, &high_exponent);
        if (low == high && low_exponent == high_exponent)
            gap = in_units((uint64_t)low, low_exponent);
        gaps->mantissa = leading_bits(&power->left, MANTISSA_BITS, &gaps->exponent);
        mpfi_clear(power);
    }
    /* A packer's thread may end without another call, and MPFR keeps a cache for each thread. */
    mpfr_free_cache2(MPFR_FREE_LOCAL_CACHE);
    gaps->n = n;
    gaps->error = 1;
    return gap;
}

/* Multiplies by (1 + e)^-gamma, with e = (n - gaps->n)/gaps->n. In the binomial series, term k + 1
 * is term k times -e (gamma + k)/(k + 1). */
static void step(struct slack_gaps *gaps, uint64_t n)
{
    uint64_t numerator = gaps->gamma.numerator;
    uint64_t denominator = gaps->gamma.denominator;
    ufixed term = gaps->mantissa;
    for (uint64_t k = 0; term >= TERM_LEAST; k++) {
        term = (ufixed)divide_down(term, gaps->n) * (n - gaps->n);
        term = (ufixed)divide_down(term, denominator * (k + 1)) * (numerator + k * denominator);
        if (k % 2 == 0)
            gaps->mantissa -= term;
        else
            gaps->mantissa += term;
    }
    gaps->n = n;
    gaps->error += STEP_ERROR;
    if (gaps->mantissa >> (MANTISSA_BITS - 1) == 0) {
        gaps->mantissa *= 2;
        gaps->error *= 2;
        gaps->exponent--;
    }
}

ufixed slack_gaps_next(struct slack_gaps *gaps, uint64_t n)
{
    if (n < gaps->n || n - gaps->n > gaps->n / STEP_SHARE)
        return restart(gaps, n);
    step(gaps, n);
    const ufixed half = (ufixed)1 << (DROPPED_BITS - 1);
    ufixed low = (gaps->mantissa + half - gaps->error) >> DROPPED_BITS;
    ufixed high = (gaps->mantissa + half + gaps->error) >> DROPPED_BITS;
    if (low != high || gaps->error > ERROR_MOST)
        return restart(gaps, n);
    return in_units((uint64_t)low, gaps->exponent + DROPPED_BITS);
}

ufixed slack_gap(struct gamma gamma, uint64_t n)
{
    return restart(&(struct slack_gaps){.gamma = gamma}, n);
}

void slack_gap_fraction(struct gamma gamma, uint64_t n, mpq_t gap)
{
    ufixed units = slack_gap(gamma, n);
    mpz_t whole;
    mpq_set_z(gap, mpz_roinit_n(whole, (mp_limb_t[]){(uint64_t)units, (uint64_t)(units >> 64)}, 2));
    mpq_div_2exp(gap, gap, SLACK_GAP_BITS);
}
