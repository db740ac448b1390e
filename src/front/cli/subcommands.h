/* Every subcommand, in the order of the help. */
#pragma once

#include "cli/subcommand.h"

/* Ends with NULL. */
extern const struct subcommand *const subcommands[];
