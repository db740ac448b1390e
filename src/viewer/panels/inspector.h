/* The inspector: the name of what is under the pointer, and the facts about what was clicked. */
#pragma once

#include "panels/fact_card.h"
#include "tree/search.h"

void inspector_draw_hover(const struct panel *panel, const struct part *part,
                          const float pointer[2]);

void inspector_describe(struct fact_card *facts, const struct scene *scene, const struct part *part,
                        bool in_detail);

/* Outlines it in the picture, and `with_box` the box that it was cut from. */
void inspector_outline(const struct panel *panel, const struct part *part, bool with_box);

/* Points piece n out in the panel's scene, or says that it is out of view or not placed there. */
void inspector_point_out(const struct panel *panel, uint64_t n);
