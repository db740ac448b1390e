/* What each menu of the toolbar offers. */
#pragma once

#include "controls/toolbar.h"

/* Draws the menu that is open, if any. For somebody who works `by_touch`, Go to has a keypad. */
void menus_draw(struct controls *controls, struct viewer *viewer, const struct toolbar *toolbar,
                bool by_touch);
