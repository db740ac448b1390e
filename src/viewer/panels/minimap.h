/* The minimap: the whole container in a corner, with the place that the view shows. */
#pragma once

#include "panels/panel.h"

/* Returns the map's own projection, whose frame is empty if there is no room for it. */
struct projection minimap_draw(const struct panel *panel);
