/* Cards that appear when somebody may need a way out: the view shows nothing to go by, or the
 * packing is stuck. */
#pragma once

#include "controls/button.h"
#include "pane/pane.h"

/* Says where the view is, if it holds only one piece, one box or the background. */
void offer_way_back(struct controls *controls, const struct pane *pane);

/* It stands at `top`, or on a narrow screen at `bottom`. Returns the bottom of the room that is
 * left. */
float offer_repair(struct controls *controls, float top, float bottom);
