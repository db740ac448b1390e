/* The walk over the tree that paints what the camera sees. Its work follows the pixels, not the
 * pieces: it skips along chains to the view, and merges stretches whose pieces are below a grain.
 */
#pragma once

#include "paint/scene.h"

/* Starts a layer over the scene's frame, and draws the container, its pieces and the strip. */
void paint_packing(struct picture *picture, const struct scene *scene, struct colour background);

/* Where the strip lies. */
struct region paint_strip_region(const struct region *container, const struct strip *strip);

/* What a scene draws to scale: the container as far as it is shown, and any strip beside it. */
struct region paint_ground(const struct scene *scene);
