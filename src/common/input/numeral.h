/* Numbers as they stand in tables: with either decimal mark, thousands marks, or as fractions. */
#pragma once

#include <gmp.h>
#include <stdbool.h>

/* What is known of a file's habits. It settles numerals such as 1,250 and 1.250. */
struct numeral_style {
    bool point_seen, comma_seen; /* as the decimal mark of a numeral with only one reading */
    bool point_groups;           /* as the thousands mark of such a numeral */
    bool comma_likely;           /* semicolons part the cells */
    bool spaces_group;           /* a plain space cannot be what parts two cells */
};

enum numeral_result { NUMERAL_READ, NUMERAL_ABSENT, NUMERAL_AMBIGUOUS, NUMERAL_TOO_LONG };

/* Reads the whole text, and adds to the style what it shows. */
enum numeral_result numeral_parse(const char *text, struct numeral_style *style, mpq_t value);

/* Whether the text is written as a number, in any style. */
bool numeral_is(const char *text);
