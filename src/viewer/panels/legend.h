/* The legend, which says what the marks of a step mean. */
#pragma once

#include "panels/panel.h"

/* Returns how far down it reaches, or 0 if there is no room for it. */
float legend_draw(const struct panel *panel);
