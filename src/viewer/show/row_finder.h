/* Finds a row that is good to watch as it is laid: a dozen pieces that fill a thin box. */
#pragma once

#include "tree/search.h"

/* Returns the first piece of the best such row among those that start from placement `from` on and
 * end before `end`, which must be placed. Rows that run along `along` are preferred. PART_NONE if
 * there is no row there at all. */
struct part row_to_watch(const struct row_tree *tree, uint64_t from, uint64_t end, enum axis along);
