/* The plot of a pane's widest box's share of the free area: its curves, as a figure and as CSV. */
#pragma once

#include "pane/pane.h"

/* With the curves of the pane and of any second packing. The caller sets the look. */
struct share_chart share_plot_chart(struct pane *pane);

/* Makes the figure on the pane's page, and sets the device that it is for. */
bool share_plot_compose(struct picture *picture, struct pane *pane, bool raster,
                        struct device *device, struct error *error);

bool share_plot_write_csv(struct pane *pane, const char *path, struct error *error);
