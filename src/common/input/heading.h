/* Matching a header's cells to the columns that a reader looks for. */
#pragma once

#include "input/cells.h"
#include "input/schema.h"

/* Where a header names one column. */
struct heading {
    int position;  /* of the cell, or -1 */
    int rival;     /* another cell that names it as well, or -1 */
    bool by_words; /* the name is only one word of the cell, as in "Finished length" */
};

/* Fills in a heading for each of the schema's columns. Case, accents, punctuation, brackets, a unit
 * and a first word such as "part" make no difference. A cell that is the name wins over one that
 * only has it among its words; of two names for a column of text, the one listed first wins. */
void heading_match(const struct cells *header, const struct schema *schema,
                   struct heading headings[static SCHEMA_MOST_COLUMNS]);

/* The unit that a heading gives, or NULL. */
const char *heading_unit(const char *heading);
