/* Key events: editing a text, working the controls, or running the commands that keys.h binds. */
#pragma once

#include "commands/viewer.h"
#include "controls/interaction.h"

#include <SDL_events.h>

/* Ignores the events that are not its own. */
void keyboard_handle(struct viewer *viewer, struct interaction *interaction,
                     const SDL_Event *event);

/* Whether the prompt or a field takes what is typed, and the pasting of text into that. */
bool keyboard_is_typing(struct viewer *viewer, struct interaction *interaction);
void keyboard_paste(struct viewer *viewer, struct interaction *interaction, const char *text);
