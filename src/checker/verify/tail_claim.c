#include "verify/tail_claim.h"

#include "base/memory.h"
#include "base/u64.h"
#include "verify/excess.h"

#include <inttypes.h>
#include <stdlib.h>

#define COLUMNS_MOST 4096
#define ROWS_MOST 65536

/* The pieces between the run and the tail lie in columns of equal length. */
struct strip_claim {
    struct length column;
    uint64_t column_count;
    struct quantity *heights; /* of the rows stacked in each column */
};

/* Lemma B: with r = e^(dl), a box w by l holds the squares from n on, by step d, provided
 * n >= d (r + 1)/(2 (r - 1)) + 1/(w (1 - 1/r)), which is (d (r + 1)/2 + r/w)/(r - 1). */
static bool box_holds_tail(const struct free_box *box, uint64_t n, uint64_t step)
{
    const struct length *x = &box->side[0], *y = &box->side[1];
    bool upright = length_below(x, y);
    QUANTITY_RANGE(w);
    QUANTITY_RANGE(l);
    length_get(upright ? x : y, w);
    length_get(upright ? y : x, l);
    if (mpfi_has_zero(w))
        return false;

    QUANTITY_RANGE(r);
    mpfi_mul_z(r, l, U64_MPZ(step));
    mpfi_exp(r, r);

    QUANTITY_RANGE(least);
    QUANTITY_RANGE(part);
    mpfi_add_ui(least, r, 1);
    mpfi_mul_z(least, least, U64_MPZ(step));
    mpfi_div_ui(least, least, 2);
    mpfi_div(part, r, w);
    mpfi_add(least, least, part);
    mpfi_sub_ui(part, r, 1);
    mpfi_div(least, least, part);
    return mpfi_bounded_p(least) && mpfr_cmp_z(&least->right, U64_MPZ(n)) <= 0;
}

static bool check_box(struct reader *reader, struct free_space *space, uint64_t tail_from,
                      struct error *error)
{
    uint64_t name;
    struct free_box box;
    if (!reader_number(reader, &name, error))
        return false;
    if (!free_space_take(space, name, &box))
        return error_failed(error, "the tail goes in box %" PRIu64 ", which is not free", name);
    if (!box_holds_tail(&box, tail_from, space->family.step))
        return error_failed(error, "the tail's box is too small for the pieces from %" PRIu64 " on",
                            tail_from);
    return true;
}

static void add_inverse(struct quantity *sum, uint64_t n)
{
    struct quantity inverse;
    quantity_init(&inverse);
    quantity_set_inverse(&inverse, n);
    quantity_add(sum, &inverse);
    quantity_destroy(&inverse);
}

/* Proves that each row is no longer than a column, and stacks it there. */
static bool check_strip_rows(struct reader *reader, struct stated_family family,
                             struct strip_claim *strip, const struct verdict *verdict,
                             struct error *error)
{
    uint64_t rows;
    if (!reader_number(reader, &rows, error))
        return false;
    if (rows > ROWS_MOST)
        return error_failed(error, "the strip has more than %d rows", ROWS_MOST);
    uint64_t n = verdict->last + family.step;
    for (uint64_t i = 0; i < rows; i++) {
        uint64_t count, column;
        if (!reader_number(reader, &count, error) || !reader_number(reader, &column, error))
            return false;
        uint64_t most = (LENGTH_INDEX_END - n) / family.step;
        if (column >= strip->column_count || count == 0 || count > most)
            return error_failed(error, "the strip's row from piece %" PRIu64 " is out of range", n);
        struct length along = strip->column;
        if (!length_take(&along, n, count, family.step))
            return error_failed(error, "the strip's row from piece %" PRIu64 " does not fit", n);
        add_inverse(&strip->heights[column], n + family.oblong);
        n += count * family.step;
    }
    if (n != verdict->tail_from)
        return error_failed(
            error, "the strip ends before piece %" PRIu64 ", but the tail starts at %" PRIu64, n,
            verdict->tail_from);
    return true;
}

static struct length column_length(const struct quantity *side, uint64_t column_count)
{
    struct quantity share;
    quantity_init(&share);
    quantity_set_inverse(&share, column_count);
    quantity_multiply(&share, side);
    struct length length = length_of_quantity(&share);
    quantity_destroy(&share);
    return length;
}

/* Reads the strip, and the epsilon that must follow from it. */
static bool check_strip(struct reader *reader, struct stated_family family,
                        const struct quantity container[2], struct verdict *verdict,
                        struct error *error)
{
    uint64_t axis, columns;
    if (!reader_number(reader, &axis, error) || !reader_number(reader, &columns, error))
        return false;
    if (axis > 1 || columns == 0 || columns > COLUMNS_MOST)
        return error_failed(error, "the strip's axis or number of columns is out of range");
    struct strip_claim strip = {
        .column = column_length(&container[axis], columns),
        .column_count = columns,
        .heights = memory_new(columns, sizeof *strip.heights),
    };
    for (uint64_t i = 0; i < columns; i++)
        quantity_init(&strip.heights[i]);
    bool valid = check_strip_rows(reader, family, &strip, verdict, error);

    struct quantity width;
    quantity_init(&width);
    for (uint64_t i = 0; i < columns; i++) {
        quantity_keep_greater(&width, &strip.heights[i]);
        quantity_destroy(&strip.heights[i]);
    }
    free(strip.heights);
    valid = valid && excess_check(reader, family, container, (int)axis, &width, verdict, error);
    quantity_destroy(&width);
    return valid;
}

bool tail_claim_check(struct reader *reader, struct free_space *space,
                      const struct quantity container[2], struct verdict *verdict,
                      struct error *error)
{
    return check_box(reader, space, verdict->tail_from, error) &&
           check_strip(reader, space->family, container, verdict, error);
}
