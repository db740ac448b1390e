/* What each inset looks at, and how closely. */
#pragma once

#include "paint/scene.h"

struct lens {
    struct scene scene; /* with the inset's own frame and camera */
    bool drawn;         /* its piece is placed */
    struct region piece;
    double magnification; /* of the main view */
    bool is_last;         /* no later inset goes further towards the same piece */
};

/* One for each of the page's insets. */
void lenses_aim(struct lens lenses[static INSETS_MOST], const struct scene *page);
