/* Every subcommand, in the order of the help. */
#include "cli/subcommand.h"

extern const struct subcommand help_subcommand;

const struct subcommand *const subcommands[] = {
    &help_subcommand,
    NULL,
};
