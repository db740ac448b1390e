/* A length as people are told of it: exactly where that is known, and otherwise between proven
 * bounds. This is how a box that is too small says by how much. */
#pragma once

#include "problem/pieces.h"

#define MEASURE_TEXT 96
#define SHORTFALL_TEXT 128

struct measure {
    struct real low, high; /* the same if it is exact */
    bool exact;
};

void measure_init(struct measure *measure);
void measure_destroy(struct measure *measure);

void measure_set_exact(struct measure *measure, const struct real *value);

/* For a value from `low` to `high` ulps. */
void measure_set_between(struct measure *measure, fixed low, fixed high, int bits);

/* For a value that is known to be a fraction with a denominator of at most 2^denominator_bits. If
 * the bounds leave room for only one such fraction, the measure becomes exact. */
void measure_find_fraction(struct measure *measure, uint32_t denominator_bits);

enum order measure_compare(const struct measure *a, const struct measure *b);

/* Writes the exact value if that is short, as in "7/12" or a list's "56.4", and is then true.
 * Otherwise it writes correctly rounded digits, as in "about 1.89959276291e-05". */
bool measure_format(char text[static MEASURE_TEXT], const struct measure *measure,
                    const struct pieces *pieces);

enum fit { FIT_YES, FIT_NO, FIT_UNDECIDED };

/* Whether piece n fits a box, given by dimension, with its long side across the box or along it.
 * With FIT_NO, `shortfall` gets words such as "too narrow by 1/12", and otherwise "". */
enum fit measure_fit(const struct measure box[2], const struct pieces *pieces, uint64_t n,
                     bool long_across, char shortfall[static SHORTFALL_TEXT]);
