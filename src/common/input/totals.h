/* The row of totals that a spreadsheet often has under its table. */
#pragma once

#include "input/table.h"

/* Whether a cell of the table's present row is a word such as "Total". */
bool totals_are_named(const struct table *table);

/* Whether a value is the sum, as nearly as a spreadsheet would show that. */
bool totals_match(double value, double sum);
