/* Completions for bash and zsh, made from the subcommands' tables. */
#pragma once

#include "cli/subcommand.h"

/* To standard output. `all` ends with NULL. */
void completions_print_bash(const struct subcommand *const *all);
void completions_print_zsh(const struct subcommand *const *all);
