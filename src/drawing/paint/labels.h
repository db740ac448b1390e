/* The numbers and names on pieces. */
#pragma once

#include "paint/scene.h"

/* Whether any piece of this size could carry a label; quick, to spare asking of each. */
bool labels_may_fit(const struct scene *scene, uint64_t n, float side);

/* Labels piece n, which covers `rect`, if the style and its size allow; returns whether they do.
 * With a NULL picture it only answers. */
bool labels_draw(struct picture *picture, const struct scene *scene, uint64_t n, struct rect rect,
                 struct colour fill);
