#include "cli/spot.h"

#include "base/memory.h"
#include "number/harmonic.h"

#include <csv.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#define PLACES 32

const char *const spot_names[SPOT_VALUES] = {"x", "y", "width", "height"};

void spot_in_row(struct spot *spot, const struct packing *packing, const struct row *row,
                 uint32_t index)
{
    enum axis along = row->upright, across = !along;
    uint64_t oblong = packing_oblong(packing), offset = index * packing->step;
    uint64_t first_along = row->n + (row->long_across ? oblong : 0);
    uint64_t first_across = row->n + (row->long_across ? 0 : oblong);
    fixed one = (fixed)1 << packing->bits, values[SPOT_VALUES];
    /* One sum from the row's start, since adding piece after piece would add their errors too. */
    values[SPOT_X + along] =
        row->corner[along] + harmonic_sum(packing->bits, first_along, index, packing->step).low;
    values[SPOT_X + across] = row->corner[across];
    values[SPOT_WIDTH + along] = one / (first_along + offset);
    values[SPOT_WIDTH + across] = one / (first_across + offset);
    spot->n = row->n + offset;
    for (int i = 0; i < SPOT_VALUES; i++)
        fixed_format(spot->values[i], values[i], packing->bits, PLACES);
}

char *spot_format(const struct packing *packing, const struct real *length)
{
    /* Ten bits are three decimal places. */
    int finer = packing->bits - 126;
    return real_format(length, PLACES + (finer > 0 ? finer * 3 / 10 : 0));
}

void spot_of_placement(struct spot *spot, const struct packing *packing,
                       const struct placement *placement)
{
    spot->n = placement->n;
    for (int i = 0; i < SPOT_VALUES; i++) {
        char *text = spot_format(packing, i < SPOT_WIDTH ? &placement->corner[i]
                                                         : &placement->extent[i - SPOT_WIDTH]);
        snprintf(spot->values[i], FIXED_TEXT, "%s", text);
        free(text);
    }
}

static bool has_names(const struct packing *packing)
{
    return packing->list && piece_list_has_names(packing->list);
}

void spot_write_csv_header(const struct packing *packing, FILE *stream)
{
    fputs("n", stream);
    for (int i = 0; i < SPOT_VALUES; i++)
        fprintf(stream, ",%s", spot_names[i]);
    fputs(has_names(packing) ? ",name\n" : "\n", stream);
}

static bool starts_formula(const char *text)
{
    static const char *const signs[] = {"=", "+", "-", "@", "＝", "＋", "－", "＠"};
    text += strspn(text, " \t\r\n\"");
    for (size_t i = 0; i < COUNT_OF(signs); i++)
        if (strncmp(text, signs[i], strlen(signs[i])) == 0)
            return true;
    return false;
}

/* An apostrophe makes a spreadsheet take a cell as text. One that splits at semicolons or tabs
 * starts a cell after each of those too, quoted or not. */
static void write_name(const char *name, FILE *stream)
{
    char *safe = memory_new(2 * strlen(name) + 1, 1), *end = safe;
    for (const char *c = name; *c; c++) {
        if ((c == name || strchr(";\t\r\n", c[-1])) && starts_formula(c))
            *end++ = '\'';
        *end++ = *c;
    }
    if (strpbrk(safe, ",;\"\t\r\n"))
        csv_fwrite(stream, safe, strlen(safe));
    else
        fputs(safe, stream);
    free(safe);
}

void spot_write_csv(const struct spot *spot, const struct packing *packing, FILE *stream)
{
    fprintf(stream, "%" PRIu64 ",%s,%s,%s,%s", spot->n, spot->values[SPOT_X], spot->values[SPOT_Y],
            spot->values[SPOT_WIDTH], spot->values[SPOT_HEIGHT]);
    if (has_names(packing)) {
        putc(',', stream);
        write_name(piece_list_name(packing->list, spot->n), stream);
    }
    putc('\n', stream);
}
