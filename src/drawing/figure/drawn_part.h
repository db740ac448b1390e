/* What a scene shows at a point. */
#pragma once

#include "paint/scene.h"
#include "tree/search.h"

/* Of a scene and any second one, that which is drawn at a point of the device. */
const struct scene *drawn_scene_at(const struct scene *scene, const float point[2]);

/* Whether one of the paper's figures shows a part. 0 stands for no figure. */
bool part_is_drawn(const struct part *part, int figure);

/* At a point of the container. It is PART_NONE where a figure leaves it out. */
struct part drawn_part_at(const struct scene *scene, const fixed point[2]);

/* The same at a point of the device, and PART_NONE outside the scene's frame. */
struct part drawn_part_under(const struct scene *scene, const float point[2]);
