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
    const char *most_wanted; /* the options that a long help opens with, between bars; or NULL */
    struct help_row examples[9]; /* a whole command line, and what it does */
    struct reference references[4];
    /* Returns the exit status. A message left in `error` is printed; it starts out empty. */
    enum status (*run)(struct arguments *arguments, struct error *error);
};
