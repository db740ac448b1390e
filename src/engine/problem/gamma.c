#include "problem/gamma.h"

#include "number/real.h"

#include <inttypes.h>
#include <stdio.h>

/* Every decimal of up to eight places is within the limits on a fraction. */
#define DECIMAL_DENOMINATOR 100000000

static bool take_fraction(const struct real *value, const char *text, struct gamma *gamma,
                          struct error *error)
{
    if (value->constant)
        return error_usage(error, "'%.60s' is not a fraction or a decimal, such as 10/7 or 1.4",
                           text);
    if (mpq_sgn(value->rational) <= 0 || mpq_cmp_ui(value->rational, GAMMA_MOST, 1) > 0)
        return error_usage(error, "'%.60s' must be above 0 and at most %d", text, GAMMA_MOST);
    mpz_srcptr numerator = mpq_numref(value->rational);
    mpz_srcptr denominator = mpq_denref(value->rational);
    if (mpz_cmp_ui(numerator, UINT32_MAX) > 0 || mpz_cmp_ui(denominator, UINT32_MAX) > 0)
        return error_usage(error, "'%.60s' has too many digits; give at most eight places", text);
    *gamma = (struct gamma){(uint32_t)mpz_get_ui(numerator), (uint32_t)mpz_get_ui(denominator)};
    return true;
}

bool gamma_parse(const char *text, struct gamma *gamma, struct error *error)
{
    struct real value;
    real_init(&value);
    bool readable = real_parse(&value, text, error) && take_fraction(&value, text, gamma, error);
    real_destroy(&value);
    return readable;
}

char *gamma_format(char text[static GAMMA_TEXT], struct gamma gamma)
{
    if (DECIMAL_DENOMINATOR % gamma.denominator == 0)
        snprintf(text, GAMMA_TEXT, "%.10g", gamma_value(gamma));
    else
        snprintf(text, GAMMA_TEXT, "%" PRIu32 "/%" PRIu32, gamma.numerator, gamma.denominator);
    return text;
}
