/* Commands that change what is packed. */
#pragma once

#include "commands/command.h"

/* Sets a PACKING option, and packs again to the same step. */
bool command_set_problem(struct viewer *viewer, const char *name, const char *value,
                         struct error *error);
