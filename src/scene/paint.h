/* The walk over the scene that finds what the camera sees. Its work follows the pixels, not the
 * pieces: it skips along chains to the view, and merges stretches whose pieces are below a grain.
 */
#pragma once

#include "scene/stage.h"

/* Starts a layer over the stage's frame, and draws the container, its pieces and the strip. */
void paint_scene(struct picture *picture, const struct stage *stage, struct colour background);

/* The part of the container that is drawn: all of it, unless a figure leaves out its first pieces.
 */
struct region paint_ground(const struct stage *stage);

/* Where the strip lies. */
struct region paint_strip_region(const struct scene *scene, const struct strip *strip);
