/* Every subcommand, in the order of the help. */
#include "cli/subcommand.h"

extern const struct subcommand pack_subcommand;
extern const struct subcommand locate_subcommand;
extern const struct subcommand bound_subcommand;
extern const struct subcommand verify_subcommand;
extern const struct subcommand help_subcommand;

const struct subcommand *const subcommands[] = {
    &pack_subcommand,
    &locate_subcommand,
    &bound_subcommand,
    &verify_subcommand,
    &help_subcommand,
    NULL,
};
