/* Sums and comparisons of reals. The other files named real_* build on these. */
#include "number/real.h"

#include "number/constant.h"

#include <string.h>

void real_init(struct real *real)
{
    mpq_inits(real->rational, real->multiple, NULL);
    real->constant = NULL;
}

void real_destroy(struct real *real)
{
    mpq_clears(real->rational, real->multiple, NULL);
    constant_release(real->constant);
    real->constant = NULL;
}

/* Call it once the multiple is set: a multiple of zero has no constant. */
static void adopt_constant(struct real *real, struct constant *constant)
{
    struct constant *old = real->constant;
    real->constant = mpq_sgn(real->multiple) ? constant_share(constant) : NULL;
    constant_release(old);
}

static void drop_constant(struct real *real)
{
    if (real->constant) {
        mpq_set_ui(real->multiple, 0, 1);
        adopt_constant(real, NULL);
    }
}

void real_set(struct real *real, const struct real *value)
{
    mpq_set(real->rational, value->rational);
    if (real->constant || value->constant) {
        mpq_set(real->multiple, value->multiple);
        adopt_constant(real, value->constant);
    }
}

void real_set_rational(struct real *real, const mpq_t value)
{
    mpq_set(real->rational, value);
    drop_constant(real);
}

void real_take_constant(struct real *real, struct constant *constant)
{
    constant_release(real->constant);
    real->constant = constant;
    mpq_set_ui(real->rational, 0, 1);
    mpq_set_ui(real->multiple, 1, 1);
}

void real_swap(struct real *a, struct real *b)
{
    struct real held = *a;
    *a = *b;
    *b = held;
}

void real_scale(struct real *product, const struct real *a, const mpq_t factor)
{
    mpq_t copy; /* the factor may be a part of the product */
    mpq_init(copy);
    mpq_set(copy, factor);
    mpq_mul(product->rational, a->rational, copy);
    mpq_mul(product->multiple, a->multiple, copy);
    adopt_constant(product, a->constant);
    mpq_clear(copy);
}

typedef void operation(mpq_ptr result, mpq_srcptr a, mpq_srcptr b);

/* r + m c and s + k d give (r + s) + m (c + (k/m) d), with c the first of the two by name. */
static void combine_unlike(struct real *result, const struct real *a, const struct real *b,
                           operation *operate)
{
    const struct constant *c = a->constant, *d = b->constant;
    mpq_t m, k;
    mpq_inits(m, k, NULL);
    mpq_set(m, a->multiple);
    operate(k, k, b->multiple); /* from zero, so that a difference changes its sign */
    if (strcmp(c->name, d->name) > 0) {
        c = b->constant;
        d = a->constant;
        mpq_swap(m, k);
    }
    mpq_div(k, k, m);

    struct real sum;
    real_init(&sum);
    real_take_constant(&sum, constant_create_sum(c, k, d));
    mpq_set(sum.multiple, m);
    operate(sum.rational, a->rational, b->rational);
    real_swap(result, &sum);
    real_destroy(&sum);
    mpq_clears(m, k, NULL);
}

static void combine(struct real *result, const struct real *a, const struct real *b,
                    operation *operate)
{
    if (a->constant && b->constant && !constant_same(a->constant, b->constant)) {
        combine_unlike(result, a, b, operate);
        return;
    }
    operate(result->rational, a->rational, b->rational);
    if (a->constant || b->constant) {
        operate(result->multiple, a->multiple, b->multiple);
        adopt_constant(result, a->constant ? a->constant : b->constant);
    } else {
        drop_constant(result);
    }
}

void real_add(struct real *sum, const struct real *a, const struct real *b)
{
    combine(sum, a, b, mpq_add);
}

void real_subtract(struct real *difference, const struct real *a, const struct real *b)
{
    combine(difference, a, b, mpq_sub);
}

static enum order order_of(int sign)
{
    if (sign == 0)
        return ORDER_EQUAL;
    return sign < 0 ? ORDER_LESS : ORDER_GREATER;
}

void real_bounds(const struct real *real, mpq_t low, mpq_t high)
{
    if (!real->constant) {
        mpq_set(low, real->rational);
        mpq_set(high, real->rational);
        return;
    }
    constant_bounds(real->constant, real->multiple, low, high);
    mpq_add(low, low, real->rational);
    mpq_add(high, high, real->rational);
}

enum order real_sign(const struct real *real)
{
    if (!real->constant)
        return order_of(mpq_sgn(real->rational));
    mpq_t low, high;
    mpq_inits(low, high, NULL);
    real_bounds(real, low, high);
    enum order order = ORDER_UNDECIDED;
    if (mpq_sgn(low) == mpq_sgn(high))
        order = order_of(mpq_sgn(low));
    mpq_clears(low, high, NULL);
    return order;
}

enum order real_compare(const struct real *a, const struct real *b)
{
    if (!a->constant && !b->constant)
        return order_of(mpq_cmp(a->rational, b->rational));
    struct real difference;
    real_init(&difference);
    real_subtract(&difference, a, b);
    enum order order = real_sign(&difference);
    real_destroy(&difference);
    return order;
}
