/* Mouse events: clicks, drags and the wheel. */
#pragma once

#include "viewer/viewer.h"
#include "window/display.h"
#include "window/interaction.h"

/* Ignores the events that are not its own. */
void mouse_handle(struct viewer *viewer, struct interaction *interaction,
                  const struct display *display, const SDL_Event *event);
