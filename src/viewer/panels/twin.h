/* Of two packings, points out in one the piece that the pointer is over in the other. */
#pragma once

#include "panels/panel.h"

/* In the panel's scene. It also says so if piece n is out of view there, or is not placed. */
void twin_draw(const struct panel *panel, uint64_t n);
