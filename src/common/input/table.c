#include "input/table.h"

#include "base/decimal.h"
#include "base/memory.h"
#include "input/column_use.h"
#include "input/comment.h"
#include "input/layout_search.h"
#include "input/passed_line.h"
#include "input/size_text.h"

#include <stdlib.h>
#include <string.h>

#define MOST_LINES_IN_ROW 100

struct table {
    struct table_request request;
    struct reporter reporter;
    struct lookahead ahead;
    struct table_layout layout;
    struct column_use use;
    const char *unit; /* the first that the table named */
    struct cells row;
    uint64_t line;
};

const struct reporter *table_reporter(const struct table *table)
{
    return &table->reporter;
}

static bool is_claimed(const struct table *table, struct line line)
{
    const struct table_request *request = &table->request;
    return request->claim_line && request->claim_line(request->context, line.text, line.number);
}

/* Opening and closing. */

static bool fail_reading(const struct table *table, struct error *error)
{
    /* A fault in the first line is mostly one of the whole file. */
    uint64_t line = table->ahead.lines_read;
    report_place(&table->reporter, line > 1 ? line : 0, error);
    return false;
}

static bool read_ahead(struct table *table, struct error *error)
{
    while (table->ahead.count < LOOKAHEAD_LINES) {
        struct line line;
        if (!lookahead_read(&table->ahead, &line, error))
            return fail_reading(table, error);
        if (!line.text)
            break;
        if (is_claimed(table, line))
            continue;
        if (line.number < table->request.hints->from_line)
            ignored_add_line(table->request.ignored, line.number);
        else
            lookahead_keep(&table->ahead, line);
    }
    return true;
}

static bool find_first_row(struct table *table, struct error *error)
{
    struct lookahead *ahead = &table->ahead;
    struct table_start start;
    const char *columns = table->request.hints->columns;
    if (!layout_search(&table->layout, ahead, columns, &table->reporter, &start, error))
        return false;
    for (; ahead->next < start.first_row; ahead->next++) {
        struct line line = ahead->kept[ahead->next];
        if (ahead->next == start.header)
            table->line = line.number;
        else if (!passed_line_record(line, &table->layout, &table->reporter, error))
            return false;
    }
    return true;
}

struct table *table_open(const struct table_request *request, struct error *error)
{
    struct table *table = memory_new(1, sizeof *table);
    table->request = *request;
    table->reporter =
        (struct reporter){request->source, request->schema->example, request->ignored};
    lookahead_init(&table->ahead, request->stream);
    table_layout_init(&table->layout, request->schema);
    cells_init(&table->row);
    if (!read_ahead(table, error) || !find_first_row(table, error)) {
        table_close(table);
        return NULL;
    }
    column_use_init(&table->use, table->layout.width);
    return table;
}

void table_close(struct table *table)
{
    if (!table)
        return;
    lookahead_destroy(&table->ahead);
    table_layout_destroy(&table->layout);
    cells_destroy(&table->row);
    column_use_destroy(&table->use);
    free(table);
}

/* Columns. */

bool table_has_columns(const struct table *table)
{
    return table->layout.width > 0;
}

int table_position(const struct table *table, int column)
{
    return table->layout.headings[column].position;
}

bool table_named_by_words(const struct table *table, int column)
{
    return table->layout.headings[column].by_words;
}

const char *table_heading(const struct table *table, int position)
{
    return cells_at(&table->layout.header, position);
}

static bool note_unit(struct table *table, uint64_t line, const char *unit, struct error *error)
{
    if (!table->unit)
        table->unit = unit;
    if (!unit || strcmp(unit, table->unit) == 0)
        return true;
    return report_fault(&table->reporter, line, error,
                        "sizes are in both %s and %s, and units are not converted; use one unit",
                        table->unit, unit);
}

bool table_use(struct table *table, int column, const char *role, struct error *error)
{
    const struct table_layout *layout = &table->layout;
    struct heading heading = layout->headings[column];
    if (heading.position < 0)
        return true;
    if (heading.rival >= 0)
        return table_refuse(
            table, error, "the columns '%.60s' and '%.60s' mean the same, so either may be the %s",
            table_heading(table, heading.position), table_heading(table, heading.rival), role);
    table->use.roles[heading.position] = role;
    enum column_kind kind = layout->schema->columns[column].kind;
    if (kind != COLUMN_LENGTH && kind != COLUMN_SIZE)
        return true;
    const char *in_heading = heading_unit(table_heading(table, heading.position));
    const char *in_row = table_layout_cell_unit(cells_at(&layout->units, heading.position));
    return note_unit(table, table->line, in_heading, error) &&
           note_unit(table, table->line, in_row, error);
}

char *table_columns_with(const struct table *table, int position, const char *role)
{
    return column_use_text(&table->use, position, role);
}

/* Rows. */

/* Reads on while a quoted cell is open. A stray quote could swallow whole rows in this way, so only
 * one of the lines may look like a row. */
