#include "number/index.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

/* Every value past the limit is held at this one, so nothing overflows. */
#define TOO_LARGE (INDEX_MOST + 1)

/* digits * 10^exponent. Trailing zeros go into the exponent, so 1.000e3 is seen to be whole. */
struct decimal {
    uint64_t digits;
    int64_t exponent;
};

static uint64_t times(uint64_t a, uint64_t b)
{
    uint64_t product;
    if (__builtin_mul_overflow(a, b, &product) || product > INDEX_MOST)
        return TOO_LARGE;
    return product;
}

/* value * base^exponent. After 64 factors a product is too large, or will never change. */
static uint64_t times_power(uint64_t value, uint64_t base, uint64_t exponent)
{
    for (uint64_t i = 0; i < exponent && i < 64; i++)
        value = times(value, base);
    return value;
}

static void append_digit(struct decimal *number, char digit)
{
    number->exponent++;
    if (digit == '0')
        return;
    number->digits = times_power(number->digits, 10, (uint64_t)number->exponent);
    number->digits += (uint64_t)(digit - '0');
    number->exponent = 0;
}

static size_t count_digits(const char *text)
{
    return strspn(text, "0123456789");
}

static size_t read_digits(const char **text, struct decimal *number)
{
    size_t count = count_digits(*text);
    for (size_t i = 0; i < count; i++)
        append_digit(number, (*text)[i]);
    *text += count;
    return count;
}

/* A comma must come before exactly three digits, so that a decimal comma is never misread. */
static bool group_follows(const char *text, size_t leading_digits)
{
    if (*text == '_')
        return count_digits(text + 1) > 0;
    return *text == ',' && leading_digits <= 3 && count_digits(text + 1) == 3;
}

static bool read_grouped(const char **text, struct decimal *number)
{
    size_t leading = read_digits(text, number);
    while (leading > 0 && group_follows(*text, leading)) {
        ++*text;
        read_digits(text, number);
    }
    return leading > 0;
}

static bool read_exponent(const char **text, uint64_t *exponent)
{
    struct decimal number = {0};
    if (**text == '+')
        ++*text;
    bool found = read_digits(text, &number) > 0;
    *exponent = times_power(number.digits, 10, (uint64_t)number.exponent);
    return found;
}

/* The digit that a superscript at `text` stands for, or 0 if there is none. It moves past that. */
static char take_raised_digit(const char **text)
{
    static const char *const raised[] = {"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};
    for (int digit = 0; digit < 10; digit++) {
        size_t length = strlen(raised[digit]);
        if (strncmp(*text, raised[digit], length) == 0) {
            *text += length;
            return (char)('0' + digit);
        }
    }
    return '\0';
}

/* Where ^ is a dead key it raises only the digit after it, so 10^12 comes out as 10¹2. */
static void read_raised_exponent(const char **text, uint64_t *exponent)
{
    struct decimal number = {0};
    const char *start = *text;
    for (char digit = take_raised_digit(text); digit; digit = take_raised_digit(text))
        append_digit(&number, digit);
    if (*text == start)
        return;
    read_digits(text, &number);
    *exponent = times_power(number.digits, 10, (uint64_t)number.exponent);
}

static bool read_whole(const char *text, uint64_t *value)
{
    struct decimal number = {0};
    uint64_t scale = 0, power = 1;
    text += strspn(text, " \t");
    if (!read_grouped(&text, &number))
        return false;
    if (*text == '.') {
        text++;
        size_t places = read_digits(&text, &number);
        number.exponent -= (int64_t)places;
    }
    if (*text == 'e' || *text == 'E') {
        text++;
        if (!read_exponent(&text, &scale))
            return false;
    } else if (*text == '^') {
        text++;
        if (!read_exponent(&text, &power))
            return false;
    } else {
        read_raised_exponent(&text, &power);
    }
    number.exponent += (int64_t)scale;
    text += strspn(text, " \t");
    bool has_fraction = number.digits != 0 && number.exponent < 0;
    if (*text || has_fraction)
        return false;
    uint64_t base = times_power(number.digits, 10, (uint64_t)number.exponent);
    *value = times_power(1, base, power);
    return true;
}

bool index_parse(const char *text, uint64_t *index, struct error *error)
{
    uint64_t value;
    if (!read_whole(text, &value))
        return error_usage(error, "'%.60s' is not a whole number such as 1000, 1e9 or 10^9", text);
    if (value > INDEX_MOST)
        return error_usage(error, "'%.60s' is too large: the limit is 10^14", text);
    *index = value;
    return true;
}

char *index_format(char text[static INDEX_TEXT], uint64_t index)
{
    char digits[24], *end = text;
    int count = snprintf(digits, sizeof digits, "%" PRIu64, index);
    for (int i = 0; i < count; i++) {
        if (i > 0 && (count - i) % 3 == 0)
            *end++ = ',';
        *end++ = digits[i];
    }
    *end = '\0';
    return text;
}

bool index_parse_piece(const char *text, uint64_t *n, struct error *error)
{
    uint64_t index;
    if (!index_parse(text, &index, error))
        return false;
    if (index == 0)
        return error_usage(error, "pieces are numbered from 1");
    *n = index;
    return true;
}

int index_compare(const void *first, const void *second)
{
    uint64_t a = *(const uint64_t *)first;
    uint64_t b = *(const uint64_t *)second;
    if (a == b)
        return 0;
    return a < b ? -1 : 1;
}
