/* Key events: editing the prompt, or running the commands that keys.h binds. */
#pragma once

#include "commands/viewer.h"
#include "controls/interaction.h"

#include <SDL_events.h>

/* Ignores the events that are not its own. */
void keyboard_handle(struct viewer *viewer, struct interaction *interaction,
                     const SDL_Event *event);

/* Whether the prompt or the field of Go to takes what is typed, and the giving of text to it. */
bool keyboard_is_typing(const struct viewer *viewer, const struct interaction *interaction);
void keyboard_insert(struct viewer *viewer, struct interaction *interaction, const char *text);
