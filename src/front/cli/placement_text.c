#include "cli/placement_text.h"

#include "base/memory.h"

#include <csv.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#define PLACES 32

const char *const placement_names[PLACEMENT_VALUES] = {"x", "y", "width", "height"};

static void describe_in_row(struct placement_text *text, const struct problem *problem,
                            const struct row *row, uint32_t k)
{
    const struct pieces *pieces = &problem->pieces;
    const struct pieces_functions *functions = pieces->functions;
    enum axis along = axis_along(row->upright);
    enum axis across = axis_across(row->upright);
    enum dimension side_along = row_dimension(row->long_across, false);
    enum dimension side_across = row_dimension(row->long_across, true);
    fixed values[PLACEMENT_VALUES];
    /* One sum from the row's start, since adding piece after piece would add their errors too. */
    values[PLACEMENT_X + along] =
        row->corner[along] + functions->span(pieces, problem->bits, row->n, k, side_along);
    values[PLACEMENT_X + across] = row->corner[across];
    values[PLACEMENT_WIDTH + along] = functions->extent(pieces, problem->bits, text->n, side_along);
    values[PLACEMENT_WIDTH + across] =
        functions->extent(pieces, problem->bits, text->n, side_across);
    for (int i = 0; i < PLACEMENT_VALUES; i++)
        fixed_format(text->values[i], values[i], problem->bits, PLACES);
}

char *placement_format(const struct problem *problem, const struct real *length)
{
    /* Ten bits are three decimal places. */
    int finer = problem->bits - 126;
    return real_format(length, PLACES + (finer > 0 ? finer * 3 / 10 : 0));
}

static void describe_exactly(struct placement_text *text, const struct problem *problem,
                             const struct rectangle *piece)
{
    const struct real *values[] = {&piece->corner[AXIS_X], &piece->corner[AXIS_Y],
                                   &piece->extent[AXIS_X], &piece->extent[AXIS_Y]};
    for (int i = 0; i < PLACEMENT_VALUES; i++) {
        char *digits = placement_format(problem, values[i]);
        snprintf(text->values[i], FIXED_TEXT, "%s", digits);
        free(digits);
    }
}

void placement_describe(struct placement_text *text, const struct problem *problem,
                        const struct packer *packer, const struct row *row, uint32_t k)
{
    text->n = row->n + k * problem->pieces.step;
    if (packer->functions->exact_piece)
        describe_exactly(text, problem, packer->functions->exact_piece(packer));
    else
        describe_in_row(text, problem, row, k);
}

void placement_write_csv_header(const struct problem *problem, FILE *stream)
{
    fputs("n", stream);
    for (int i = 0; i < PLACEMENT_VALUES; i++)
        fprintf(stream, ",%s", placement_names[i]);
    fputs(pieces_have_labels(&problem->pieces) ? ",name\n" : "\n", stream);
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
    char *safe = memory_new(2 * strlen(name) + 1, 1);
    char *end = safe;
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

void placement_write_csv(const struct placement_text *text, const struct problem *problem,
                         FILE *stream)
{
    fprintf(stream, "%" PRIu64 ",%s,%s,%s,%s", text->n, text->values[PLACEMENT_X],
            text->values[PLACEMENT_Y], text->values[PLACEMENT_WIDTH],
            text->values[PLACEMENT_HEIGHT]);
    if (pieces_have_labels(&problem->pieces)) {
        putc(',', stream);
        write_name(pieces_label(&problem->pieces, text->n), stream);
    }
    putc('\n', stream);
}
