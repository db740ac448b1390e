/* Looks round a point for the piece that was placed last. */
#pragma once

#include "tree/search.h"

/* The latest of the pieces that meet `region`, or one that is nearly so: it looks at only so many
 * rows. It stops at any piece from placement `enough` on. Of a row, it takes the piece nearest to
 * `point`. PART_NONE if there is none. */
struct part search_newest_near(const struct row_tree *tree, uint64_t shown,
                               const struct region *region, const fixed point[2], uint64_t enough);
