/* Draws text into pixels. cairo would put each glyph on a whole pixel, which spaces small type
 * unevenly. So a glyph's outline is filled into a small mask, a stamp, which is kept for each
 * quarter of a pixel along the line. */
#pragma once

#include "backend/canvas.h"

/* The stamps made so far. Starts zeroed, and raster_text_forget frees it. */
struct stamps {
    struct stamp *slots;
    size_t count, bytes;
};

/* `glyphs` are the mark's own. */
void raster_text_draw(struct stamps *stamps, const struct canvas *canvas, const struct mark *mark,
                      const struct placed_glyph *glyphs);
void raster_text_forget(struct stamps *stamps);
