/* 64-bit whole numbers for GMP, MPFR and MPFI. Their _ui functions take an unsigned long, which has
 * only 32 bits in WebAssembly and on Windows, so those are for small values alone. */
#pragma once

#include <gmp.h>
#include <limits.h>
#include <stdbool.h>
#include <stdint.h>

_Static_assert(GMP_NUMB_BITS == 64, "a uint64_t must be one limb");

/* The value as a read-only mpz, for the _z functions. It allocates nothing, and lasts until the end
 * of the enclosing block. */
#define U64_MPZ(value) mpz_roinit_n((mpz_t){{0}}, (const mp_limb_t[]){(value)}, 1)

static inline void u64_to_mpz(mpz_t result, uint64_t value)
{
    if (value <= ULONG_MAX)
        mpz_set_ui(result, (unsigned long)value);
    else
        mpz_set(result, U64_MPZ(value));
}

/* As with mpq_set_ui, the fraction must be in its lowest terms. */
static inline void u64_to_mpq(mpq_t result, uint64_t numerator, uint64_t denominator)
{
    if ((numerator | denominator) <= ULONG_MAX) {
        mpq_set_ui(result, (unsigned long)numerator, (unsigned long)denominator);
        return;
    }
    u64_to_mpz(mpq_numref(result), numerator);
    u64_to_mpz(mpq_denref(result), denominator);
}

static inline bool u64_fits(const mpz_t value)
{
    return mpz_sgn(value) >= 0 && mpz_size(value) <= 1;
}

/* The lowest 64 bits of the absolute value. */
static inline uint64_t u64_from_mpz(const mpz_t value)
{
    return mpz_getlimbn(value, 0);
}
