/* The row of buttons under the timeline. Those that find no room go into a menu of their own. */
#pragma once

#include "commands/viewer.h"
#include "controls/button.h"

#define TOOLS_MOST 32

struct toolbar {
    float menu_x; /* the left edge of the button whose menu is open */
    struct button left_out[TOOLS_MOST];
    size_t left_out_count;
};

void toolbar_draw(struct controls *controls, const struct viewer *viewer, struct toolbar *toolbar);
