#include "verify/fit_claim.h"

#include "base/u64.h"
#include "verify/excess.h"

#include <inttypes.h>
#include <string.h>

/* Whether a box W by L holds any squares of side at most s = 1/n and of this area: that is, whether
 * both sides reach s, and the area is at most (W - s)(L - s). */
static bool shelves_hold(struct free_box box, uint64_t n, limb_pair area)
{
    if (area == 0)
        return true;
    QUANTITY_RANGE(room);
    QUANTITY_RANGE(part);
    mpfi_set_ui(room, 1);
    for (int axis = 0; axis < 2; axis++) {
        if (!length_take(&box.side[axis], n, 1, 1))
            return false;
        length_get(&box.side[axis], part);
        mpfi_mul(room, room, part);
    }
    mpfi_mul_2ui(room, room, LENGTH_COARSE_PLACES);
    mpfi_set_z(part, U64_MPZ((uint64_t)(area >> 64)));
    mpfi_mul_2ui(part, part, 64);
    mpfi_add_z(part, part, U64_MPZ((uint64_t)area));
    return mpfr_lessequal_p(&part->right, &room->left);
}

/* Lemma C. The shelves' box is taken before the others are counted, so it gives no cells. */
static bool check_fit(struct reader *reader, struct free_space *space, struct verdict *verdict,
                      struct error *error)
{
    uint64_t step = space->family.step;
    uint64_t next = verdict->last + step, end = verdict->tail_from;
    if (end < next || end >= CELL_INDEX_END || (end - next) % step != 0)
        return error_failed(error, "the tail cannot start at %" PRIu64, end);
    uint64_t name;
    if (!reader_number(reader, &name, error))
        return false;
    struct free_box shelves = {0};
    if (name != STATED_CONTAINER && !free_space_take(space, name, &shelves))
        return error_failed(error, "the shelves go in box %" PRIu64 ", which is not free", name);
    free_space_count_all(space);
    if (!shelves_hold(shelves, next, cell_count_left_over(space->cells, next, end, step)))
        return error_failed(
            error, "the free boxes are not proved to hold the pieces up to %" PRIu64, end - step);
    verdict->fit_through = end - step;
    return true;
}

/* Lemma B: with r = e^(dl) and c = d (r + 1)/(2 (r - 1)), a strip of length l holds the squares
 * from n > c on. Its rows after the first are together at most 1/((n - c)(r - 1)) high, and all
 * its rows at most r times that. */
static bool find_heights(const struct quantity *side, uint64_t n, uint64_t step, mpfi_t all_rows,
                         mpfi_t later_rows)
{
    struct length length = length_of_quantity(side);
    QUANTITY_RANGE(r);
    length_get(&length, r);
    mpfi_mul_z(r, r, U64_MPZ(step));
    mpfi_exp(r, r);

    /* (n - c)(r - 1) is n (r - 1) - d (r + 1)/2. */
    QUANTITY_RANGE(part);
    mpfi_add_ui(part, r, 1);
    mpfi_mul_z(part, part, U64_MPZ(step));
    mpfi_div_ui(part, part, 2);
    mpfi_sub_ui(later_rows, r, 1);
    mpfi_mul_z(later_rows, later_rows, U64_MPZ(n));
    mpfi_sub(later_rows, later_rows, part);
    if (mpfr_sgn(&later_rows->left) <= 0)
        return false;
    mpfi_inv(later_rows, later_rows);
    mpfi_mul(all_rows, later_rows, r);
    return true;
}

/* The margin around a square container has two arms. One takes the strip's first row, which is
 * 1/n high, and the other its later rows. */
static void write_side_excess(struct verdict *verdict, struct quantity *later_rows)
{
    struct quantity first_row;
    quantity_init(&first_row);
    quantity_set_inverse(&first_row, verdict->tail_from);
    quantity_keep_greater(later_rows, &first_row);
    excess_write_upper_bound(verdict->side_excess, later_rows);
    quantity_destroy(&first_row);
}

static bool check_strip(struct reader *reader, struct stated_family family,
                        const struct quantity container[2], struct verdict *verdict,
                        struct error *error)
{
    uint64_t axis;
    if (!reader_number(reader, &axis, error))
        return false;
    if (axis > 1)
        return error_failed(error, "the strip's axis is out of range");
    struct quantity all_rows, later_rows;
    quantity_init(&all_rows);
    quantity_init(&later_rows);
    all_rows.exact = later_rows.exact = false;
    bool valid = find_heights(&container[axis], verdict->tail_from, family.step, all_rows.range,
                              later_rows.range);
    if (valid)
        valid = excess_check(reader, family, container, (int)axis, &all_rows, verdict, error);
    else
        error_set(error, STATUS_FAILED, "the strip is too short for the pieces from %" PRIu64 " on",
                  verdict->tail_from);
    if (valid && strcmp(verdict->container[0], verdict->container[1]) == 0)
        write_side_excess(verdict, &later_rows);
    quantity_destroy(&all_rows);
    quantity_destroy(&later_rows);
    return valid;
}

bool fit_claim_check(struct reader *reader, struct free_space *space,
                     const struct quantity container[2], struct verdict *verdict,
                     struct error *error)
{
    return check_fit(reader, space, verdict, error) &&
           check_strip(reader, space->family, container, verdict, error);
}
