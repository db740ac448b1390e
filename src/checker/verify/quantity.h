/* Real numbers for the checker: an interval, and the exact fraction where that is known. */
#pragma once

#include "base/error.h"

#include <stdint.h>

#include <mpfi.h>

/* More than the 768 bits that the engine gives a container, so that whatever cancellation it lets
 * through leaves enough here. */
#define QUANTITY_PRECISION 1024

/* Declares an interval that is cleared at the end of its block. */
#define QUANTITY_RANGE(name)                                                                       \
    __mpfi_struct name##_storage __attribute__((cleanup(mpfi_clear)));                             \
    mpfi_ptr name = &name##_storage; /* NOLINT(bugprone-macro-parentheses): a declaration */       \
    mpfi_init2(name, QUANTITY_PRECISION)

struct quantity {
    mpfi_t range;
    bool exact; /* whether `fraction` is the value */
    mpq_t fraction;
};

/* Starts at zero. */
void quantity_init(struct quantity *quantity);
void quantity_destroy(struct quantity *quantity);

/* Call it after setting `fraction`, to make that the value. */
void quantity_take_fraction(struct quantity *quantity);

/* Sets 1/n. */
void quantity_set_inverse(struct quantity *quantity, uint64_t n);

/* Each leaves its result in `left`. After a division by zero the range is unbounded for good. */
void quantity_add(struct quantity *left, const struct quantity *right);
void quantity_subtract(struct quantity *left, const struct quantity *right);
void quantity_multiply(struct quantity *left, const struct quantity *right);
void quantity_divide(struct quantity *left, const struct quantity *right);
void quantity_keep_greater(struct quantity *left, const struct quantity *right);

/* Whether a <= b is proved. */
bool quantity_at_most(const struct quantity *a, const struct quantity *b);

/* Raises to the power top/bottom, in time that grows with |top|. */
void quantity_raise(struct quantity *quantity, long top, unsigned long bottom);

/* 1/n^2 + 1/(n + step)^2 + 1/(n + 2 step)^2 + ... */
void quantity_set_tail(struct quantity *quantity, uint64_t n, uint64_t step);

/* The value if it is exact, or else a fraction just below it. */
void quantity_floor(const struct quantity *quantity, mpq_t floor);

/* Reads an expression whose value is provably zero, or between 2^-1000 and 2^1000. */
bool quantity_parse(struct quantity *quantity, const char *text, struct error *error);
