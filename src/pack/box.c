#include "pack/box.h"

#include "base/memory.h"

#include <stdlib.h>

void shape_init(struct shape *shape)
{
    *shape = (struct shape){0};
    real_init(&shape->corner[AXIS_X]);
    real_init(&shape->corner[AXIS_Y]);
    real_init(&shape->width);
    real_init(&shape->length);
}

void shape_destroy(struct shape *shape)
{
    real_destroy(&shape->corner[AXIS_X]);
    real_destroy(&shape->corner[AXIS_Y]);
    real_destroy(&shape->width);
    real_destroy(&shape->length);
}

void shape_set_keys(struct shape *shape)
{
    shape->width_key = size_key_of(&shape->width);
    shape->length_key = size_key_of(&shape->length);
}

static struct stored_real store(const struct real *real)
{
    mpz_srcptr top = mpq_numref(real->rational), bottom = mpq_denref(real->rational);
    if (!real->constant && mpz_fits_ulong_p(top) && mpz_fits_ulong_p(bottom))
        return (struct stored_real){.numerator = mpz_get_ui(top),
                                    .denominator = mpz_get_ui(bottom)};
    struct real *large = memory_new(1, sizeof *large);
    real_init(large);
    real_set(large, real);
    return (struct stored_real){.large = large};
}

static void load(const struct stored_real *stored, struct real *real)
{
    if (!stored->denominator) {
        real_set(real, stored->large);
        return;
    }
    mpq_set_ui(real->rational, stored->numerator, stored->denominator);
    if (real->constant)
        real_set_rational(real, real->rational);
}

static void release(struct stored_real *stored)
{
    if (!stored->denominator) {
        real_destroy(stored->large);
        free(stored->large);
    }
}

struct box *box_store(const struct shape *shape)
{
    struct box *box = memory_resize(NULL, 1, sizeof *box);
    *box = (struct box){
        .corner = {store(&shape->corner[AXIS_X]), store(&shape->corner[AXIS_Y])},
        .width = store(&shape->width),
        .length = store(&shape->length),
        .name = shape->name,
        .upright = shape->upright,
    };
    return box;
}

void box_load(const struct box *box, struct shape *shape)
{
    load(&box->corner[AXIS_X], &shape->corner[AXIS_X]);
    load(&box->corner[AXIS_Y], &shape->corner[AXIS_Y]);
    load(&box->width, &shape->width);
    load(&box->length, &shape->length);
    shape->name = box->name;
    shape->upright = box->upright;
}

void box_free(struct box *box)
{
    release(&box->corner[AXIS_X]);
    release(&box->corner[AXIS_Y]);
    release(&box->width);
    release(&box->length);
    free(box);
}

enum order stored_compare_real(const struct stored_real *a, const struct real *b)
{
    if (!a->denominator)
        return real_compare(a->large, b);
    struct real value;
    real_init(&value);
    load(a, &value);
    enum order order = real_compare(&value, b);
    real_destroy(&value);
    return order;
}

enum order stored_compare(const struct stored_real *a, const struct stored_real *b)
{
    if (!b->denominator)
        return stored_compare_real(a, b->large);
    if (!a->denominator) {
        enum order reverse = stored_compare_real(b, a->large);
        return reverse == ORDER_UNDECIDED ? reverse : -reverse;
    }
    ufixed left = (ufixed)a->numerator * b->denominator;
    ufixed right = (ufixed)b->numerator * a->denominator;
    return left < right ? ORDER_LESS : left > right ? ORDER_GREATER : ORDER_EQUAL;
}
