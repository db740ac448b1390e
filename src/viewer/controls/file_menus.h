/* The menus for opening a file, and for exporting the picture. */
#pragma once

#include "commands/viewer.h"
#include "controls/menu_card.h"

void open_menu_draw(struct controls *controls, const struct folder *folder, float x);
void export_menu_draw(struct controls *controls, struct viewer *viewer, float x);

/* The choice of themes, which another menu has too. */
struct menu_row theme_row(enum theme_name theme);
