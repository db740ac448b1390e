/* Which of a table's columns are read, and what the others hold. Those others are reported, with a
 * warning if they could change the result. */
#pragma once

#include "input/reporter.h"
#include "input/table_layout.h"

struct column_use {
    int count;
    const char **roles; /* by position, in the terms of --columns; NULL where passed over */
    struct survey *surveys;
};

void column_use_init(struct column_use *use, int count);
void column_use_destroy(struct column_use *use);

/* The position that has the role, or -1. */
int column_use_find(const struct column_use *use, const char *role);

/* The value of --columns that states the roles, but with `role` at one position unless that is -1.
 * The caller frees it. */
char *column_use_text(const struct column_use *use, int position, const char *role);

/* Takes note of the cells that are passed over in one row. */
void column_use_survey(struct column_use *use, const struct cells *row);

/* For after the last row. */
void column_use_report(const struct column_use *use, const struct table_layout *layout,
                       const struct reporter *reporter);
