/* The manual page, made from the subcommands' tables. */
#pragma once

#include "cli/subcommand.h"

/* In roff, to standard output. `all` ends with NULL. */
void manual_print(const struct subcommand *const *all);
