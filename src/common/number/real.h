/* Exact lengths: a fraction plus a rational multiple of one irrational constant. */
#pragma once

#include "base/error.h"
#include "number/fixed.h"

#include <gmp.h>

enum order { ORDER_LESS = -1, ORDER_EQUAL, ORDER_GREATER, ORDER_UNDECIDED };

/* An irrational such as pi^2 or sqrt(2), with a tight enclosure. Immutable, and safe to share
 * between threads. Constants written alike are known to be equal. */
struct constant;

struct real {
    mpq_t rational;
    mpq_t multiple;            /* of the constant */
    struct constant *constant; /* NULL when the value is `rational` */
};

/* Starts at zero. */
void real_init(struct real *real);
void real_destroy(struct real *real);
void real_set(struct real *real, const struct real *value);
void real_set_rational(struct real *real, const mpq_t value);
void real_set_pi(struct real *real);

/* Sets 1 times the constant. The real becomes the user of it that the caller was. */
void real_take_constant(struct real *real, struct constant *constant);

/* The result may be one of the operands. */
void real_add(struct real *sum, const struct real *a, const struct real *b);
void real_subtract(struct real *difference, const struct real *a, const struct real *b);
void real_multiply(struct real *product, const struct real *a, const struct real *b);
void real_scale(struct real *product, const struct real *a, const mpq_t factor);
void real_swap(struct real *a, struct real *b);

/* The base must be provably positive. The result may be the base. */
void real_power(struct real *power, const struct real *base, const mpq_t exponent);

/* Undecided only for different constants whose enclosures cannot tell the values apart. */
enum order real_compare(const struct real *a, const struct real *b);

/* How the value compares with zero. */
enum order real_sign(const struct real *real);

/* Sets low <= value <= high. */
void real_bounds(const struct real *real, mpq_t low, mpq_t high);

/* The result r has r <= value * 2^bits < r + 2. It must be below 2^127 in size. */
fixed real_to_fixed(const struct real *real, int bits);

/* Rounded towards zero, from the middle of the enclosure if there is a constant. */
double real_to_double(const struct real *real);

/* In decimal, rounded to `places`. The caller frees it. */
char *real_format(const struct real *real, int places);

/* An expression for the value, in brackets, with every power and every tail's index worked out.
 * The caller frees it. */
char *real_name(const struct real *real);

/* Sets 1/n^2 + 1/(n + step)^2 + ..., for n from 1 and a step of 1 or 2. */
void real_set_tail(struct real *real, uint64_t n, uint64_t step);

/* Reads decimals, pi, + - * / ^, brackets, sqrt(x), and tail(n), which is 1/n^2 + 1/(n+1)^2 + ...,
 * or tail(n, 2), which takes every other term. */
bool real_parse(struct real *real, const char *text, struct error *error);
