/* The menu that sets a second packing beside the first. */
#pragma once

#include "commands/viewer.h"
#include "controls/button.h"

void compare_menu_draw(struct controls *controls, const struct viewer *viewer, float x);
