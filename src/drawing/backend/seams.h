/* Hides the hairlines between neighbouring fills in a vector image. Where two fills share a pixel,
 * a viewer covers it partly twice, and the ground shows through. Fills of one colour escape this by
 * being one path. For the others, the fill drawn first is continued beneath its neighbour, which
 * changes nothing at any magnification. */
#pragma once

#include "backend/shapes.h"

/* Adds such strips, at most `bleed` wide, for the opaque fills among the shapes. The fills must
 * not overlap, and must then be drawn in the order of pen_compare. */
void seams_close(struct shapes *shapes, float bleed);
