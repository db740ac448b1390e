/* The view that a subcommand opens with: from a PNG, if there is one, and the flags over that. */
#pragma once

#include "cli/arguments.h"
#include "commands/viewer.h"
#include "problem/options.h"
#include "view/view_options.h"

/* -c and --script; their target is a struct script. */
extern const struct option_spec script_options[];

/* clang-format off */
#define OPENING_GROUPS \
    {"Packing", problem_options}, {"View", view_options}, {"Script", script_options}
/* clang-format on */

struct opening {
    struct saved_view saved;
    bool list_from_file; /* and not from the PNG */
};

/* For a subcommand whose groups are its own, with target `own`, and then OPENING_GROUPS. Its
 * operand is the PNG, if any. The commands go into `script`. Destroy `saved` afterwards, either
 * way. */
bool opening_read(struct opening *opening, struct arguments *arguments, void *own,
                  struct script *script, struct error *error);

/* The show and tours colour by what is in view, unless the flags say otherwise. */
void opening_colour_show(struct opening *opening, const struct arguments *arguments);

bool opening_show(const struct opening *opening, struct viewer *viewer, struct error *error);

/* A reference table of the commands. */
bool opening_command_row(size_t index, struct help_row *row);

/* What a subcommand without a window does. `check` looks at its own options before any packing
 * starts, and `work` gets the viewer once its script is over. If there is a `holds_script` and
 * that says so, it gets the viewer before the script has begun. */
struct headless {
    bool (*check)(void *own, const struct script *script, struct error *error);
    bool (*work)(void *own, struct viewer *viewer, struct error *error);
    bool is_still; /* `work` shows no other step */
    bool (*holds_script)(const void *own);
};

/* Returns the exit status. */
enum status opening_run(struct headless headless, struct arguments *arguments, void *own,
                        struct error *error);
