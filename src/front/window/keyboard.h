/* Key events: editing the prompt, or running the commands that keys.h binds. */
#pragma once

#include "viewer/viewer.h"
#include "window/interaction.h"

#include <SDL_events.h>

/* Ignores the events that are not its own. */
void keyboard_handle(struct viewer *viewer, struct interaction *interaction,
                     const SDL_Event *event);
