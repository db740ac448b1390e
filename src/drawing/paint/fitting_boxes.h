/* The free boxes that are in view, and which of them hold a piece. */
#pragma once

#include "paint/scene.h"
#include "tree/search.h"

struct seen_box {
    struct part part;
    bool holds;
};

struct seen_boxes {
    struct seen_box *items; /* the caller frees them */
    size_t count;
};

/* Whether a free box holds piece n. It is decided exactly, and one that is undecided does not. */
bool fitting_box_holds(const struct row_tree *tree, const struct part *box, uint64_t n);

/* Those that are wide enough to be seen. The ones that hold piece n come first, and the wider
 * before the narrower. */
struct seen_boxes fitting_boxes_find(const struct scene *scene, uint64_t n);

/* The free box that a hand means at a point of the device: whichever lies there, or else the
 * nearest within `reach` that holds piece n. PART_NONE if there is none. */
struct part fitting_box_at(const struct scene *scene, uint64_t n, const float point[2],
                           float reach);
