/* The scale bar: a line of a round length. */
#pragma once

#include "paint/scene.h"

/* From this zoom on the container is mostly out of sight, and a window shows the bar unasked. */
#define SCALE_BAR_ZOOM 2.5

/* With its lower left corner at (x, y), in the present layer. */
void scale_bar_draw(struct picture *picture, const struct scene *scene, float x, float y);

/* The most room that it takes at any zoom, as a rectangle at the origin. */
struct rect scale_bar_size(const struct scene *scene);
