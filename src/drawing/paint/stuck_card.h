/* What a stuck packing shows: its widest box, dashed, and a card with a copy of that box beside the
 * piece that it does not hold. */
#pragma once

#include "paint/scene.h"

/* Where the page's plan puts it, or else in a corner of the main view. Starts layers of its own. */
void stuck_card_draw(struct picture *picture, const struct scene *scene);

/* The width that the card wants at the side of the picture. */
float stuck_card_room(const struct scene *scene);

/* The card at the origin. A wide one has its text beside its drawing, and not under it. */
struct rect stuck_card_size(const struct scene *scene, bool wide);
