/* What a subcommand is. Its tables also make its help, the manual page and the completions.
 *
 * To add one, define a `const struct subcommand NAME_subcommand` in cli/NAME.c, and add its name
 * to the list in cli/subcommands.c. */
#pragma once

#include "base/option.h"

#define GROUPS_MOST 6
#define OPERANDS_MOST 2

struct option_group {
    const char *title; /* such as "Packing"; the manual describes a shared table only once */
    const struct option_spec *options;
};

/* A line of a two-column table in the help. */
struct help_row {
    const char *name, *help;
};

/* A further table for the help and the manual, such as the window's keys. */
struct reference {
    const char *title;
    /* Fills in row `index`, whose text must last until the next call. False past the end. */
    bool (*row)(size_t index, struct help_row *row);
};

struct arguments;

/* Each array ends at its first zeroed entry. */
struct subcommand {
    const char *name;
    const char *operands; /* as in the usage line: "N", "[FILE.png]", or NULL for none */
    const char *summary;  /* one line, without a full stop */
    const char *description;
    struct option_group groups[GROUPS_MOST + 1];
    struct help_row examples[9]; /* a whole command line, and what it does */
    struct reference references[4];
    /* Returns the exit status. A message left in `error` is printed; it starts out empty. */
    enum status (*run)(struct arguments *arguments, struct error *error);
};

/* A subcommand's part of the command line. By the time of `run`, --help has been dealt with, every
 * flag is known and has its value, and the number of operands is right. */
struct arguments {
    const struct subcommand *subcommand;
    char **words;                        /* ends with NULL */
    const char *operands[OPERANDS_MOST]; /* NULL where left out */
    bool help;
};

/* Checks the words against the subcommand's tables, and fills in `operands` and `help`. */
bool arguments_check(struct arguments *arguments, struct error *error);

/* Sets the options in order; targets[i] is the target of groups[i]. Values outlive the run. */
bool arguments_apply(struct arguments *arguments, void *const targets[], struct error *error);

/* Ends with NULL. */
extern const struct subcommand *const subcommands[];

/* NULL, with an error that suggests the nearest name, if there is none. */
const struct subcommand *subcommand_find(const char *name, struct error *error);
