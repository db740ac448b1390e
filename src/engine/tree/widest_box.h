/* Finding the widest free box at any step, without looking at every box. */
#pragma once

#include "tree/search.h"

/* Of equally wide boxes it gives the longest; PART_NONE if the container is full. */
struct part search_widest(const struct row_tree *tree, uint64_t shown);
