/* Figure 6: the paper's strip, with a few squares standing for each row's hundreds of millions. */
#pragma once

#include "paint/scene.h"

/* It is laid out in the container's coordinates, so that the camera pans and zooms it. */
struct region schematic_region(const struct scene *scene);

/* False if a square that the key names is too small for its letter, or a dimension is left out. */
bool schematic_draw(struct picture *picture, const struct scene *scene);
