/* Text tables as people save them, read a row at a time.
 *
 * The reader works out the encoding, the line ends, the separator, the header and the decimal mark,
 * as far as the user has not stated them. Whatever it passes over is recorded, with a warning if it
 * could change the result. What could be read in two ways is an error. Every message starts with
 * the source and, where there is one, the line. */
#pragma once

#include "input/hints.h"
#include "input/reporter.h"
#include "input/schema.h"

#include <stdint.h>
#include <stdio.h>

#include <gmp.h>

/* What to read. All that it points to must outlive the table, and stays the caller's. */
struct table_request {
    FILE *stream;
    const char *source; /* names the stream in messages */
    const struct schema *schema;
    const struct table_hints *hints;
    struct ignored *ignored; /* complete once the last row has been read */

    /* If set, this is offered every comment, and is true for one that it has a use for. */
    bool (*claim_line)(void *context, const char *text, uint64_t number);
    void *context;
};

struct table;

/* Reads as far as the first row. NULL on failure. */
struct table *table_open(const struct table_request *request, struct error *error);
void table_close(struct table *table); /* accepts NULL */

/* The columns. A position is that of a cell in the row, from 0; -1 stands for none. */

/* Whether a header or the user names the columns. */
bool table_has_columns(const struct table *table);

/* Where the schema's column is named, and whether only by one word of a longer heading. */
int table_position(const struct table *table, int column);
bool table_named_by_words(const struct table *table, int column);

/* The header's text above a cell; "" if there is none. */
const char *table_heading(const struct table *table, int position);

/* Says that the cells of the schema's column will be read, and as what in the terms of --columns.
 * Those of which this is not said are passed over. It fails if two headings name the column, or if
 * its unit is not that of the others. */
bool table_use(struct table *table, int column, const char *role, struct error *error);

/* The value of --columns that says what is in use, with `role` at one position if that is not -1.
 * The caller frees it. */
char *table_columns_with(const struct table *table, int position, const char *role);

/* The rows. */

enum table_step { TABLE_FAILED = -1, TABLE_END, TABLE_ROW };

/* Moves to the next row that has any text. */
enum table_step table_next(struct table *table, struct error *error);

/* Records that the reader has no use for this row. */
void table_pass_row(struct table *table);

/* Where the row starts, from 1; before the first row, the header's line, or 0. */
uint64_t table_line(const struct table *table);

/* The row's cells, up to the last that is not empty. */
int table_cell_count(const struct table *table);

/* Trimmed UTF-8, valid until the next row; "" for a position that the row does not have. */
const char *table_cell(const struct table *table, int position);

/* Reads a cell exactly: 12, -0.5, 1e-3, 2/3, 1 1/2, 59,5 or 1,234.5. */
bool table_number(struct table *table, int position, mpq_t value, struct error *error);

/* Reads `size` bytes of text from line `line` as a number that may have a unit. No unit is
 * converted, so a table may name only one. */
bool table_length(struct table *table, uint64_t line, const char *text, size_t size, mpq_t value,
                  struct error *error);

/* Messages. */

const struct reporter *table_reporter(const struct table *table);

/* report_fault and report_layout, for this row. */
#define table_fail(table, ...) report_fault(table_reporter(table), table_line(table), __VA_ARGS__)
#define table_refuse(table, ...)                                                                   \
    report_layout(table_reporter(table), table_line(table), __VA_ARGS__)

/* Refuses the row because a cell that is in use is empty, and is false. */
bool table_fail_empty(const struct table *table, int position, struct error *error);
