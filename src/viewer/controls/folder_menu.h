/* A folder's listing as the rows of a menu, for opening a file or saving one. */
#pragma once

#include "commands/folder.h"
#include "controls/menu_card.h"

/* For `saving`, a click on a file takes its name. */
void folder_menu_add(struct menu_card *card, struct controls *controls, const struct folder *folder,
                     bool saving);

void open_menu_draw(struct controls *controls, const struct folder *folder, float x);

/* A long name keeps its end, which tells the most. The result lasts for the frame. */
const char *folder_menu_shorten(struct controls *controls, const char *name, const char *suffix);
