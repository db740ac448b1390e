/* A line of text that is ready to draw: which glyphs it has, where they go, and what they spell.
 * Lengths are in ems, with y pointing down. */
#pragma once

#include "picture/outline.h"

#include <stdbool.h>
#include <stdint.h>

struct font_file;

/* Lives as long as the process, and never changes, so its address identifies it. */
struct glyph {
    const struct font_file *file;
    uint32_t index; /* within the font */
    float advance;  /* unhinted, and before kerning */
    struct outline outline;
};

struct placed_glyph {
    const struct glyph *glyph;
    float x, y; /* from the left end of the baseline */
    /* The offset in the text of the first byte that it stands for. Glyphs that share an offset
     * together stand for all bytes before the next offset. */
    uint32_t cluster;
};

/* The room that some text or mathematics takes. */
struct extent {
    float width;
    float ascent, descent; /* of the ink, above and below the first baseline */
};

/* Text and glyphs are both in reading order, whichever way they run on the page. */
struct layout {
    char *text; /* valid UTF-8, without control characters */
    struct placed_glyph *glyphs;
    size_t glyph_count;
    struct extent extent;
    bool right_to_left; /* the direction of the line as a whole */
};

/* Raises the ascent and the descent to take in a glyph's ink. */
static inline void extent_cover(struct extent *extent, const struct placed_glyph *placed)
{
    float ascent = -(placed->y + placed->glyph->outline.top);
    float descent = placed->y + placed->glyph->outline.bottom;
    if (ascent > extent->ascent)
        extent->ascent = ascent;
    if (descent > extent->descent)
        extent->descent = descent;
}

static inline struct extent extent_scaled(struct extent extent, float size)
{
    return (struct extent){extent.width * size, extent.ascent * size, extent.descent * size};
}
