/* Draws pictures into pixels, one device unit to a pixel. Clips are rounded to whole pixels, and
 * so are the baselines of small text. */
#pragma once

#include "backend/band.h"
#include "picture/picture.h"

/* Working memory and rendered glyphs, worth keeping between frames. For one thread at a time. */
struct raster;

struct raster *raster_new(void);
void raster_free(struct raster *raster);

/* Replaces all of the band's pixels. Bands of any heights join into the same image. */
void raster_draw(struct raster *raster, const struct picture *picture, struct band band);
