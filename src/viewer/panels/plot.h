/* The card with the chart of the widest box's share of the free area. */
#pragma once

#include "pane/board.h"
#include "panels/panel.h"

/* The most room that either plot takes. */
#define PLOT_WIDTH 400
#define PLOT_HEIGHT_MOST 316

void plot_draw(const struct panel *panel, struct board *board);
