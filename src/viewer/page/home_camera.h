/* The home camera: the one that fits the container, or a figure, to the device. It leaves the usual
 * margins if all that is attached to the subject fits in those, and else measures what it needs. */
#pragma once

#include "paint/scene.h"
#include "view/view.h"

/* For a scene that is finished but for its camera. */
struct camera home_camera(const struct scene *scene, enum facing facing);
