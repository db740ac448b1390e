/* Accounts for a line of a table that is not a row: a comment, or what stands above the first row.
 */
#pragma once

#include "input/lookahead.h"
#include "input/reporter.h"
#include "input/table_layout.h"

/* Records the line as passed over, unless its cells are all empty. One that could be a row gets a
 * warning, or is refused if it is very like one or the schema is strict. */
bool passed_line_record(struct line line, const struct table_layout *layout,
                        const struct reporter *reporter, struct error *error);
