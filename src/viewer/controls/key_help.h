/* The overlay that lists the keys, in as many columns as suit the window. */
#pragma once

#include "panels/panel.h"

void key_help_draw(const struct panel *panel);
