/* What the user says outright about a table, with --columns and --from-line, so that the reader
 * need not work it out. A zeroed struct says nothing. */
#pragma once

#include "base/option.h"

#include <stdint.h>

struct table_hints {
    char columns[512];  /* such as "name,width,-,height"; empty if not stated */
    uint64_t from_line; /* counted from 1; 0 if not stated */
};

/* Both take "auto" to withdraw what was stated. The names of the columns are checked when a table
 * is read, since they depend on its kind. */
bool table_hints_set_columns(struct table_hints *hints, const char *value, struct error *error);
bool table_hints_set_from_line(struct table_hints *hints, const char *value, struct error *error);

/* Gives the options that state the same. */
void table_hints_describe(const struct table_hints *hints, option_sink *sink, void *context);
