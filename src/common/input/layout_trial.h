/* A layout that is being tried on a table's first lines. */
#pragma once

#include "input/lookahead.h"
#include "input/reporter.h"
#include "input/table_layout.h"

/* Where the parts of a table stand among the kept lines. */
struct table_start {
    size_t header;    /* SIZE_MAX if there is none */
    size_t first_row; /* the lines before this, but for the header, are to be passed over */
};

struct layout_trial {
    struct table_layout *layout;
    const struct lookahead *ahead;
    const struct reporter *reporter;
    struct table_start *start;
    struct cells row; /* as layout_trial_next_row left it */
};

/* Finds the first kept line from `index` on that has cells, and splits it into `row`. If there is
 * none, it returns the count of kept lines and leaves `row` empty. */
static inline size_t layout_trial_next_row(struct layout_trial *trial, size_t index)
{
    trial->row.count = 0;
    for (; index < trial->ahead->count; index++) {
        table_layout_split(trial->layout, trial->ahead->kept[index].text, &trial->row);
        if (trial->row.count)
            break;
    }
    return index;
}
