#include "input/layout_search.h"

#include "base/memory.h"
#include "input/comment.h"
#include "input/header_search.h"
#include "input/separator.h"
#include "input/size_text.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

/* A table whose columns the user states. */

static bool is_matched(const struct table_layout *layout, int position)
{
    for (int i = 0; layout->schema->columns[i].names; i++)
        if (layout->headings[i].position == position && !layout->headings[i].by_words)
            return true;
    return false;
}

static bool name_columns(struct layout_trial *trial, const char *columns, struct error *error)
{
    struct table_layout *layout = trial->layout;
    struct cells *names = &trial->row;
    if (cells_split(names, columns, strlen(columns), ',') != CELLS_SPLIT || !names->count)
        return error_usage(error, "--columns: name the columns as in %s", layout->schema->example);
    heading_match(names, layout->schema, layout->headings);
    layout->width = names->count;
    layout->stated = true;
    for (int i = 0; i < names->count; i++)
        if (strcmp(cells_at(names, i), "-") != 0 && !is_matched(layout, i))
            return error_usage(error,
                               "--columns: '%.60s' is unknown or said twice; name the columns as "
                               "in %s, with - for one to pass over",
                               cells_at(names, i), layout->schema->example);
    return true;
}

/* Takes the separator with which most lines fit. One that gives them every column counts twice. */
static void choose_separator(struct layout_trial *trial)
{
    struct table_layout *layout = trial->layout;
    uint64_t doubtful_line;
    char best = separator_vote(trial->ahead, &doubtful_line);
    size_t best_score = 0;
    for (const char *separator = SEPARATORS; *separator; separator++) {
        layout->separator = *separator;
        size_t score = 0;
        for (size_t i = layout_trial_next_row(trial, 0); i < trial->ahead->count;
             i = layout_trial_next_row(trial, i + 1))
            if (trial->row.count <= layout->width && table_layout_fits(layout, &trial->row))
                score += trial->row.written >= layout->width ? 2 : 1;
        if (score > best_score) {
            best = *separator;
            best_score = score;
        }
    }
    layout->separator = best;
}

/* Whether the row has a number where one belongs, even one with a slip in it. */
static bool starts_rows(const struct table_layout *layout, const struct cells *row)
{
    for (int i = 0; i < row->count; i++) {
        const char *cell = cells_at(row, i);
        if (table_layout_is_numeric(layout, i) &&
            (isdigit((unsigned char)*cell) || size_text_is_size(cell)))
            return true;
    }
    return false;
}

/* Any text above the rows is a title, or the file's own header if it has a cell for each column. */
static void find_stated_start(struct layout_trial *trial)
{
    struct table_layout *layout = trial->layout;
    for (size_t i = layout_trial_next_row(trial, 0); i < trial->ahead->count;
         i = layout_trial_next_row(trial, i + 1)) {
        if (starts_rows(layout, &trial->row))
            return;
        if (trial->row.count >= layout->width) {
            table_layout_split(layout, trial->ahead->kept[i].text, &layout->header);
            trial->start->header = i;
        }
        trial->start->first_row = i + 1;
        size_t next = layout_trial_next_row(trial, i + 1);
        if (next < trial->ahead->count && table_layout_gives_units(layout, &trial->row))
            return;
    }
}

/* A table with no header and no stated columns. */

/* A comment over the first row that did not do as a header may still have been meant as one. */
static void warn_of_comment(struct layout_trial *trial, struct line line, int width)
{
    const struct schema *schema = trial->layout->schema;
    struct table_layout as_header;
    table_layout_init(&as_header, schema);
    const char *text = strchr(line.text, '#') + 1;
    cells_split(&as_header.header, text, strlen(text), trial->layout->separator);
    heading_match(&as_header.header, schema, as_header.headings);
    if (as_header.header.count == width && table_layout_count(&as_header, COLUMN_COUNT) > 0)
        report_warning(trial->reporter, line.number,
                       "ignored as a comment, though it may be a header; say what the columns are, "
                       "as in --columns %s",
                       schema->example);
    table_layout_destroy(&as_header);
}

