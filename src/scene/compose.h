/* The whole picture of a view: the scene, and all that the style adds to it. */
#pragma once

#include "scene/stage.h"

/* Replaces the picture's contents. The stage is finished. */
void compose(struct picture *picture, const struct stage *stage);
