/* How the commands differ between the desktop and a browser. The build chooses the file that
 * defines these. */
#pragma once

#include "commands/command.h"

/* Those that only this platform has, or has in its own way. It ends with a zeroed entry. */
extern const struct command platform_commands[];

/* What `copy` does, in a few words. */
extern const char platform_copy_label[];

/* Whether a command of the shared tables is left out here. A NULL argument stands for any. */
bool platform_lacks(const char *command, const char *argument);
