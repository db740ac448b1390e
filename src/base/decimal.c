#include "base/decimal.h"

#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

#define QUOTED(value) #value
#define TEXT_OF(macro) QUOTED(macro)

const char decimal_limits[] = "a number may have " TEXT_OF(
    DECIMAL_MOST_DIGITS) " digits, "
                         "and an exponent up to " TEXT_OF(DECIMAL_MOST_EXPONENT);

static size_t count_digits(const char *text)
{
    size_t count = 0;
    while (text[count] >= '0' && text[count] <= '9')
        count++;
    return count;
}

/* Zero if no exponent follows. */
static long scan_exponent(const char **text)
{
    const char *at = *text;
    if ((*at != 'e' && *at != 'E') || !count_digits(at + 1 + (at[1] == '-' || at[1] == '+')))
        return 0;
    char *end;
    long exponent = strtol(at + 1, &end, 10);
    *text = end;
    return exponent;
}

enum decimal_result decimal_scan(const char **text, mpq_t value)
{
    size_t whole = count_digits(*text);
    bool point = (*text)[whole] == '.';
    const char *fraction = *text + whole + point;
    size_t places = count_digits(fraction);
    if (whole + places == 0)
        return DECIMAL_ABSENT;
    const char *end = fraction + places;
    long exponent = scan_exponent(&end);
    if (whole + places > DECIMAL_MOST_DIGITS || exponent > DECIMAL_MOST_EXPONENT ||
        exponent < -DECIMAL_MOST_EXPONENT)
        return DECIMAL_TOO_LONG;

    char digits[DECIMAL_MOST_DIGITS + 1];
    memcpy(digits, *text, whole);
    memcpy(digits + whole, fraction, places);
    digits[whole + places] = '\0';
    mpz_set_str(mpq_numref(value), digits, 10);
    exponent -= (long)places;
    mpz_ui_pow_ui(mpq_denref(value), 10, (unsigned long)labs(exponent));
    if (exponent < 0) {
        mpq_canonicalize(value);
    } else {
        mpz_mul(mpq_numref(value), mpq_numref(value), mpq_denref(value));
        mpz_set_ui(mpq_denref(value), 1);
    }
    *text = end;
    return DECIMAL_READ;
}
