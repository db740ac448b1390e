/* The inspector: the name of what is under the pointer, and a card about what was clicked. */
#pragma once

#include "panels/panel.h"
#include "tree/search.h"

void inspector_draw_hover(const struct panel *panel, const struct part *part,
                          const float pointer[2]);

/* The card starts below `top`. Returns where it is. */
struct rect inspector_draw_card(const struct panel *panel, const struct part *part, float top);

/* Points piece n out in the panel's scene, or says that it is out of view or not placed there. */
void inspector_point_out(const struct panel *panel, uint64_t n);
