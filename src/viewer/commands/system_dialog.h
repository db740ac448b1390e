/* The desktop's own dialog for saving a file. SDL 2 has none, so it is that of zenity, of kdialog,
 * or on a Mac of osascript. Each asks before a file is replaced. */
#pragma once

#include "commands/viewer.h"

/* It runs as one of the viewer's jobs. False if no such program starts. `answer` is as for
 * platform_ask_for_path. */
bool system_dialog_start(struct viewer *viewer, const char *suggested,
                         void (*answer)(struct viewer *viewer, const char *path));
