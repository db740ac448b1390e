/* GMP declares gmp_vasprintf only after this header. */
#include <stdarg.h>

#include "number/constant.h"

#include "base/memory.h"

#include <stdlib.h>
#include <string.h>

void constant_make(struct real *real, mpfi_t value, const char *name, ...)
{
    struct constant *constant = memory_new(1, sizeof *constant);
    atomic_init(&constant->users, 1);
    va_list arguments;
    va_start(arguments, name);
    gmp_vasprintf(&constant->name, name, arguments);
    va_end(arguments);
    mpq_inits(constant->low, constant->high, constant->exponent, NULL);
    real_init(&constant->base);
    mpfr_get_q(constant->low, &value->left);
    mpfr_get_q(constant->high, &value->right);
    mpfi_clear(value);
    /* MPFR's caches belong to the thread, and would be lost when it ends. */
    mpfr_free_cache2(MPFR_FREE_LOCAL_CACHE);
    real_set_constant(real, constant);
    constant_release(constant);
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
    real_destroy(&constant->base);
    free(constant->name);
    free(constant);
}

bool constant_same(const struct constant *a, const struct constant *b)
{
    return a == b || (a && b && strcmp(a->name, b->name) == 0);
}

char *real_name(const struct real *real)
{
    char *name;
    if (real->constant)
        gmp_asprintf(&name, "(%Qd+%Qd*%s)", real->rational, real->multiple, real->constant->name);
    else
        gmp_asprintf(&name, "(%Qd)", real->rational);
    return name;
}

void real_bounds(const struct real *real, mpq_t low, mpq_t high)
{
    if (!real->constant) {
        mpq_set(low, real->rational);
        mpq_set(high, real->rational);
        return;
    }
    mpq_mul(low, real->multiple, real->constant->low);
    mpq_mul(high, real->multiple, real->constant->high);
    if (mpq_sgn(real->multiple) < 0)
        mpq_swap(low, high);
    mpq_add(low, low, real->rational);
    mpq_add(high, high, real->rational);
}

void real_enclose(mpfi_t interval, const struct real *real)
{
    mpq_t low, high;
    mpq_inits(low, high, NULL);
    real_bounds(real, low, high);
    mpfi_init2(interval, CONSTANT_BITS);
    mpfi_interv_q(interval, low, high);
    mpq_clears(low, high, NULL);
}

void real_set_constant(struct real *real, struct constant *constant)
{
    constant_share(constant);
    constant_release(real->constant);
    real->constant = constant;
    mpq_set_ui(real->rational, 0, 1);
    mpq_set_ui(real->multiple, 1, 1);
}
