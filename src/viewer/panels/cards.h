/* Two small cards of words: a notice, and the legend of a step's marks. */
#pragma once

#include "panels/panel.h"

/* Centred, at the top of `room` or its bottom. The text is never set as mathematics. */
void notice_card_draw(const struct panel *panel, const char *text, struct colour colour,
                      struct rect room, bool at_bottom);

/* Returns how far down it reaches, or 0 if there is no room for it. */
float legend_draw(const struct panel *panel);
