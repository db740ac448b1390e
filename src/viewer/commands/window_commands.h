/* Commands about the window: its panels, its menus and its size. */
#pragma once

#include "commands/command.h"

/* Goes back to the panels that the window opens with. */
void panels_reset(struct panel_switches *panels);

/* Notes that the system has entered or left full screen by itself. */
void panels_note_fullscreen(struct panel_switches *panels, bool on);

void panels_show_menu(struct panel_switches *panels, enum menu menu);

/* As form_set. */
void panels_set(struct panel_switches *panels, enum choice choice, const char *text);

/* Reads the folder that Export saves in, afresh. */
bool panels_list_save_folder(struct panel_switches *panels, struct error *error);

/* Takes a path's folder and name for Export's. */
void panels_save_at(struct panel_switches *panels, const char *path);

/* Opens Save, on the question whether its file is to be replaced. */
void panels_ask_to_replace(struct panel_switches *panels);
