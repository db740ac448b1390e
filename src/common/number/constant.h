/* The irrational part of a real, such as pi^2 or sqrt(2); for use within number/ alone.
 *
 * A constant's name is a formula for it, so equal names prove equal values. Its bounds are plain
 * fractions: once a constant exists, working with it needs neither MPFR nor a lock. */
#pragma once

#include <mpfi.h>
#include <stdatomic.h>
#include <stdbool.h>

#define CONSTANT_BITS 768

struct constant {
    atomic_size_t users;
    char *name;
    mpq_t low, high;
    /* Unless the exponent is zero, the constant is this power of a positive base. The base is
     * base_rational + base_multiple * base_constant, which may be NULL. */
    mpq_t exponent;
    mpq_t base_rational, base_multiple;
    struct constant *base_constant;
};

/* A constant that lies in `value`, which this clears. The name is a gmp_printf format. The caller
 * is its one user. */
struct constant *constant_create(mpfi_t value, const char *name, ...);

/* The constant c + ratio * d. */
struct constant *constant_create_sum(const struct constant *c, const mpq_t ratio,
                                     const struct constant *d);

/* These count the users, and accept NULL. */
struct constant *constant_share(struct constant *constant);
void constant_release(struct constant *constant);

/* Either may be NULL. */
bool constant_same(const struct constant *a, const struct constant *b);

/* Sets low <= multiple * constant <= high. */
void constant_bounds(const struct constant *constant, const mpq_t multiple, mpq_t low, mpq_t high);
