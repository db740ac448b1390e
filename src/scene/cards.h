/* Small pictures laid over the main one. Each starts the layers that it needs. */
#pragma once

#include "scene/stage.h"

/* A magnified view of the style's inset piece, tied to its place. */
void cards_inset(struct picture *picture, const struct stage *stage);

/* The widest box, dashed, and a copy of it beside the piece that it does not hold. */
void cards_stuck(struct picture *picture, const struct stage *stage);

/* The width that cards_stuck wants at the side of the picture. */
float cards_stuck_room(const struct stage *stage);

/* A bar of a round length, with its lower left corner at (x, y), in the present layer. */
void cards_scale_bar(struct picture *picture, const struct stage *stage, float x, float y);
