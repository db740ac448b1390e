/* The inset of the fixed layout, which lies over a corner of the main view. */
#pragma once

#include "paint/scene.h"

/* Draws the style's first inset, in layers of its own. */
void corner_inset_draw(struct picture *picture, const struct scene *scene);
