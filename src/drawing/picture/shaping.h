/* Turns characters into placed glyphs, with HarfBuzz: it kerns, forms ligatures, joins letters and
 * places marks. Any thread may call it after font_start. */
#pragma once

#include "picture/face.h"
#include "picture/layout.h"

/* Characters in reading order, with their levels from bidi_levels. */
struct characters {
    const uint32_t *codes;
    const uint8_t *levels;
    size_t count;
};

/* Lays the characters out as one line. Free the result with layout_destroy. */
struct layout shaping_lay_out(enum face face, struct characters line);
void layout_destroy(struct layout *layout);

/* Adds to `widths` the ems that each character takes. Of characters that must not be parted, such
 * as a letter and its accent, the first gets the whole width. */
void shaping_measure(enum face face, struct characters line, float *widths);
