#include "pack/exact_box.h"

#include "base/memory.h"
#include "base/u64.h"

#include <stdlib.h>

/* About what the C library adds to each block. A large real has five. */
#define BLOCK_OVERHEAD ((size_t)16)

void rectangle_init(struct rectangle *rectangle)
{
    for (int axis = 0; axis < 2; axis++) {
        real_init(&rectangle->corner[axis]);
        real_init(&rectangle->extent[axis]);
    }
}

void rectangle_destroy(struct rectangle *rectangle)
{
    for (int axis = 0; axis < 2; axis++) {
        real_destroy(&rectangle->corner[axis]);
        real_destroy(&rectangle->extent[axis]);
    }
}

static bool is_large(const struct stored_real *stored)
{
    return !stored->denominator;
}

static struct stored_real store(const struct real *real)
{
    mpz_srcptr top = mpq_numref(real->rational);
    mpz_srcptr bottom = mpq_denref(real->rational);
    if (!real->constant && u64_fits(top) && u64_fits(bottom))
        return (struct stored_real){.numerator = u64_from_mpz(top),
                                    .denominator = u64_from_mpz(bottom)};
    struct real *large = memory_new(1, sizeof *large);
    real_init(large);
    real_set(large, real);
    return (struct stored_real){.large = large};
}

static void load(const struct stored_real *stored, struct real *real)
{
    if (is_large(stored)) {
        real_set(real, stored->large);
        return;
    }
    u64_to_mpq(real->rational, stored->numerator, stored->denominator);
    if (real->constant)
        real_set_rational(real, real->rational);
}

static void release(struct stored_real *stored)
{
    if (is_large(stored)) {
        real_destroy(stored->large);
        free(stored->large);
    }
}

static size_t extra_bytes(const struct stored_real *stored)
{
    if (!is_large(stored))
        return 0;
    mpq_srcptr rational = stored->large->rational;
    size_t limbs = mpz_size(mpq_numref(rational)) + mpz_size(mpq_denref(rational));
    return sizeof *stored->large + limbs * sizeof(mp_limb_t) + 5 * BLOCK_OVERHEAD;
}

struct stored_box *stored_box_create(const struct exact_box *box)
{
    const struct rectangle *rectangle = &box->rectangle;
    struct stored_box *stored = memory_resize(NULL, 1, sizeof *stored);
    *stored = (struct stored_box){
        .corner = {store(&rectangle->corner[AXIS_X]), store(&rectangle->corner[AXIS_Y])},
        .width = store(&rectangle->extent[axis_across(box->upright)]),
        .length = store(&rectangle->extent[axis_along(box->upright)]),
        .name = box->name,
        .upright = box->upright,
    };
    return stored;
}

void stored_box_load(const struct stored_box *stored, struct exact_box *box)
{
    struct rectangle *rectangle = &box->rectangle;
    load(&stored->corner[AXIS_X], &rectangle->corner[AXIS_X]);
    load(&stored->corner[AXIS_Y], &rectangle->corner[AXIS_Y]);
    load(&stored->width, &rectangle->extent[axis_across(stored->upright)]);
    load(&stored->length, &rectangle->extent[axis_along(stored->upright)]);
    box->name = stored->name;
    box->upright = stored->upright;
}

void stored_box_free(struct stored_box *stored)
{
    release(&stored->corner[AXIS_X]);
    release(&stored->corner[AXIS_Y]);
    release(&stored->width);
    release(&stored->length);
    free(stored);
}

size_t stored_box_bytes(const struct stored_box *stored)
{
    return sizeof *stored + BLOCK_OVERHEAD + extra_bytes(&stored->corner[AXIS_X]) +
           extra_bytes(&stored->corner[AXIS_Y]) + extra_bytes(&stored->width) +
           extra_bytes(&stored->length);
}

static bool is_small_fraction(struct keyed_length length)
{
    return length.stored && !is_large(length.stored);
}

/* A small fraction is loaded into `scratch`. */
static const struct real *as_real(struct keyed_length length, struct real *scratch)
{
    if (!length.stored)
        return length.real;
    if (is_large(length.stored))
        return length.stored->large;
    load(length.stored, scratch);
    return scratch;
}

enum order length_compare_exactly(struct keyed_length a, struct keyed_length b)
{
    if (is_small_fraction(a) && is_small_fraction(b)) {
        ufixed left = (ufixed)a.stored->numerator * b.stored->denominator;
        ufixed right = (ufixed)b.stored->numerator * a.stored->denominator;
        if (left == right)
            return ORDER_EQUAL;
        return left < right ? ORDER_LESS : ORDER_GREATER;
    }
    /* At most one of the two needs it. */
    struct real scratch;
    real_init(&scratch);
    enum order order = real_compare(as_real(a, &scratch), as_real(b, &scratch));
    real_destroy(&scratch);
    return order;
}

bool sides_are_wider(struct sides a, struct sides b)
{
    /* This decides no placement, so the run's own count is left alone. */
    uint64_t undecided = 0;
    enum order order = length_compare(a.width, b.width, &undecided);
    if (order != ORDER_LESS && order != ORDER_GREATER)
        order = length_compare(a.length, b.length, &undecided);
    if (order != ORDER_LESS && order != ORDER_GREATER)
        return a.name < b.name;
    return order == ORDER_GREATER;
}
