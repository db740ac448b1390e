#include "input/column_use.h"

#include "base/memory.h"
#include "input/size_text.h"
#include "input/words.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define DIGITS "0123456789"
#define SMALL_MOST_DIGITS 3

/* This many filled cells show what a column is, and the rest of a long list need not be looked at.
 */
#define SURVEYED_CELLS 1000

#define ANSWERS                                                                                            \
    "yes|no|y|n|true|false|t|f|on|off|x|ja|nein|nee|wahr|falsch|oui|non|vrai|faux|si|sí|sì|✓|✔|✗|" \
    "✘"

/* What a column that is passed over holds. */
struct survey {
    uint64_t filled;        /* cells that are not empty */
    uint64_t small_numbers; /* such as "2", "2.0", "x2" or "2 pcs" */
    uint64_t answers;       /* such as "yes" or "false" */
    uint64_t last_number;
    bool out_of_sequence; /* the cells do not simply count up from 0 or 1 */
};

void column_use_init(struct column_use *use, int count)
{
    use->count = count;
    use->roles = memory_new((size_t)count, sizeof *use->roles);
    use->surveys = memory_new((size_t)count, sizeof *use->surveys);
}

void column_use_destroy(struct column_use *use)
{
    free(use->roles);
    free(use->surveys);
}

int column_use_find(const struct column_use *use, const char *role)
{
    for (int i = 0; i < use->count; i++)
        if (use->roles[i] && strcmp(use->roles[i], role) == 0)
            return i;
    return -1;
}

char *column_use_text(const struct column_use *use, int position, const char *role)
{
    char *text;
    size_t size;
    FILE *stream = open_memstream(&text, &size);
    if (!stream)
        memory_exhausted();
    for (int i = 0; i < use->count; i++) {
        const char *name = i == position ? role : use->roles[i];
        fprintf(stream, "%s%s", i ? "," : "", name ? name : "-");
    }
    if (fclose(stream) != 0)
        memory_exhausted();
    return text;
}

static bool is_small_number(const char *cell)
{
    if (*cell == 'x')
        cell++;
    size_t digits = strspn(cell, DIGITS);
    if (digits == 0 || digits > SMALL_MOST_DIGITS)
        return false;
    const char *rest = cell + digits;
    if (*rest == '.' || *rest == ',')
        rest += 1 + strspn(rest + 1, "0");
    rest += strspn(rest, " ");
    /* One word may follow, unless it makes the number a length. */
    return !strpbrk(rest, DIGITS " ") && !size_text_unit(rest);
}

static void survey_cell(struct survey *survey, const char *cell)
{
    if (!*cell || survey->filled == SURVEYED_CELLS)
        return;
    if (!survey->out_of_sequence) {
        uint64_t number = strtoull(cell, NULL, 10);
        bool follows = survey->filled ? number == survey->last_number + 1 : number <= 1;
        survey->out_of_sequence = !follows || cell[strspn(cell, DIGITS)];
        survey->last_number = number;
    }
    survey->filled++;
    if (is_small_number(cell))
        survey->small_numbers++;
    else if (words_have(ANSWERS, cell))
        survey->answers++;
}

void column_use_survey(struct column_use *use, const struct cells *row)
{
    for (int i = 0; i < use->count; i++)
        if (!use->roles[i])
            survey_cell(&use->surveys[i], cells_at(row, i));
}

/* Whether at least half of the cells could be quantities or switches. A first column that numbers
 * the rows is harmless. */
static bool could_matter(const struct survey *survey, int position)
{
    if (!survey->filled || (position == 0 && !survey->out_of_sequence))
        return false;
    return 2 * (survey->small_numbers + survey->answers) >= survey->filled;
}

static void warn_of_column(const struct column_use *use, int position, const char *heading,
                           bool may_be_quantity, const struct reporter *reporter)
{
    const struct survey *survey = &use->surveys[position];
    bool numbers = survey->small_numbers >= survey->answers;
    char *label = *heading ? memory_format("'%.60s'", heading) : memory_format("%d", position + 1);
    char *without = column_use_text(use, -1, NULL);
    char *with = column_use_text(use, position, "quantity");
    if (numbers && may_be_quantity)
        report_warning(reporter, 0,
                       "column %s is ignored, though it holds small whole numbers; if it "
                       "is the quantity, give --columns %s, and if not, --columns %s",
                       label, with, without);
    else
        report_warning(reporter, 0,
                       "column %s is ignored, though it holds %s; every row counts as it "
                       "stands, so change any that should not, or confirm with --columns %s",
                       label, numbers ? "small whole numbers" : "yes and no", without);
    free(label);
    free(with);
    free(without);
}

void column_use_report(const struct column_use *use, const struct table_layout *layout,
                       const struct reporter *reporter)
{
    /* A checker's rows have no quantity. */
    bool lacks_quantity = !layout->schema->strict && column_use_find(use, "quantity") < 0;
    for (int i = 0; i < use->count; i++) {
        const char *heading = cells_at(&layout->header, i);
        if (use->roles[i] || (!*heading && !use->surveys[i].filled))
            continue;
        ignored_add_column(reporter->ignored, heading, i + 1);
        if (!layout->stated && could_matter(&use->surveys[i], i))
            warn_of_column(use, i, heading, lacks_quantity, reporter);
    }
}
