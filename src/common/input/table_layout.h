/* The form of a table, and what it says about a line: whether that fits as a row, gives units, or
 * could be a row in any form. layout_search.h finds the form. */
#pragma once

#include "input/heading.h"
#include "input/numeral.h"

struct table_layout {
    const struct schema *schema;
    char separator;
    int width;           /* the cells of a row; 0 if neither a header nor the user says */
    bool stated;         /* the user named the columns */
    struct cells header; /* the file's own; no cells if it has none */
    struct cells units;  /* the row of units under it; likewise */
    struct heading headings[SCHEMA_MOST_COLUMNS];
    struct numeral_style style;
    bool text_first; /* a row may start with a name, and so with # */
    bool text_last;  /* it may end with one, so # there starts no comment */
};

void table_layout_init(struct table_layout *layout, const struct schema *schema);
void table_layout_destroy(struct table_layout *layout);

/* How many columns of this kind are named. */
int table_layout_count(const struct table_layout *layout, enum column_kind kind);

/* How many numbers make a line look like a row. A checker's square has one for both its sides. */
int table_layout_numbers_needed(const struct table_layout *layout);

/* Whether a row must have a number at this position. */
bool table_layout_is_numeric(const struct table_layout *layout, int position);

/* Splits a line as a row, without any comment that follows it. The cells of a comment are none. */
void table_layout_split(const struct table_layout *layout, const char *line, struct cells *row);

/* Whether the row has numbers where the columns call for them, and no text there. Without named
 * columns, whether it has a number anywhere. */
bool table_layout_fits(const struct table_layout *layout, const struct cells *row);

/* Whether the row is one such as "-,mm,mm,pcs". */
bool table_layout_gives_units(const struct table_layout *layout, const struct cells *row);

/* The unit in such a row's cell, or NULL. */
const char *table_layout_cell_unit(const char *cell);

/* Whether the line has as many numbers as a row needs, with any separator and despite quotes or a
 * leading #. */
bool table_layout_has_enough_numbers(const struct table_layout *layout, const char *line);
