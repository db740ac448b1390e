/* The plot of the widest box's share of the free area: its curves, as a figure and as CSV. */
#pragma once

#include "pane/board.h"

/* With a curve for each pane. The caller sets the look. */
struct share_chart share_plot_chart(struct board *board);

/* Makes the figure on the board's page, and sets the device that it is for. */
bool share_plot_compose(struct picture *picture, struct board *board, bool raster,
                        struct device *device, struct error *error);

bool share_plot_write_csv(struct board *board, const char *path, struct error *error);
