/* Ties each inset to its place in the main view, or in an earlier inset that shows all of it. */
#pragma once

#include "paint/inset_lens.h"

/* Outlines each place. If a short straight leader that crosses no text can reach every one, it
 * draws those. Otherwise it gives every place a letter, and returns true. `legends` has the room
 * that the words under each inset will take. */
bool inset_ties_draw(struct picture *picture, const struct scene *page, const struct lens lenses[],
                     const struct rect legends[]);
