#include "input/piece_row.h"

#include "base/u64.h"
#include "input/size_text.h"

#include <string.h>

void piece_row_init(struct piece_row *row)
{
    *row = (struct piece_row){0};
    mpq_inits(row->sides[0], row->sides[1], row->number, NULL);
}

void piece_row_destroy(struct piece_row *row)
{
    mpq_clears(row->sides[0], row->sides[1], row->number, NULL);
}

static bool read_side(struct table *table, const char *text, size_t size, mpq_t side,
                      struct error *error)
{
    if (!table_length(table, table_line(table), text, size, side, error))
        return false;
    if (mpq_sgn(side) <= 0)
        return table_fail(table, error, "a side must be more than zero, not %.*s", (int)size, text);
    /* mpz_sizeinbase may count one too many. */
    if (mpz_sizeinbase(mpq_numref(side), 10) > PIECE_MOST_DIGITS + 1 ||
        mpz_sizeinbase(mpq_denref(side), 10) > PIECE_MOST_DIGITS + 1)
        return table_fail(table, error,
                          "a side, as a fraction, may have %d digits above the line and below it",
                          PIECE_MOST_DIGITS);
    return true;
}

bool piece_row_read_size(struct piece_row *row, struct table *table, const char *text,
                         struct error *error)
{
    const char *second, *times = size_text_times(text, &second);
    if (times)
        return read_side(table, text, (size_t)(times - text), row->sides[0], error) &&
               read_side(table, second, strlen(second), row->sides[1], error);
    if (!read_side(table, text, strlen(text), row->sides[0], error))
        return false;
    mpq_set(row->sides[1], row->sides[0]);
    return true;
}

bool piece_row_read_sides(struct piece_row *row, struct table *table, const int cells[2],
                          struct error *error)
{
    for (int i = 0; i < 2; i++) {
        const char *text = table_cell(table, cells[i]);
        if (!*text)
            return table_fail_empty(table, cells[i], error);
        if (cells[1] < 0)
            return piece_row_read_size(row, table, text, error);
        if (!read_side(table, text, strlen(text), row->sides[i], error))
            return false;
    }
    return true;
}

bool piece_row_read_quantity(struct piece_row *row, struct table *table, int cell,
                             struct error *error)
{
    const char *text = table_cell(table, cell);
    row->quantity = 1;
    if (!*text)
        return true;
    if (!table_number(table, cell, row->number, error))
        return false;
    if (mpq_sgn(row->number) < 0 || mpz_cmp_ui(mpq_denref(row->number), 1) != 0 ||
        mpq_cmp_ui(row->number, PIECE_MOST_QUANTITY, 1) > 0)
        return table_refuse(table, error,
                            "a quantity must be a whole number from 0 to 10,000,000, not %.60s",
                            text);
    row->quantity = u64_from_mpz(mpq_numref(row->number));
    return true;
}

bool piece_row_add_name(struct piece_row *row, const struct table *table, const char *text,
                        size_t size, struct error *error)
{
    size_t used = strlen(row->name);
    const char *space = used && size ? " " : "";
    if (used + strlen(space) + size > PIECE_MOST_NAME)
        return table_fail(table, error, "a name may have %d bytes", PIECE_MOST_NAME);
    char *end = stpcpy(row->name + used, space);
    memcpy(end, text, size);
    end[size] = '\0';
    return true;
}
