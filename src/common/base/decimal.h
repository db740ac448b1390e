/* Decimal numerals, read exactly. */
#pragma once

#include <gmp.h>

#define DECIMAL_MOST_DIGITS 200
#define DECIMAL_MOST_EXPONENT 200

enum decimal_result { DECIMAL_READ, DECIMAL_ABSENT, DECIMAL_TOO_LONG };

/* Reads 12, 0.5, .5, 5. or 1e-3, without a sign, and moves `text` past it. */
enum decimal_result decimal_scan(const char **text, mpq_t value);

/* The same with another limit on the digits, for numbers that a program wrote. */
enum decimal_result decimal_scan_up_to(const char **text, size_t most_digits, mpq_t value);

/* What to tell the user after DECIMAL_TOO_LONG. */
extern const char decimal_limits[];
