/* Commands about the window: its panels, its menus and its size. */
#pragma once

#include "commands/command.h"

/* Goes back to the panels that the window opens with. */
void panels_reset(struct panel_switches *panels);

/* Notes that the system has entered or left full screen by itself. */
void panels_note_fullscreen(struct panel_switches *panels, bool on);
