#include "input/piece_pattern.h"

#include "input/size_text.h"
#include "input/words.h"

#include <ctype.h>
#include <string.h>

static bool read_lone_cell(struct piece_pattern *pattern, struct table *table,
                           struct piece_row *row, struct error *error)
{
    const char *text = table_cell(table, 0);
    const char *size = isdigit((unsigned char)*text) ? NULL : size_text_find(text);
    if (!size)
        size = text;
    size_t name_size = (size_t)(size - text);
    while (name_size && strchr(": ", text[name_size - 1]))
        name_size--;
    *pattern = (struct piece_pattern){.numbers = 1, .lone_name = name_size > 0};
    row->quantity = 1;
    return piece_row_read_size(row, table, size, error) &&
           piece_row_add_name(row, table, text, name_size, error);
}

/* Whether the text has several numbers and no letter, as "(18,15)" has. */
static bool is_number_list(const char *text)
{
    int numbers = 0;
    for (; *text; text++) {
        if (words_is_letter(*text))
            return false;
        if (isdigit((unsigned char)text[0]) && !isdigit((unsigned char)text[1]))
            numbers++;
    }
    return numbers > 1;
}

/* Whether text that follows a number is more likely a size gone wrong than a name. */
static bool is_slip(const char *text)
{
    bool starts_as_number = strchr("0123456789-.", *text) && !strchr(text, ' ');
    return starts_as_number || words_have("x|×", text) || is_number_list(text);
}

bool piece_pattern_read(struct piece_pattern *pattern, struct table *table, struct piece_row *row,
                        struct error *error)
{
    if (table_cell_count(table) == 1)
        return read_lone_cell(pattern, table, row, error);
    *pattern = (struct piece_pattern){0};
    int cells[3] = {-1, -1, -1}; /* of the width, the height and the quantity */
    int last = -1;
    for (int cell = 0; cell < table_cell_count(table); cell++) {
        const char *text = table_cell(table, cell);
        if (!*text)
            continue;
        if (!pattern->numbers && size_text_find(text) == text) {
            *pattern = (struct piece_pattern){.numbers = 2, .paired = true};
            cells[0] = last = cell;
        } else if (size_text_is_length(text, strlen(text))) {
            if (pattern->numbers == 3 || (pattern->numbers && cell != last + 1))
                return table_refuse(table, error, "it is unclear which numbers are the sides");
            cells[pattern->numbers++] = last = cell;
        } else if (pattern->numbers && is_slip(text)) {
            return table_refuse(table, error, "'%.60s' is not a number, or lacks one", text);
        } else if (!piece_row_add_name(row, table, text, strlen(text), error)) {
            return false;
        }
    }
    if (!pattern->numbers)
        return table_refuse(table, error, "the row has no size");
    return piece_row_read_sides(row, table, cells, error) &&
           piece_row_read_quantity(row, table, cells[2], error);
}

bool piece_pattern_equal(struct piece_pattern a, struct piece_pattern b)
{
    return a.numbers == b.numbers && a.paired == b.paired && a.lone_name == b.lone_name;
}
