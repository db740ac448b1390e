/* The plot of the free area by the boxes' widths, with both bounds for the step shown. The paper's
 * bound uses only the widest box. The other also counts on the boxes that are too thin for now. */
#pragma once

#include "pane/pane.h"
#include "panels/panel.h"

void width_plot_draw(const struct panel *panel, struct pane *pane);
