#include "input/passed_line.h"

#include "input/comment.h"

#include <string.h>

/* How many cells the text has if it fits as a row; else 0. */
static int fitting_cells(const struct table_layout *layout, const char *text)
{
    struct cells row;
    cells_init(&row);
    cells_split(&row, text, strlen(text), layout->separator);
    int count = table_layout_fits(layout, &row) ? row.count : 0;
    cells_destroy(&row);
    return count;
}

static bool could_be_row(const struct table_layout *layout, const char *text)
{
    const char *unmarked = text + strspn(text, "# \t");
    int needed = table_layout_numbers_needed(layout);
    return table_layout_has_enough_numbers(layout, text) || fitting_cells(layout, text) >= needed ||
           fitting_cells(layout, unmarked) >= needed;
}

static bool check_strictly(struct line line, const struct table_layout *layout,
                           const struct reporter *reporter, struct error *error)
{
    if (!could_be_row(layout, line.text))
        return true;
    if (comment_is_line(line.text))
        return report_layout(reporter, line.number, error,
                             "this may be a comment or a row: delete it, or put its first cell in "
                             "quotes");
    return report_layout(reporter, line.number, error,
                         "this could be a row, but stands outside the table");
}

/* Where rows start with a name, that name may start with #. */
static bool check_comment(struct line line, const struct table_layout *layout,
                          const struct reporter *reporter, struct error *error)
{
    static const char remedy[] = "start a comment with ##, or put a row's first cell in quotes";
    char after_mark = strchr(line.text, '#')[1];
    if (!layout->text_first || after_mark == '#' || fitting_cells(layout, line.text) < 2)
        return true;
    if (after_mark != ' ')
        return report_layout(reporter, line.number, error, "this may be a comment or a row: %s",
                             remedy);
    report_warning(reporter, line.number, "ignored as a comment, though it could be a row; %s",
                   remedy);
    return true;
}

bool passed_line_record(struct line line, const struct table_layout *layout,
                        const struct reporter *reporter, struct error *error)
{
    if (!line.text[strspn(line.text, "\t;,|\" ")])
        return true;
    ignored_add_line(reporter->ignored, line.number);
    if (layout->schema->strict)
        return check_strictly(line, layout, reporter, error);
    if (comment_is_line(line.text))
        return check_comment(line, layout, reporter, error);
    if (table_layout_has_enough_numbers(layout, line.text))
        report_warning(reporter, line.number,
                       "ignored as a title, though it has the numbers for a row; say where the "
                       "table starts with --from-line");
    return true;
}
