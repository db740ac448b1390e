#include "input/piece_size.h"

#include "base/memory.h"
#include "input/numeral.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

bool piece_size_note_unit(struct piece_row *row, const char *unit, struct error *error)
{
    if (!unit || !*unit)
        return true;
    if (!row->unit)
        row->unit = unit;
    return strcmp(unit, row->unit) == 0 ||
           table_fail(row->table, error, "sizes are in both %s and %s; use one unit", row->unit,
                      unit);
}

/* A copy of the first `size` bytes without the unit that may end them. The caller frees it. */
static char *without_unit(const char *text, size_t size, const char **unit)
{
    char *copy = memcpy(memory_new(size + 1, 1), text, size);
    while (size && copy[size - 1] == ' ')
        copy[--size] = '\0';
    *unit = NULL;
    if (size && isdigit((unsigned char)copy[size - 1]))
        return copy;
    for (size_t at = 1; at < size && !*unit; at++)
        if (!isalpha((unsigned char)copy[at - 1]) && !isdigit((unsigned char)copy[at]) &&
            (*unit = numeral_unit(copy + at)))
            copy[at - (copy[at - 1] == ' ')] = '\0';
    return copy;
}

bool piece_size_is_length(const char *text, size_t size)
{
    const char *unit;
    char *number = without_unit(text, size, &unit);
    bool is = numeral_is(number);
    free(number);
    return is;
}

static bool read_side(struct piece_row *row, const char *text, size_t size, mpq_t side,
                      struct error *error)
{
    const char *unit;
    char *number = without_unit(text, size, &unit);
    bool read = table_parse_number(row->table, number, side, error) &&
                piece_size_note_unit(row, unit, error);
    if (read && mpq_sgn(side) <= 0)
        read = table_fail(row->table, error, "a side must be more than zero, not %.60s", number);
    /* mpz_sizeinbase may count one too many. */
    if (read && (mpz_sizeinbase(mpq_numref(side), 10) > PIECE_MOST_DIGITS + 1 ||
                 mpz_sizeinbase(mpq_denref(side), 10) > PIECE_MOST_DIGITS + 1))
        read = table_fail(row->table, error,
                          "a side, as a fraction, may have %d digits above the "
                          "line and below it",
                          PIECE_MOST_DIGITS);
    free(number);
    return read;
}

bool piece_size_read(struct piece_row *row, const char *text, struct error *error)
{
    size_t sign;
    const char *times = numeral_find_times(text, &sign);
    if (!read_side(row, text, times ? (size_t)(times - text) : strlen(text), row->sides[0], error))
        return false;
    mpq_set(row->sides[1], row->sides[0]);
    const char *second = times ? times + sign + strspn(times + sign, " ") : NULL;
    return !second || read_side(row, second, strlen(second), row->sides[1], error);
}

bool piece_size_read_cells(struct piece_row *row, const int cells[2], struct error *error)
{
    for (int i = 0; i < 2; i++) {
        const char *text = table_cell(row->table, cells[i]);
        if (!*text)
            return table_number(row->table, cells[i], row->sides[i], error);
        if (cells[1] < 0)
            return piece_size_read(row, text, error);
        if (!read_side(row, text, strlen(text), row->sides[i], error))
            return false;
    }
    return true;
}

const char *piece_size_find(const char *text)
{
    size_t sign;
    const char *times = numeral_find_times(text, &sign);
    if (!times || !piece_size_is_length(times + sign, strlen(times + sign)))
        return NULL;
    for (const char *start = text; start < times; start += strcspn(start, " ") + 1) {
        if (piece_size_is_length(start, (size_t)(times - start)))
            return start;
        if (isdigit((unsigned char)*text))
            break;
    }
    return NULL;
}
