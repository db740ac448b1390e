/* The device for a file, and the least page that holds a view where the one that is asked for is
 * too small. */
#pragma once

#include "pane/board.h"

/* The board's page, for pixels or for vectors. It fails, naming the least size that would do, if
 * anything on it would be clipped. */
bool page_fit_device(struct board *board, bool raster, struct device *device, struct error *error);
