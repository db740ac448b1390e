/* Cards that appear when somebody may need a way out: the view shows nothing to go by, the
 * packing is stuck, or a long export is under way. */
#pragma once

#include "controls/button.h"
#include "pane/pane.h"

/* Says where the view is, if it holds only one piece, one box or the background. */
void offer_way_back(struct controls *controls, const struct pane *pane);

/* It stands at `top`, or on a narrow screen at `bottom`. Returns the bottom of the room that is
 * left. */
float offer_repair(struct controls *controls, float top, float bottom);

/* While a run of steps is being saved, this is all that can be clicked. */
void offer_to_stop(struct controls *controls, const struct step_film *film);
