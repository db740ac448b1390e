/* What the subcommands that draw have in common: from their arguments to a started viewer. */
#pragma once

#include "cli/subcommand.h"
#include "viewer/viewer.h"

/* -c and --script; their target is a struct script. */
extern const struct option_spec script_options[];

#define VIEWING_GROUPS                                                                             \
    {"Packing", packing_options}, {"View", view_options},                                          \
    {                                                                                              \
        "Script", script_options                                                                   \
    }

/* For a subcommand whose groups are its own, with target `own`, and then VIEWING_GROUPS. Opens
 * `png` unless that is NULL, applies the flags over it, and sets the goal to the packing's last
 * piece. The viewer is then ready for viewer_start. */
bool viewing_prepare(struct viewer *viewer, struct arguments *arguments, void *own, const char *png,
                     struct error *error);

/* A reference table of the commands. */
bool viewing_command_row(size_t index, struct help_row *row);

/* Calls `work` with a new viewer, and returns the exit status. */
enum status viewing_run(bool (*work)(struct viewer *, struct arguments *, struct error *),
                        struct arguments *arguments, struct error *error);
