/* Draws a layer's ground and tiles into pixels. */
#pragma once

#include "backend/canvas.h"

void raster_tiles_draw(const struct canvas *canvas, const struct picture *picture,
                       const struct layer *layer);
