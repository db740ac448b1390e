/* What one of the paper's figures adds to the picture of its packing, and the room for that. */
#pragma once

#include "paint/scene.h"

/* The camera that frames the scene's figure with its usual room, whether or not that is enough. */
struct camera figure_camera(const struct scene *scene);

/* Adds names and dimensions while the scene is at its figure's own step. False if there is no room
 * for some that the figure cannot do without. */
bool figure_annotate(struct picture *picture, const struct scene *scene);
