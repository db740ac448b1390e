#include "input/table_layout.h"

#include "input/comment.h"
#include "input/size_text.h"

#include <stdio.h>
#include <string.h>
#include <strings.h>

#define UNIT_ROOM 16

void table_layout_init(struct table_layout *layout, const struct schema *schema)
{
    *layout = (struct table_layout){.schema = schema, .separator = CELLS_UNSPLIT};
    cells_init(&layout->header);
    cells_init(&layout->units);
    heading_match(&layout->header, schema, layout->headings);
}

void table_layout_destroy(struct table_layout *layout)
{
    cells_destroy(&layout->header);
    cells_destroy(&layout->units);
}

int table_layout_count(const struct table_layout *layout, enum column_kind kind)
{
    int count = 0;
    for (int i = 0; layout->schema->columns[i].names; i++)
        if (layout->schema->columns[i].kind == kind && layout->headings[i].position >= 0)
            count++;
    return count;
}

int table_layout_numbers_needed(const struct table_layout *layout)
{
    const struct schema *schema = layout->schema;
    bool has_squares = table_layout_count(layout, COLUMN_SIZE) > 0 &&
                       table_layout_count(layout, COLUMN_LENGTH) < schema->lengths;
    return schema->strict && has_squares ? schema->lengths - 1 : schema->lengths;
}

bool table_layout_is_numeric(const struct table_layout *layout, int position)
{
    const struct column *columns = layout->schema->columns;
    for (int i = 0; columns[i].names; i++) {
        if (layout->headings[i].position != position || !column_is_numeric(&columns[i]))
            continue;
        /* Beside a width and a height, a column such as "Edge" is about something else. */
        return columns[i].kind != COLUMN_SIZE ||
               table_layout_count(layout, COLUMN_LENGTH) < layout->schema->lengths;
    }
    return false;
}

void table_layout_split(const struct table_layout *layout, const char *line, struct cells *row)
{
    size_t size = comment_is_line(line) ? 0 : comment_offset(line);
    cells_split(row, line, size, layout->separator);
}

/* A single length with a unit, as in "Plywood, 18 mm", is more likely part of a title. */
static bool has_number(const struct cells *row)
{
    int lengths = 0;
    for (int i = 0; i < row->count; i++) {
        const char *cell = cells_at(row, i);
        if (numeral_is(cell) || size_text_times(cell, NULL))
            return true;
        if (size_text_is_size(cell))
            lengths++;
    }
    return lengths > 1;
}

bool table_layout_fits(const struct table_layout *layout, const struct cells *row)
{
    if (!layout->width)
        return has_number(row);
    bool any = false;
    for (int i = 0; i < row->count; i++) {
        const char *cell = cells_at(row, i);
        if (!*cell || !table_layout_is_numeric(layout, i))
            continue;
        if (!size_text_is_size(cell))
            return false;
        any = true;
    }
    return any;
}

/* Copies the cell without the brackets or dashes round it. */
static const char *bare_word(const char *cell, char word[static UNIT_ROOM])
{
    cell += strspn(cell, "([-");
    snprintf(word, UNIT_ROOM, "%.*s", (int)strcspn(cell, ")]"), cell);
    return word;
}

const char *table_layout_cell_unit(const char *cell)
{
    char word[UNIT_ROOM];
    return size_text_unit(bare_word(cell, word));
}

bool table_layout_gives_units(const struct table_layout *layout, const struct cells *row)
{
    int units = 0, others = 0;
    for (int i = 0; i < row->count; i++) {
        const char *cell = cells_at(row, i);
        char word[UNIT_ROOM];
        bool numeric = table_layout_is_numeric(layout, i);
        if (strpbrk(cell, "0123456789"))
            return false;
        if (table_layout_cell_unit(cell)) {
            if (numeric)
                units++;
        } else if (*bare_word(cell, word) && strcasecmp(word, "pcs") != 0) {
            others++;
        }
    }
    return others == 0 || units >= layout->schema->lengths;
}

/* Between spaces only numbers side by side count, since a sentence may have several. */
static int count_numbers(const char *line, char separator)
{
    const char separators[] = {separator, '\0'};
    int count = 0, most = 0;
    while (*line) {
        const char *cell = line + strspn(line, "#\" ");
        size_t size = strcspn(cell, separators);
        line = cell[size] ? cell + size + 1 : cell + size;
        while (size && strchr("\" ", cell[size - 1]))
            size--;
        if (size_text_is_length(cell, size))
            count++;
        else if (separator == ' ')
            count = 0;
        if (count > most)
            most = count;
    }
    return most;
}

bool table_layout_has_enough_numbers(const struct table_layout *layout, const char *line)
{
    int needed = table_layout_numbers_needed(layout);
    line += strspn(line, "#`\t;,| ");
    for (const char *separator = "\t;,| "; *separator; separator++)
        if (count_numbers(line, *separator) >= needed)
            return true;
    return needed <= 2 && size_text_times(line, NULL);
}
