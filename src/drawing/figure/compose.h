/* The whole picture of a scene: the packing, and all that its figure and its style add. */
#pragma once

#include "paint/scene.h"

/* Replaces the picture's contents. The scene is finished. */
void compose(struct picture *picture, const struct scene *scene);
