/* What each menu of the toolbar offers. */
#pragma once

#include "controls/toolbar.h"

/* Draws the menu that is open, if any. */
void menus_draw(struct controls *controls, struct viewer *viewer, const struct toolbar *toolbar);
