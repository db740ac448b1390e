/* Slack-Pack's own parts of a packing, for its marks: the reserve, a row's stripe, and its gap. */
#pragma once

#include "tree/search.h"

/* The reserve after `shown` placements, which at first is the container. */
struct part slack_reserve(const struct row_tree *tree, uint64_t shown);

/* A row as Slack-Pack's rules know it. A long one is several rows of the tree. */
struct slack_row {
    uint64_t placement, n; /* of the piece that opened it */
    enum axis along;
    fixed gap;
    bool in_stripe;    /* it lies in a stripe cut from the reserve, and not in a box of the pool */
    struct region box; /* that stripe or box, whole */
    uint64_t box_name;
};

/* The row of a placement below the tree's `placed`. */
struct slack_row slack_row_of(const struct row_tree *tree, uint64_t placement);
