/* An even sample of the rows of the last tenth of a run. Most of them lie too deep in the tree for
 * a walk to find, since nothing above them says that they are there. */
#pragma once

#include "tree/row_tree.h"

#define NEW_ROWS_MOST 4096

struct new_row {
    struct region region; /* of its pieces that are new and shown */
    uint64_t placement, count;
    uint32_t number;
    bool is_whole; /* none of its pieces is cut off at either end */
    float weight;  /* below 1 for a row that is about to be thinned out of the sample */
};

/* Starts zeroed, and is zeroed again for another tree. The rows are in no order. */
struct new_rows {
    struct new_row rows[NEW_ROWS_MOST];
    uint64_t shown;
};

/* The first placement that is new after so many. */
static inline uint64_t new_rows_from(uint64_t shown)
{
    return shown - (shown + 9) / 10;
}

/* Brings the sample to a step. A row that stays new stays in it, so it does not flicker, and only
 * the others cost time. An entry whose count is 0 is unused. */
void new_rows_update(struct new_rows *sample, const struct row_tree *tree, uint64_t shown);
