#include "verify/tail.h"

#include "base/memory.h"

#include <inttypes.h>
#include <regex.h>

#define COLUMNS_MOST 4096
#define ROWS_MOST 65536
#define EPSILON_FORM "^[0-9](\\.[0-9]+)?(e[-+]?[0-9]{1,2})?$"

/* The tail lemma: with r = e^(dl), a box w by l holds the squares from n on, by step d, provided
 * n >= d (r + 1)/(2 (r - 1)) + 1/(w (1 - 1/r)). */
static bool box_holds_tail(const struct free_box *box, uint64_t n, uint64_t step)
{
    bool upright = length_below(&box->side[0], &box->side[1]);
    QUANTITY_RANGE(w);
    QUANTITY_RANGE(r);
    QUANTITY_RANGE(r_less_1);
    QUANTITY_RANGE(least);
    length_get(&box->side[!upright], w);
    length_get(&box->side[upright], r);
    mpfi_mul_ui(r, r, step);
    mpfi_exp(r, r);
    mpfi_sub_ui(r_less_1, r, 1);

    mpfi_add_ui(least, r, 1);
    mpfi_mul_ui(least, least, step);
    mpfi_div_ui(least, least, 2);
    mpfi_div(r, r, w);
    mpfi_add(least, least, r);
    mpfi_div(least, least, r_less_1);
    return !mpfi_has_zero(w) && mpfi_bounded_p(least) && mpfr_cmp_ui(&least->right, n) <= 0;
}

static bool check_box(struct source *source, struct space *space, uint64_t tail_from,
                      struct error *error)
{
    uint64_t name;
    struct free_box box;
    if (!source_number(source, &name, error))
        return false;
    if (!space_take(space, name, &box))
        return error_failed(error, "the tail goes in box %" PRIu64 ", which is not free", name);
    return box_holds_tail(&box, tail_from, space->family.step) ||
           error_failed(error, "the tail's box is too small for the pieces from %" PRIu64 " on",
                        tail_from);
}

/* A column of the strip is a box as long as `column`. Its rows take their heights from `room`,
 * which starts at 1, so the least room left gives the strip's width. */
static bool check_rows(struct source *source, struct family family, const struct length *column,
                       uint64_t columns, const struct verdict *verdict, mpfi_t width,
                       struct error *error)
{
    struct length room[COLUMNS_MOST], least = length_of_piece(1);
    for (size_t i = 0; i < columns; i++)
        room[i] = least;
    uint64_t rows, n = verdict->last + family.step;
    if (!source_number(source, &rows, error))
        return false;
    if (rows > ROWS_MOST)
        return error_failed(error, "the strip has more than %d rows", ROWS_MOST);
    for (uint64_t count, at; rows > 0; rows--, n += count * family.step) {
        if (!source_number(source, &count, error) || !source_number(source, &at, error))
            return false;
        if (at >= columns || count == 0 || count > (LENGTH_INDEX_END - n) / family.step)
            return error_failed(error, "the strip's row from piece %" PRIu64 " is out of range", n);
        struct length along = *column;
        if (!length_take(&along, n, count, family.step) ||
            !length_take(&room[at], n + family.oblong, 1, 1))
            return error_failed(error, "the strip's row from piece %" PRIu64 " does not fit", n);
        least = length_below(&room[at], &least) ? room[at] : least;
    }
    length_get(&least, width);
    mpfi_ui_sub(width, 1, width);
    return n == verdict->tail_from ||
           error_failed(error,
                        "the strip ends before piece %" PRIu64 ", but the tail starts at %" PRIu64,
                        n, verdict->tail_from);
}

/* Sets `area` to that of the strip. */
static bool check_strip(struct source *source, struct family family,
                        const struct quantity container[2], struct verdict *verdict, mpfi_t area,
                        struct error *error)
{
    uint64_t axis, columns;
    if (!source_number(source, &axis, error) || !source_number(source, &columns, error))
        return false;
    if (axis > 1 || columns == 0 || columns > COLUMNS_MOST)
        return error_failed(error, "the strip's axis or number of columns is out of range");
    struct quantity share;
    quantity_init(&share);
    mpq_set_ui(share.fraction, 1, columns);
    quantity_settle(&share);
    quantity_combine(&share, '*', &container[axis]);
    struct length column = length_of_quantity(&share);
    quantity_destroy(&share);

    if (!check_rows(source, family, &column, columns, verdict, area, error))
        return false;
    verdict->strip_along = axis ? 'y' : 'x';
    mpfr_abs(&area->right, &area->right, MPFR_RNDU); /* MPFI ends an interval at -0 */
    mpfr_snprintf(verdict->strip_width, VERDICT_NUMBER, "%.16RUe", &area->right);
    mpfi_mul(area, area, container[axis].range);
    return true;
}

/* Adds the container's area, and takes away that of all the pieces. */
static void add_spare_area(mpfi_t excess, struct family family, const struct quantity container[2])
{
    struct quantity area;
    quantity_init(&area);
    mpfi_mul(area.range, container[0].range, container[1].range);
    mpfi_add(excess, excess, area.range);
    if (family.oblong) {
        mpq_set_ui(area.fraction, 1, family.first);
        quantity_settle(&area);
    } else {
        quantity_set_tail(&area, family.first, family.step);
    }
    mpfi_sub(excess, excess, area.range);
    quantity_destroy(&area);
}

static bool check_epsilon(const char *claim, mpfi_srcptr excess, struct error *error)
{
    regex_t form;
    if (regcomp(&form, EPSILON_FORM, REG_EXTENDED | REG_NOSUB) != 0)
        memory_exhausted();
    bool readable = regexec(&form, claim, 0, NULL, 0) == 0;
    regfree(&form);
    if (!readable)
        return error_failed(error, "epsilon is not a number such as 6.5e-10");
    MPFR_DECL_INIT(epsilon, QUANTITY_PRECISION);
    mpfr_set_str(epsilon, claim, 10, MPFR_RNDD);
    char proved[VERDICT_NUMBER];
    mpfr_snprintf(proved, sizeof proved, "%.16RUe", &excess->right);
    return mpfr_lessequal_p(&excess->right, epsilon) ||
           error_failed(error, "epsilon is claimed to be %s, but only %s follows", claim, proved);
}

bool tail_check(struct source *source, struct space *space, const struct quantity container[2],
                struct verdict *verdict, struct error *error)
{
    QUANTITY_RANGE(excess);
    if (!check_box(source, space, verdict->tail_from, error) ||
        !check_strip(source, space->family, container, verdict, excess, error) ||
        !source_text(source, verdict->epsilon, VERDICT_NUMBER, error))
        return false;
    add_spare_area(excess, space->family, container);
    return check_epsilon(verdict->epsilon, excess, error);
}
