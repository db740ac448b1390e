#include "input/cells.h"

#include "base/memory.h"

#include <stdlib.h>
#include <string.h>

void cells_init(struct cells *cells)
{
    *cells = (struct cells){0};
    csv_init(&cells->parser, 0);
}

void cells_destroy(struct cells *cells)
{
    csv_free(&cells->parser);
    free(cells->text);
    free(cells->starts);
}

/* The size of the blank that starts the text: a space, a control character, or a no-break or
 * zero-width space. */
static size_t blank_size(const char *text, size_t size)
{
    if ((unsigned char)*text <= ' ' || *text == '\x7f')
        return 1;
    if (size >= 2 && memcmp(text, "\u00a0", 2) == 0)
        return 2;
    return size >= 3 && memcmp(text, "\u200b", 3) == 0 ? 3 : 0;
}

static void add_cell(void *bytes, size_t size, void *context)
{
    struct cells *cells = context;
    const char *in = bytes;
    size_t start = cells->text_size, end = start, kept = start;
    cells->text = memory_reserve(cells->text, &cells->text_room, start + size + 1, 1);
    for (size_t at = 0; at < size;) {
        size_t blank = blank_size(in + at, size - at);
        if (!blank) {
            cells->text[end++] = in[at++];
            kept = end;
        } else if (end > start) {
            cells->text[end++] = ' ';
        }
        at += blank;
    }
    if (kept == start && cells->separator == ' ')
        return;
    cells->text[kept] = '\0';
    cells->text_size = kept + 1;
    cells->starts = memory_reserve(cells->starts, &cells->start_room, cells->start_count + 1,
                                   sizeof *cells->starts);
    cells->starts[cells->start_count++] = start;
    if (kept > start)
        cells->count = (int)cells->start_count;
}

static void end_row(int terminator, void *context)
{
    (void)terminator;
    ((struct cells *)context)->ended = true;
}

enum cells_result cells_split(struct cells *cells, const char *row, char separator)
{
    cells->separator = separator;
    cells->ended = false;
    cells->count = 0;
    cells->text_size = cells->start_count = 0;
    csv_set_delim(&cells->parser, (unsigned char)separator);
    csv_set_opts(&cells->parser, CSV_REPALL_NL | (strchr(row, '\n') ? CSV_STRICT : 0));
    size_t size = strlen(row);
    bool parsed = csv_parse(&cells->parser, row, size, add_cell, end_row, cells) == size &&
                  csv_parse(&cells->parser, "\n", 1, add_cell, end_row, cells) == 1;
    csv_fini(&cells->parser, NULL, NULL, NULL);
    return !parsed ? CELLS_QUOTE_STRAY : cells->ended ? CELLS_SPLIT : CELLS_QUOTE_OPEN;
}

const char *cells_at(const struct cells *cells, int position)
{
    return position >= 0 && position < cells->count ? cells->text + cells->starts[position] : "";
}
