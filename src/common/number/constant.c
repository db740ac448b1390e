/* GMP declares gmp_vasprintf only after this header. */
#include <stdarg.h>

#include "number/constant.h"

#include "base/memory.h"

#include <stdlib.h>
#include <string.h>

struct constant *constant_create(mpfi_t value, const char *name, ...)
{
    struct constant *constant = memory_new(1, sizeof *constant);
    atomic_init(&constant->users, 1);
    va_list arguments;
    va_start(arguments, name);
    gmp_vasprintf(&constant->name, name, arguments);
    va_end(arguments);
    mpq_inits(constant->low, constant->high, constant->exponent, NULL);
    mpq_inits(constant->base_rational, constant->base_multiple, NULL);
    mpfr_get_q(constant->low, &value->left);
    mpfr_get_q(constant->high, &value->right);
    mpfi_clear(value);
    /* MPFR's caches belong to the thread, and would be lost when it ends. */
    mpfr_free_cache2(MPFR_FREE_LOCAL_CACHE);
    return constant;
}

struct constant *constant_create_sum(const struct constant *c, const mpq_t ratio,
                                     const struct constant *d)
{
    mpq_t low, high;
    mpq_inits(low, high, NULL);
    constant_bounds(d, ratio, low, high);
    mpfi_t sum, first;
    mpfi_init2(sum, CONSTANT_BITS);
    mpfi_init2(first, CONSTANT_BITS);
    mpfi_interv_q(sum, low, high);
    mpfi_interv_q(first, c->low, c->high);
    mpfi_add(sum, sum, first);
    mpfi_clear(first);
    mpq_clears(low, high, NULL);
    return constant_create(sum, "(%s+%Qd*%s)", c->name, ratio, d->name);
}

struct constant *constant_share(struct constant *constant)
{
    if (constant)
        atomic_fetch_add(&constant->users, 1);
    return constant;
}

void constant_release(struct constant *constant)
{
    if (!constant || atomic_fetch_sub(&constant->users, 1) > 1)
        return;
    mpq_clears(constant->low, constant->high, constant->exponent, NULL);
    mpq_clears(constant->base_rational, constant->base_multiple, NULL);
    constant_release(constant->base_constant);
    free(constant->name);
    free(constant);
}

bool constant_same(const struct constant *a, const struct constant *b)
{
    return a == b || (a && b && strcmp(a->name, b->name) == 0);
}

void constant_bounds(const struct constant *constant, const mpq_t multiple, mpq_t low, mpq_t high)
{
    mpq_mul(low, multiple, constant->low);
    mpq_mul(high, multiple, constant->high);
    if (mpq_sgn(multiple) < 0)
        mpq_swap(low, high);
}
