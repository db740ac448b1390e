/* What the desktop and a browser each do in their own way. The build chooses the file that defines
 * these. */
#pragma once

#include "commands/command.h"
#include "commands/draft.h"

extern const struct command platform_commands[];

/* Whether it leaves a command out. A NULL argument stands for any. */
bool platform_lacks(const char *command, const char *argument);

/* A browser reloads the page with that key. */
extern const bool platform_keeps_f5;

/* What `copy` does there, and that command itself. */
extern const char platform_copy_label[];
bool platform_copy_view(const struct call *call);

/* Whether a file is saved in a folder that we choose, where we can see what it would replace. */
extern const bool platform_has_folders;

/* Opens the system's own dialog for saving, if there is one. That later calls `answer`, unless it
 * is cancelled: with the path that the user has agreed to, or with NULL if it failed to open. */
typedef void save_answer(struct viewer *viewer, const char *path);
bool platform_ask_for_path(struct viewer *viewer, const char *suggested, save_answer *answer);

/* Saves the board's view as a web page that holds the whole program. */
bool platform_save_page(struct viewer *viewer, const char *path, struct error *error);
