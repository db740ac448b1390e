/* Insets: magnified views of single pieces, each tied to its place in the main view or in an
 * earlier inset. */
#pragma once

#include "paint/scene.h"

/* Draws the style's insets where the page's plan puts them, in layers of their own. */
void insets_draw(struct picture *picture, const struct scene *scene);

/* The height of the line under each inset that states its magnification. */
float inset_legend_height(const struct scene *scene);

/* The least side that leaves an inset worth looking at, and room for that line. */
float inset_least_side(const struct scene *scene);
