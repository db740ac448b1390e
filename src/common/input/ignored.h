/* What a reader passed over in a table, kept so that the user can be told. A zeroed struct is
 * empty. */
#pragma once

#include <stddef.h>
#include <stdint.h>

struct ignored {
    char **columns;  /* their headings, or "column 3" where there is none */
    uint64_t *lines; /* in rising order; empty lines are not among them */
    char **warnings; /* one line each, about what could change the result, with the remedy */
    size_t column_count, line_count, warning_count;
    size_t line_room;
};

void ignored_destroy(struct ignored *ignored);

/* `heading` may be empty; `number` counts the columns from 1. */
void ignored_add_column(struct ignored *ignored, const char *heading, int number);
void ignored_add_line(struct ignored *ignored, uint64_t line);
void ignored_add_warning(struct ignored *ignored, const char *warning);

/* Writes the warnings to standard error. */
void ignored_warn(const struct ignored *ignored);

/* One line, such as "column 'Grain'; lines 1 to 3, 9", that names the first few of each. NULL if
 * nothing was passed over. The caller frees it. */
char *ignored_describe(const struct ignored *ignored);
