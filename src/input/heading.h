/* Matching a header's cells to the columns that a reader looks for. */
#pragma once

#include "input/cells.h"
#include "input/table.h"

struct headings {
    int positions[TABLE_MOST_COLUMNS]; /* by column; -1 where it is not named */
    int named, numeric;                /* how many columns are named, and how many of those */
    int rivals[2];                     /* two cells that name one numeric column, or -1 */
};

/* Ignores case, punctuation, brackets, a unit, and a first word such as "part". Of two names for
 * a column of text, the one listed first wins. */
struct headings heading_match(const struct cells *header, const struct table_column *columns);

/* The unit that ends a heading, or "". */
const char *heading_unit(const char *heading);
