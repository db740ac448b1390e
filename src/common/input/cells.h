/* One row of a table, split into cells by libcsv. */
#pragma once

#include <csv.h>
#include <stdbool.h>

#define CELLS_UNSPLIT '\x1f' /* as a separator: the whole line is one cell */

struct cells {
    struct csv_parser parser;
    char separator;
    bool ended;
    int count;   /* up to the last cell that is not empty */
    int written; /* with the empty ones after it */
    char *text;
    size_t *starts;
    size_t text_size, text_room, start_room;
};

enum cells_result { CELLS_SPLIT, CELLS_QUOTE_OPEN, CELLS_QUOTE_STRAY };

void cells_init(struct cells *cells);
void cells_destroy(struct cells *cells);

/* Splits the first `size` bytes. A run of spaces as a separator counts once. A quote within a cell
 * (12") is text, unless the row spans lines: there a stray one could swallow whole rows. */
enum cells_result cells_split(struct cells *cells, const char *row, size_t size, char separator);

/* Makes one cell of this and the next, with a space between them. Neither may be empty. */
void cells_join(struct cells *cells, int position);

/* Trimmed, with control characters as spaces; "" for a position that the row does not have. */
const char *cells_at(const struct cells *cells, int position);
