/* Turns a layer's tiles, with their dividers, frames and dots, into plain shapes. */
#pragma once

#include "backend/shapes.h"

/* Adds the layer's tiles to an empty list, in drawing order. `bleed` is as for seams_close. */
void shapes_of_tiles(struct shapes *shapes, const struct picture *picture,
                     const struct layer *layer, float bleed);
