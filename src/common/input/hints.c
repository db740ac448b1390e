#include "input/hints.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Any number of this many digits fits in 64 bits. */
#define LINE_MOST_DIGITS 18

bool table_hints_set_columns(struct table_hints *hints, const char *value, struct error *error)
{
    if (!value[strspn(value, ", ")])
        return error_usage(error, "name the columns in order, such as name,width,height");
    if (strlen(value) >= sizeof hints->columns)
        return error_usage(error, "the names may take %zu bytes", sizeof hints->columns - 1);
    if (strcmp(value, "auto") == 0)
        value = "";
    snprintf(hints->columns, sizeof hints->columns, "%s", value);
    return true;
}

bool table_hints_set_from_line(struct table_hints *hints, const char *value, struct error *error)
{
    if (strcmp(value, "auto") == 0) {
        hints->from_line = 0;
        return true;
    }
    size_t digits = strspn(value, "0123456789");
    uint64_t line = strtoull(value, NULL, 10);
    if (value[digits] || digits > LINE_MOST_DIGITS || line == 0)
        return error_usage(error, "'%.60s' is not a line's number, counted from 1", value);
    hints->from_line = line;
    return true;
}

void table_hints_describe(const struct table_hints *hints, option_sink *sink, void *context)
{
    if (*hints->columns)
        sink(context, "columns", hints->columns);
    if (hints->from_line) {
        char line[24];
        snprintf(line, sizeof line, "%" PRIu64, hints->from_line);
        sink(context, "from-line", line);
    }
}
