#include "base/decimal.h"

#include "base/memory.h"

#include <stdlib.h>
#include <string.h>

#define QUOTED(value) #value
#define TEXT_OF(macro) QUOTED(macro)
#define DIGITS_TEXT TEXT_OF(DECIMAL_MOST_DIGITS)
#define EXPONENT_TEXT TEXT_OF(DECIMAL_MOST_EXPONENT)

const char decimal_limits[] =
    "a number may have " DIGITS_TEXT " digits, and an exponent up to " EXPONENT_TEXT;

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
    if (**text != 'e' && **text != 'E')
        return 0;
    const char *start = *text + 1;
    const char *digits = start;
    if (*digits == '-' || *digits == '+')
        digits++;
    if (count_digits(digits) == 0)
        return 0;
    char *end;
    long exponent = strtol(start, &end, 10);
    *text = end;
    return exponent;
}

/* The whole number that the two runs of digits make together. */
static void join_digits(mpz_t number, const char *whole, size_t whole_count, const char *fraction,
                        size_t places)
{
    /* A table has millions of short numbers, which are not worth an allocation each. */
    char few[DECIMAL_MOST_DIGITS + 1];
    size_t count = whole_count + places;
    char *digits = count < sizeof few ? few : memory_new(count + 1, 1);
    memcpy(digits, whole, whole_count);
    memcpy(digits + whole_count, fraction, places);
    digits[count] = '\0';
    mpz_set_str(number, digits, 10);
    if (digits != few)
        free(digits);
}

enum decimal_result decimal_scan_up_to(const char **text, size_t most_digits, mpq_t value)
{
    size_t whole_count = count_digits(*text);
    const char *fraction = *text + whole_count;
    if (*fraction == '.')
        fraction++;
    size_t places = count_digits(fraction);
    if (whole_count + places == 0)
        return DECIMAL_ABSENT;
    const char *end = fraction + places;
    long exponent = scan_exponent(&end);
    if (whole_count + places > most_digits || exponent > DECIMAL_MOST_EXPONENT ||
        exponent < -DECIMAL_MOST_EXPONENT)
        return DECIMAL_TOO_LONG;

    join_digits(mpq_numref(value), *text, whole_count, fraction, places);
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

enum decimal_result decimal_scan(const char **text, mpq_t value)
{
    return decimal_scan_up_to(text, DECIMAL_MOST_DIGITS, value);
}