/* A title is text that could not be a row with a slip in it, nor a header in unknown words. */
static bool find_bare_start(struct layout_trial *trial, struct error *error)
{
    struct table_layout *layout = trial->layout;
    const struct cells *row = &trial->row;
    uint64_t doubtful_line;
    layout->separator = separator_vote(trial->ahead, &doubtful_line);
    if (doubtful_line)
        return report_layout(
            trial->reporter, doubtful_line, error,
            "this may be one number or two, that is, --columns side or --columns width,height");

    size_t first = layout_trial_next_row(trial, 0);
    while (row->count && !table_layout_fits(layout, row) &&
           !isdigit((unsigned char)*cells_at(row, 0)))
        first = layout_trial_next_row(trial, first + 1);
    int width = row->count;
    bool sizes = size_text_times(cells_at(row, 0), NULL) != NULL;
    layout->text_first = width > 1 && !numeral_is(cells_at(row, 0)) && !sizes;

    for (size_t i = layout_trial_next_row(trial, 0); i < first;
         i = layout_trial_next_row(trial, i + 1)) {
        bool sentence = row->count == 1 && strchr(cells_at(row, 0), ' ');
        bool like_a_header = row->count == width && !sizes && !sentence;
        struct line line = trial->ahead->kept[i];
        if (like_a_header || width == 0)
            return report_layout(trial->reporter, line.number, error,
                                 "'%.60s' is neither numbers nor a header with known names",
                                 line.text);
        trial->start->first_row = i + 1;
    }
    if (width > 1 && first > 0 && comment_is_line(trial->ahead->kept[first - 1].text))
        warn_of_comment(trial, trial->ahead->kept[first - 1], width);
    return true;
}

/* Every table. */

static void find_units(struct layout_trial *trial)
{
    struct table_layout *layout = trial->layout;
    size_t index = layout_trial_next_row(trial, trial->start->first_row);
    if (trial->row.count && table_layout_gives_units(layout, &trial->row)) {
        table_layout_split(layout, trial->ahead->kept[index].text, &layout->units);
        trial->start->first_row = index + 1;
    }
}

/* Learns from the numeral that ends the first `size` bytes, or stands before a unit there. */
static void observe(struct numeral_style *style, const char *text, size_t size)
{
    while (size && !isdigit((unsigned char)text[size - 1]))
        size--;
    size_t start = size;
    while (start && strchr("0123456789.,", text[start - 1]))
        start--;
    char *numeral = memory_format("%.*s", (int)(size - start), text + start);
    mpq_t value;
    mpq_init(value);
    numeral_parse(numeral, style, value);
    mpq_clear(value);
    free(numeral);
}

/* Looks ahead for decimal marks, so that a later row can settle a "1,250" in an earlier one. */
static void find_style(struct layout_trial *trial)
{
    struct table_layout *layout = trial->layout;
    layout->style.comma_likely = layout->separator == ';';
    layout->style.spaces_group = layout->separator != CELLS_UNSPLIT || layout->width > 0;
    for (size_t i = layout_trial_next_row(trial, trial->start->first_row); i < trial->ahead->count;
         i = layout_trial_next_row(trial, i + 1))
        for (int cell = 0; cell < trial->row.count; cell++) {
            const char *text = cells_at(&trial->row, cell);
            const char *times = size_text_times(text, NULL);
            bool numeric =
                layout->width ? table_layout_is_numeric(layout, cell) : numeral_is(text) || times;
            if (!numeric)
                continue;
            observe(&layout->style, text, strlen(text));
            if (times)
                observe(&layout->style, text, (size_t)(times - text));
        }
}

static bool find_start(struct layout_trial *trial, const char *columns, struct error *error)
{
    if (!*columns && header_search(trial))
        return header_check_above(trial, error);
    if (!*columns)
        return find_bare_start(trial, error);
    if (!name_columns(trial, columns, error))
        return false;
    choose_separator(trial);
    find_stated_start(trial);
    return true;
}

bool layout_search(struct table_layout *layout, const struct lookahead *ahead, const char *columns,
                   const struct reporter *reporter, struct table_start *start, struct error *error)
{
    *start = (struct table_start){.header = SIZE_MAX};
    struct layout_trial trial = {
        .layout = layout, .ahead = ahead, .reporter = reporter, .start = start};
    cells_init(&trial.row);
    bool found = find_start(&trial, columns, error);
    if (found && layout->width) {
        find_units(&trial);
        layout->text_first = !table_layout_is_numeric(layout, 0);
        int last = layout->stated ? layout->width - 1 : layout->header.count - 1;
        layout->text_last = !table_layout_is_numeric(layout, last);
    }
    if (found)
        find_style(&trial);
    cells_destroy(&trial.row);
    return found;
}
