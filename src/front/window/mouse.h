/* Mouse events: clicks, drags and the wheel. */
#pragma once

#include "commands/viewer.h"
#include "controls/interaction.h"
#include "window/display.h"

/* For one click of the wheel. A touchpad's fractions of a click are powers of it. */
#define WHEEL_FACTOR 1.5

/* Ignores the events that are not its own. */
void mouse_handle(struct viewer *viewer, struct interaction *interaction,
                  const struct display *display, const SDL_Event *event);
