/* What stands round the main view: insets, the stuck card, the scale bar, the counter, a title
 * and the caption. */
#pragma once

#include "paint/scene.h"

/* Lays the page's background, in a picture that is still empty. */
void additions_begin(struct picture *picture, const struct scene *scene, struct colour background);

/* Follows the main view of each packing. */
void additions_draw(struct picture *picture, const struct scene *scene);

/* Trims all of that to the page's margin, and sets the caption below the last packing. */
void additions_end(struct picture *picture, const struct scene *scene, struct colour background);
