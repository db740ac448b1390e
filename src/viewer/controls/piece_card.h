/* The card of the piece or free box that is selected: its facts, and what can be done with it. */
#pragma once

#include "controls/button.h"

/* The panel's scene is the selection's. The card stays within `room`, off its subject, and if it
 * can also off `taken`. */
void piece_card_draw(struct controls *controls, const struct selection *selection, struct rect room,
                     struct rect taken);
