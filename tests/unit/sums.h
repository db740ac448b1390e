/* Harmonic sums by another road than the project's: MPFR's digamma function. */
#pragma once

#include <stdint.h>

#include <mpfr.h>

#define SUM_PRECISION 320

/* 1/first + 1/(first + step) + ..., with `count` terms. */
static inline void digamma_sum(mpfr_t sum, uint64_t first, uint64_t count, uint64_t step)
{
    MPFR_DECL_INIT(before, SUM_PRECISION);
    mpfr_set_ui(before, first, MPFR_RNDN);
    mpfr_div_ui(before, before, step, MPFR_RNDN);
    mpfr_add_ui(sum, before, count, MPFR_RNDN);
    mpfr_digamma(before, before, MPFR_RNDN);
    mpfr_digamma(sum, sum, MPFR_RNDN);
    mpfr_sub(sum, sum, before, MPFR_RNDN);
    mpfr_div_ui(sum, sum, step, MPFR_RNDN);
}
