/* The minimap. In a deep view it is a ladder of views, each some hundred times closer than the
 * last.
 */
#pragma once

#include "panels/panel.h"

#define RUNGS_MOST 4

struct ladder {
    struct projection rungs[RUNGS_MOST]; /* the whole container first */
    double zooms[RUNGS_MOST];            /* at which the main view shows as much as each */
    size_t count;                        /* 0 if there is no room */
};

struct ladder minimap_draw(const struct panel *panel);
