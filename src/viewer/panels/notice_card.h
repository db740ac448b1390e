/* The card that shows the latest notice. */
#pragma once

#include "panels/panel.h"

/* Centred, at the top of `room` or its bottom. The text is never set as mathematics. */
void notice_card_draw(const struct panel *panel, const char *text, struct colour colour,
                      struct rect room, bool at_bottom);
