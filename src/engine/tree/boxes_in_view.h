/* The free boxes that are large enough to see in some view. */
#pragma once

#include "tree/search.h"

typedef void box_visitor(void *context, const struct part *box);

/* Visits every free box that meets `visible` and is at least `least_width` wide. */
void search_boxes_in_view(const struct row_tree *tree, uint64_t shown, const struct region *visible,
                          fixed least_width, box_visitor *visit, void *context);
