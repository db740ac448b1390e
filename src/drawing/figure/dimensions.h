/* Dimension lines, as on a technical drawing. */
#pragma once

#include "paint/scene.h"

/* A line beside the edge `ends`, set off towards (dx, dy), one of which is 0 and the other 1 or -1.
 * It has ticks at its ends and `math` at its middle, and is left out if there is no room. Returns
 * whether it is drawn. */
bool dimensions_line(struct picture *picture, const struct scene *scene, struct rect ends, float dx,
                     float dy, const char *math);

/* The exact length of every piece and box along the four edges of the drawing. For the first steps
 * of a packing whose only irrational is pi^2. False if any but a sliver's had to be left out. */
bool dimensions_draw(struct picture *picture, const struct scene *scene);
