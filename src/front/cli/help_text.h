/* The text of --help, made from the subcommands' tables. It goes to standard output. */
#pragma once

#include "cli/subcommand.h"

#define PROGRAM_SUMMARY "watch, draw and prove Paulhus's packings of squares and rectangles"

extern const char help_introduction[];
extern const struct help_row help_statuses[]; /* ends with a zeroed row */

/* Writes "-n, --last N" into `text`, and returns it. */
const char *help_option_usage(const struct option_spec *option, char text[static 96]);

void help_print_overview(const struct subcommand *const *all);
void help_print_subcommand(const struct subcommand *subcommand);
