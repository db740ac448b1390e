#include "proof/bound.h"

#include "base/u64.h"

#include <inttypes.h>
#include <mpfr.h>
#include <stdio.h>
#include <stdlib.h>

#define PRECISION 192
#define SPARE_PLACES 50
#define TAIL_FROM_MOST (UINT64_C(1) << 50)

bool bound_applies(const struct problem *problem, struct error *error)
{
    if (problem->algorithm != ALGORITHM_PAULHUS)
        return error_usage(error, "a bound is for Paulhus's rules, not for Slack-Pack; use pack");
    if (problem->pieces.unit_fractions)
        return true;
    return error_usage(error, "a bound is for the endless pieces of the three problems, not for "
                              "--pieces; use pack");
}

bool bound_last(const struct problem *problem, uint64_t placed, uint64_t *last)
{
    if (placed == 0)
        return false;
    *last = problem_index(problem, placed);
    return turn_order_highest(&problem->order, placed) == *last;
}

/* Exact, for a value that is not negative. */
static void set_fixed(mpfr_t result, fixed value, int bits)
{
    mpfr_set_z_2exp(result, U64_MPZ((uint64_t)(value >> 64)), 64, MPFR_RNDN);
    mpfr_add_z(result, result, U64_MPZ((uint64_t)value), MPFR_RNDN);
    mpfr_div_2si(result, result, bits, MPFR_RNDN);
}

/* Lemma B's least index, rounded up. With g = e^(dl) - 1 it is d/2 + d/g + (1 + 1/g)/w. */
static uint64_t lemma_threshold(const struct problem *problem, fixed width, fixed length)
{
    MPFR_DECL_INIT(inverse, PRECISION);
    MPFR_DECL_INIT(w, PRECISION);
    MPFR_DECL_INIT(threshold, PRECISION);
    /* A checker has its own lower bounds for the sides, so ours give a little away. */
    set_fixed(w, width - (width >> 60), problem->bits);
    set_fixed(inverse, length - (length >> 60), problem->bits);
    mpfr_mul_z(inverse, inverse, U64_MPZ(problem->pieces.step), MPFR_RNDD);
    mpfr_expm1(inverse, inverse, MPFR_RNDD);
    mpfr_ui_div(inverse, 1, inverse, MPFR_RNDU);

    mpfr_add_ui(threshold, inverse, 1, MPFR_RNDU);
    mpfr_div(threshold, threshold, w, MPFR_RNDU);
    mpfr_add_d(inverse, inverse, 0.5, MPFR_RNDU);
    mpfr_mul_z(inverse, inverse, U64_MPZ(problem->pieces.step), MPFR_RNDU);
    mpfr_add(threshold, threshold, inverse, MPFR_RNDU);
    return mpfr_get_uj(threshold, MPFR_RNDU);
}

/* The container's area less that of all the pieces, rounded up; 0 in the paper's problems. */
static void spare_area(mpfr_t spare, const struct problem *problem)
{
    struct real area;
    real_init(&area);
    problem_spare_area(problem, &area);
    char *digits = real_format(&area, SPARE_PLACES);
    mpfr_set_str(spare, digits, 10, MPFR_RNDU);
    /* Far more than the places left out, and than a checker's own rounding. */
    mpfr_add_d(spare, spare, 1e-40, MPFR_RNDU);
    free(digits);
    real_destroy(&area);
}

static void find_epsilon(struct bound *bound, const struct problem *problem)
{
    MPFR_DECL_INIT(epsilon, PRECISION);
    MPFR_DECL_INIT(length, PRECISION);
    MPFR_DECL_INIT(width, PRECISION);
    spare_area(epsilon, problem);
    set_fixed(length, bound->strip.length + 2, problem->bits);
    set_fixed(width, bound->strip.width, problem->bits);
    mpfr_fma(epsilon, length, width, epsilon, MPFR_RNDU);
    bound->epsilon = mpfr_get_d(epsilon, MPFR_RNDU);
    mpfr_snprintf(bound->epsilon_text, BOUND_TEXT, "%.16RUe", epsilon);
    bound->strip_width = mpfr_get_d(width, MPFR_RNDU);

    const struct real *other = &problem->container[!bound->strip.along];
    set_fixed(length, real_to_fixed(other, problem->bits) + 2, problem->bits);
    mpfr_add(length, length, width, MPFR_RNDU);
    mpfr_fma(epsilon, length, width, epsilon, MPFR_RNDU);
    bound->gnomon_epsilon = mpfr_get_d(epsilon, MPFR_RNDU);
}

