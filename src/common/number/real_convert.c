/* From a real to fixed point, to a double and to text. */
#include "number/real.h"

#include "number/constant.h"

_Static_assert(GMP_NUMB_BITS == 64, "a fixed is taken from two limbs");

/* The value itself, or else the middle of its enclosure, which is then kept in `middle`. */
static mpq_srcptr approximate(const struct real *real, mpq_t middle)
{
    if (!real->constant)
        return real->rational;
    mpq_t high;
    mpq_init(high);
    real_bounds(real, middle, high);
    mpq_add(middle, middle, high);
    mpq_div_2exp(middle, middle, 1);
    mpq_clear(high);
    return middle;
}

static fixed fixed_floor(const mpq_t value, int bits)
{
    mpz_t scaled;
    mpz_init2(scaled, mpz_size(mpq_numref(value)) * GMP_NUMB_BITS + 256);
    if (bits >= 0)
        mpz_mul_2exp(scaled, mpq_numref(value), (mp_bitcnt_t)bits);
    else
        mpz_fdiv_q_2exp(scaled, mpq_numref(value), (mp_bitcnt_t)-bits);
    mpz_fdiv_q(scaled, scaled, mpq_denref(value));
    ufixed size = (ufixed)mpz_getlimbn(scaled, 1) << 64 | mpz_getlimbn(scaled, 0);
    fixed result = (fixed)(mpz_sgn(scaled) < 0 ? -size : size);
    mpz_clear(scaled);
    return result;
}

/* real_parse leaves an enclosure far narrower than an ulp, which the second ulp covers. */
fixed real_to_fixed(const struct real *real, int bits)
{
    if (!real->constant)
        return fixed_floor(real->rational, bits);
    mpq_t low, high;
    mpq_inits(low, high, NULL);
    real_bounds(real, low, high);
    fixed result = fixed_floor(low, bits);
    mpq_clears(low, high, NULL);
    return result;
}

double real_to_double(const struct real *real)
{
    if (!real->constant)
        return mpq_get_d(real->rational);
    mpq_t middle;
    mpq_init(middle);
    double result = mpq_get_d(approximate(real, middle));
    mpq_clear(middle);
    return result;
}

char *real_format(const struct real *real, int places)
{
    mpq_t middle;
    mpz_t unit, whole, fraction;
    mpq_init(middle);
    mpz_inits(unit, whole, fraction, NULL);
    mpq_srcptr value = approximate(real, middle);

    /* Halves round away from zero: (floor(2 |value| unit) + 1) / 2. */
    mpz_ui_pow_ui(unit, 10, (unsigned long)places);
    mpz_mul(whole, mpq_numref(value), unit);
    mpz_abs(whole, whole);
    mpz_mul_2exp(whole, whole, 1);
    mpz_fdiv_q(whole, whole, mpq_denref(value));
    mpz_cdiv_q_2exp(whole, whole, 1);
    const char *sign = mpq_sgn(value) < 0 && mpz_sgn(whole) ? "-" : "";
    mpz_fdiv_qr(whole, fraction, whole, unit);

    char *text;
    if (places)
        gmp_asprintf(&text, "%s%Zd.%0*Zd", sign, whole, places, fraction);
    else
        gmp_asprintf(&text, "%s%Zd", sign, whole);
    mpz_clears(unit, whole, fraction, NULL);
    mpq_clear(middle);
    return text;
}

char *real_name(const struct real *real)
{
    char *name;
    if (real->constant)
        gmp_asprintf(&name, "(%Qd+%Qd*%s)", real->rational, real->multiple, real->constant->name);
    else
        gmp_asprintf(&name, "(%Qd)", real->rational);
    return name;
}