static bool join_lines(struct table *table, const char *first, size_t size, struct error *error)
{
    const struct table_layout *layout = &table->layout;
    char *row = memory_format("%.*s", (int)size, first);
    int like_rows = table_layout_has_enough_numbers(layout, row) ? 1 : 0;
    enum cells_result result = CELLS_QUOTE_OPEN;
    for (int lines = 1; result == CELLS_QUOTE_OPEN && lines < MOST_LINES_IN_ROW; lines++) {
        struct line line;
        if (!lookahead_next(&table->ahead, &line, error)) {
            free(row);
            return fail_reading(table, error);
        }
        if (!line.text)
            break;
        if (table_layout_has_enough_numbers(layout, line.text))
            like_rows++;
        char *longer = memory_format("%s\n%s", row, line.text);
        free(row);
        row = longer;
        result = cells_split(&table->row, row, strlen(row), layout->separator);
    }
    free(row);
    if (result != CELLS_SPLIT)
        return table_fail(table, error, "a quote is not closed");
    const char *doubt = "a quoted cell runs on over a line that could be a row; close the quote";
    if (like_rows > 1 && layout->schema->strict)
        return table_fail(table, error, "%s", doubt);
    if (like_rows > 1)
        report_warning(&table->reporter, table->line, "%s", doubt);
    return true;
}

/* Leaves the row without cells if the line is a comment, or has none. */
static bool split_row(struct table *table, struct line line, struct error *error)
{
    const struct table_layout *layout = &table->layout;
    size_t size = layout->text_last ? strlen(line.text) : comment_offset(line.text);
    if (comment_is_line(line.text))
        size = 0;
    if (cells_split(&table->row, line.text, size, layout->separator) != CELLS_SPLIT)
        return join_lines(table, line.text, size, error);
    if (table->row.count || is_claimed(table, line))
        return true;
    return passed_line_record(line, layout, &table->reporter, error);
}

/* Files that were joined repeat their header. */
static bool repeats_header(const struct table *table)
{
    for (int i = 0; i < table->row.count; i++)
        if (strcmp(table_cell(table, i), table_heading(table, i)) != 0)
            return false;
    return table->row.count == table->layout.header.count;
}

/* Between spaces a name may be several words. A number is never taken for one of them. */
static void join_name(struct table *table)
{
    struct cells *row = &table->row;
    int name = column_use_find(&table->use, "name");
    while (name >= 0 && row->count > table->layout.width &&
           !size_text_is_size(cells_at(row, name + 1)))
        cells_join(row, name);
}

static bool check_width(struct table *table, struct error *error)
{
    const struct table_layout *layout = &table->layout;
    bool spaced = layout->separator == ' ';
    if (spaced && layout->stated)
        join_name(table);
    int count = table->row.count;
    if (!layout->width || count == layout->width || (count < layout->width && !spaced))
        return true;
    return table_refuse(table, error, "the row has %d cells but %s has %d%s", count,
                        layout->stated ? "the list of columns" : "the header", layout->width,
                        layout->separator == ',' ? " (a cell with a comma in it needs quotes)"
                                                 : "");
}

enum table_step table_next(struct table *table, struct error *error)
{
    for (;;) {
        struct line line;
        if (!lookahead_next(&table->ahead, &line, error)) {
            fail_reading(table, error);
            return TABLE_FAILED;
        }
        if (!line.text) {
            column_use_report(&table->use, &table->layout, &table->reporter);
            return TABLE_END;
        }
        table->line = line.number;
        if (!split_row(table, line, error))
            return TABLE_FAILED;
        if (!table->row.count)
            continue;
        if (!repeats_header(table))
            break;
        table_pass_row(table);
    }
    if (!check_width(table, error))
        return TABLE_FAILED;
    column_use_survey(&table->use, &table->row);
    return TABLE_ROW;
}

void table_pass_row(struct table *table)
{
    ignored_add_line(table->request.ignored, table->line);
}

uint64_t table_line(const struct table *table)
{
    return table->line;
}

int table_cell_count(const struct table *table)
{
    return table->row.count;
}

const char *table_cell(const struct table *table, int position)
{
    return cells_at(&table->row, position);
}

/* Numbers. */

static bool parse_number(struct table *table, uint64_t line, const char *text, mpq_t value,
                         struct error *error)
{
    enum numeral_result result = numeral_parse(text, &table->layout.style, value);
    if (result == NUMERAL_READ)
        return true;
    if (result == NUMERAL_TOO_LONG)
        return report_fault(&table->reporter, line, error, "%s", decimal_limits);
    if (result == NUMERAL_AMBIGUOUS)
        return report_fault(&table->reporter, line, error,
                            "'%s' may have a decimal mark or a thousands mark; add a 0 after a "
                            "decimal, or take the mark out",
                            text);
    return report_layout(&table->reporter, line, error, "'%.60s' is not a number", text);
}

bool table_fail_empty(const struct table *table, int position, struct error *error)
{
    const char *heading = table_heading(table, position);
    return table_refuse(table, error, "the '%.60s' cell is empty",
                        *heading ? heading : table->use.roles[position]);
}

bool table_number(struct table *table, int position, mpq_t value, struct error *error)
{
    const char *text = table_cell(table, position);
    if (!*text)
        return table_fail_empty(table, position, error);
    return parse_number(table, table->line, text, value, error);
}

bool table_length(struct table *table, uint64_t line, const char *text, size_t size, mpq_t value,
                  struct error *error)
{
    const char *unit;
    char *numeral = size_text_numeral(text, size, &unit);
    bool read =
        parse_number(table, line, numeral, value, error) && note_unit(table, line, unit, error);
    free(numeral);
    return read;
}
