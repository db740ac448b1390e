/* The letter that ties an inset to its place where no leader would be short. It stands on a disc,
 * so that it cannot be taken for the name of a piece. */
#pragma once

#include "paint/scene.h"

float inset_letter_radius(const struct scene *scene);

/* The letter of inset i, centred on (x, y). */
void inset_letter_draw(struct picture *picture, const struct scene *scene, size_t i, float x,
                       float y);
