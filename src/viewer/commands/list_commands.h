/* Commands that open a file, and that read a piece list again as the user says what it means. */
#pragma once

#include "commands/viewer.h"

/* For a viewer that starts with a list from the command line. */
void list_adopt(struct viewer *viewer, bool from_file);
