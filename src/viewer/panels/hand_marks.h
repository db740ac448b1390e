/* What the window shows while pieces are placed by hand: the boxes that hold the next piece, the
 * piece as it would lie in the box under the pointer, and the box that Rule 1 would have chosen. */
#pragma once

#include "pane/pane.h"
#include "panels/panel.h"
#include "show/hand.h"

/* In the units of the panels: a pointer this near to a box that holds the piece means that box. */
#define HAND_REACH 12

/* `pointer` is NULL unless it is over the picture. While the piece is `carried`, it follows the
 * pointer between the boxes. Returns whether the pointer is on a box. */
bool hand_marks_draw(const struct panel *panel, const struct hand *hand, struct pane *pane,
                     const float *pointer, bool carried);
