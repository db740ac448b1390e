#include "number/notation.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* A longer form is harder to read than a decimal. */
#define EXACT_BYTES_MOST 26

char *notation_math(char text[static NOTATION_TEXT], double value, int digits)
{
    snprintf(text, NOTATION_TEXT, "%.*e", digits - 1, value);
    char *mark = strchr(text, 'e');
    int power = mark ? (int)strtol(mark + 1, NULL, 10) : 0;
    if (value == 0)
        snprintf(text, NOTATION_TEXT, "0");
    else if (power >= -3 && power < 6)
        snprintf(text, NOTATION_TEXT, "%.*f", digits - 1 > power ? digits - 1 - power : 0, value);
    else
        snprintf(mark, NOTATION_TEXT / 2, "{\\times}10^{%d}", power);
    return text;
}

/* Whether the value is a fraction plus a multiple of pi^2. */
static bool has_pi_squared(const struct real *value)
{
    struct real rest;
    struct error unused;
    real_init(&rest);
    bool has = real_parse(&rest, "pi^2", &unused) && mpq_cmp_ui(rest.multiple, 1, 1) == 0;
    if (has) {
        real_scale(&rest, &rest, value->multiple);
        real_subtract(&rest, value, &rest);
        has = !rest.constant && mpq_equal(rest.rational, value->rational);
    }
    real_destroy(&rest);
    return has;
}

/* Such as 2π²/3, without the sign. */
static void write_pi_term(char text[static NOTATION_TEXT], const mpq_t multiple)
{
    mpz_t times;
    mpz_init(times);
    mpz_abs(times, mpq_numref(multiple));
    char before[NOTATION_TEXT] = "";
    char after[NOTATION_TEXT] = "";
    if (mpz_cmp_ui(times, 1) != 0)
        gmp_snprintf(before, sizeof before, "%Zd", times);
    if (mpz_cmp_ui(mpq_denref(multiple), 1) != 0)
        gmp_snprintf(after, sizeof after, "/%Zd", mpq_denref(multiple));
    gmp_snprintf(text, NOTATION_TEXT, "%sπ²%s", before, after);
    mpz_clear(times);
}

bool notation_exact(char text[static NOTATION_TEXT], const struct real *value)
{
    if (!value->constant)
        return gmp_snprintf(text, NOTATION_TEXT, "%Qd", value->rational) <= EXACT_BYTES_MOST;
    if (!has_pi_squared(value))
        return false;
    char term[NOTATION_TEXT];
    write_pi_term(term, value->multiple);
    int sign = mpq_sgn(value->rational);
    mpq_t size;
    mpq_init(size);
    mpq_abs(size, value->rational);
    int length;
    if (mpq_sgn(value->multiple) < 0)
        length = gmp_snprintf(text, NOTATION_TEXT, "%Qd − %s", value->rational, term);
    else if (sign != 0)
        length = gmp_snprintf(text, NOTATION_TEXT, "%s %s %Qd", term, sign < 0 ? "−" : "+", size);
    else
        length = snprintf(text, NOTATION_TEXT, "%s", term);
    mpq_clear(size);
    return length <= EXACT_BYTES_MOST;
}
