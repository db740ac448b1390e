/* The menu that sets a second packing beside the first. */
#pragma once

#include "controls/button.h"
#include "viewer/viewer.h"

void compare_menu_draw(struct controls *controls, const struct viewer *viewer, float x);
