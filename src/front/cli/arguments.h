/* The command line, read against a subcommand's tables. */
#pragma once

#include "cli/subcommand.h"

/* A subcommand's part of the command line. By the time that it runs, --help has been dealt with,
 * every flag is known and has its value, and the number of operands is right. */
struct arguments {
    const struct subcommand *const *all; /* every subcommand; ends with NULL */
    const struct subcommand *subcommand;
    char **words;                        /* ends with NULL */
    const char *operands[OPERANDS_MOST]; /* NULL where left out */
    bool help;
};

/* Checks the words against the subcommand's tables, and fills in `operands` and `help`. */
bool arguments_check(struct arguments *arguments, struct error *error);

/* Sets the options in order; targets[i] is the target of groups[i]. Values outlive the run. */
bool arguments_apply(struct arguments *arguments, void *const targets[], struct error *error);

/* Whether an option is among the words, as --name or --name=VALUE. */
bool arguments_mention(const struct arguments *arguments, const char *name);

/* NULL, with an error that suggests the nearest name, if there is none. */
const struct subcommand *subcommand_find(const struct subcommand *const *all, const char *name,
                                         struct error *error);
