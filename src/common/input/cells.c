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
    cells->starts = memory_reserve(cells->starts, &cells->start_room, (size_t)cells->written + 1,
                                   sizeof *cells->starts);
    cells->starts[cells->written++] = start;
    if (kept > start)
        cells->count = cells->written;
}

static void end_row(int terminator, void *context)
{
    (void)terminator;
    ((struct cells *)context)->ended = true;
}

enum cells_result cells_split(struct cells *cells, const char *row, size_t size, char separator)
{
    cells->separator = separator;
    cells->ended = false;
    cells->count = cells->written = 0;
    cells->text_size = 0;
    bool spans_lines = memchr(row, '\n', size) != NULL;
    csv_set_delim(&cells->parser, (unsigned char)separator);
    csv_set_opts(&cells->parser, spans_lines ? CSV_REPALL_NL | CSV_STRICT : CSV_REPALL_NL);
    bool parsed = csv_parse(&cells->parser, row, size, add_cell, end_row, cells) == size &&
                  csv_parse(&cells->parser, "\n", 1, add_cell, end_row, cells) == 1;
    csv_fini(&cells->parser, NULL, NULL, NULL);
    if (!parsed)
        return CELLS_QUOTE_STRAY;
    return cells->ended ? CELLS_SPLIT : CELLS_QUOTE_OPEN;
}

void cells_join(struct cells *cells, int position)
{
    size_t *next = &cells->starts[position + 1];
    cells->text[*next - 1] = ' ';
    cells->count--;
    cells->written--;
    memmove(next, next + 1, (size_t)(cells->written - position - 1) * sizeof *next);
}

const char *cells_at(const struct cells *cells, int position)
{
    return position >= 0 && position < cells->count ? cells->text + cells->starts[position] : "";
}
