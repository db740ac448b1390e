/* A glyph's shape, in ems from its origin with y pointing down, filled by the nonzero rule. */
#pragma once

#include <stddef.h>

enum stroke_kind { STROKE_MOVE, STROKE_LINE, STROKE_CURVE };

/* A move or a line goes to the first point; a curve is a cubic through all three. */
struct stroke {
    enum stroke_kind kind;
    float x[3], y[3];
};

struct outline {
    struct stroke *strokes;
    size_t count;
    float left, top, right, bottom; /* of the ink */
};

struct FT_Outline_;

/* From a FreeType outline in font units, each `unit` ems. The caller owns the strokes. */
struct outline outline_convert(struct FT_Outline_ *source, float unit);
