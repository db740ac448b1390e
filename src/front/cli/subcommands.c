#include "cli/subcommands.h"

extern const struct subcommand view_subcommand;
extern const struct subcommand tour_subcommand;
extern const struct subcommand render_subcommand;
extern const struct subcommand figure_subcommand;
extern const struct subcommand animate_subcommand;
extern const struct subcommand pack_subcommand;
extern const struct subcommand locate_subcommand;
extern const struct subcommand bound_subcommand;
extern const struct subcommand verify_subcommand;
extern const struct subcommand help_subcommand;

const struct subcommand *const subcommands[] = {
    &view_subcommand,
    &tour_subcommand,
    &render_subcommand,
    &figure_subcommand,
    &animate_subcommand,
    &pack_subcommand,
    &locate_subcommand,
    &bound_subcommand,
    &verify_subcommand,
    &help_subcommand,
    NULL,
};
