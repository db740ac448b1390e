/* Where a card or an inset goes: in a corner of the picture. */
#pragma once

#include "paint/scene.h"

/* In ems: round a card, and inside it. */
#define CARD_MARGIN 0.6F

struct rect corner_rect(const struct scene *scene, enum corner corner, float width, float height);

/* In the corner that leaves `subject` clear, hides least of the container, and is near. */
struct rect corner_best(const struct scene *scene, struct rect subject, float width, float height);
