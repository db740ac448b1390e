/* The marks of Rule 1 at work on the next piece: every box with its width, and then the choice. */
#pragma once

#include "paint/scene.h"

/* The digits that widths are given to after so many placements. The widths that Rule 1 compares
 * grow ever closer. */
int beats_digits(uint64_t shown);

void beats_draw(struct picture *picture, const struct scene *scene);