bool bound_compute(struct bound *bound, const struct problem *problem, uint64_t last, fixed width,
                   fixed length, struct error *error)
{
    if (!bound_applies(problem, error))
        return false;
    uint64_t next = last + problem->pieces.step;
    bool wide = width > ((fixed)1 << problem->bits) / (last + BOUND_NARROWEST);
    uint64_t threshold = wide ? lemma_threshold(problem, width, length) : UINT64_MAX;
    if (threshold >= TAIL_FROM_MOST)
        return error_usage(error,
                           "no bound: the widest box left after piece %" PRIu64
                           " is too small for a tail; try a larger container",
                           last);
    bound->last = last;
    bound->tail_from = next;
    /* With a step of 2, this rounds the threshold up to an odd piece. */
    if (threshold > next)
        bound->tail_from = threshold + (threshold - next) % problem->pieces.step;
    if (!strip_lay(&bound->strip, problem, next, bound->tail_from))
        return error_usage(error,
                           "no bound: pieces %" PRIu64 " to %" PRIu64
                           " do not fit in a strip along the container; pack more pieces",
                           next, bound->tail_from - problem->pieces.step);
    find_epsilon(bound, problem);
    return true;
}

/* Lemma B, solved for the width of a box of this length. With g = e^(dl) - 1, the rows after the
 * first need 1/(g (from - c)), where c = d/2 + d/g, and all the rows need 1 + g times that. */
static bool tail_widths(const struct problem *problem, enum axis along, uint64_t from,
                        mpfr_t all_rows, mpfr_t later_rows)
{
    MPFR_DECL_INIT(inverse, PRECISION);
    MPFR_DECL_INIT(beyond, PRECISION);
    set_fixed(inverse, real_to_fixed(&problem->container[along], problem->bits), problem->bits);
    mpfr_mul_z(inverse, inverse, U64_MPZ(problem->pieces.step), MPFR_RNDD);
    mpfr_expm1(inverse, inverse, MPFR_RNDD);
    mpfr_ui_div(inverse, 1, inverse, MPFR_RNDU);

    mpfr_add_d(beyond, inverse, 0.5, MPFR_RNDU);
    mpfr_mul_z(beyond, beyond, U64_MPZ(problem->pieces.step), MPFR_RNDU);
    mpfr_z_sub(beyond, U64_MPZ(from), beyond, MPFR_RNDD);
    if (mpfr_sgn(beyond) <= 0)
        return false;
    mpfr_div(later_rows, inverse, beyond, MPFR_RNDU);
    mpfr_add_ui(all_rows, inverse, 1, MPFR_RNDU);
    mpfr_div(all_rows, all_rows, beyond, MPFR_RNDU);
    return true;
}

/* Rounded up. */
static void set_side(mpfr_t side, const struct problem *problem, enum axis axis)
{
    set_fixed(side, real_to_fixed(&problem->container[axis], problem->bits) + 2, problem->bits);
}

/* In a square container, one arm of the margin takes the first row, and the other the later rows.
 */
static void find_gnomon(struct tail_strip *strip, const struct problem *problem, uint64_t from,
                        const mpfr_t later_rows)
{
    MPFR_DECL_INIT(width, PRECISION);
    MPFR_DECL_INIT(length, PRECISION);
    MPFR_DECL_INIT(epsilon, PRECISION);
    mpfr_set_z(width, U64_MPZ(from), MPFR_RNDD);
    mpfr_ui_div(width, 1, width, MPFR_RNDU);
    mpfr_max(width, width, later_rows, MPFR_RNDU);
    strip->gnomon_width = mpfr_get_d(width, MPFR_RNDU);

    set_side(length, problem, AXIS_X);
    set_side(epsilon, problem, AXIS_Y);
    mpfr_add(length, length, epsilon, MPFR_RNDU);
    mpfr_add(length, length, width, MPFR_RNDU);
    spare_area(epsilon, problem);
    mpfr_fma(epsilon, length, width, epsilon, MPFR_RNDU);
    strip->gnomon_epsilon = mpfr_get_d(epsilon, MPFR_RNDU);
}

bool bound_tail_strip(struct tail_strip *strip, const struct problem *problem, uint64_t from)
{
    MPFR_DECL_INIT(width, PRECISION);
    MPFR_DECL_INIT(later_rows, PRECISION);
    MPFR_DECL_INIT(length, PRECISION);
    MPFR_DECL_INIT(epsilon, PRECISION);
    bool found = false;
    for (enum axis along = AXIS_X; along <= AXIS_Y; along++) {
        if (!tail_widths(problem, along, from, width, later_rows))
            continue;
        set_side(length, problem, along);
        spare_area(epsilon, problem);
        mpfr_fma(epsilon, length, width, epsilon, MPFR_RNDU);
        if (found && mpfr_get_d(epsilon, MPFR_RNDU) >= strip->epsilon)
            continue;
        found = true;
        strip->along = along;
        strip->width = mpfr_get_d(width, MPFR_RNDU);
        strip->epsilon = mpfr_get_d(epsilon, MPFR_RNDU);
        mpfr_snprintf(strip->epsilon_text, BOUND_TEXT, "%.16RUe", epsilon);
        find_gnomon(strip, problem, from, later_rows);
    }
    return found;
}

char *bound_format(char text[static BOUND_TEXT], double value, int digits)
{
    MPFR_DECL_INIT(exact, 53);
    mpfr_set_d(exact, value, MPFR_RNDU);
    mpfr_snprintf(text, BOUND_TEXT, "%.*RUe", digits - 1, exact);
    return text;
}
