/* Works out a table's layout from its first lines: from the columns that the user states, else from
 * its header, else from the look of its rows. */
#pragma once

#include "input/layout_trial.h"

/* `columns` is the value of --columns, or "". */
bool layout_search(struct table_layout *layout, const struct lookahead *ahead, const char *columns,
                   const struct reporter *reporter, struct table_start *start, struct error *error);
