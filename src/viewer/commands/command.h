/* What a command is. Each file NAME_commands.c has a table of them. */
#pragma once

#include "commands/viewer.h"

/* One use of a command. */
struct call {
    const char *name;
    const char *argument; /* NULL for none */
    bool by_hand;         /* it came from a key or a click, and not from a script or the prompt */
    struct error *error;

    struct viewer *viewer;
    /* The parts of the viewer that most commands want. */
    struct board *board;
    struct stage *stage;
    struct timeline *timeline;
    struct notice *notice;
};

enum trait {
    IN_LINKS = 1,   /* it only shows things, so a stranger's link may run it, without a FILE */
    TAKES_OVER = 2, /* it stops the director, and by hand a tour too */
    UNDOABLE = 4,
    REPEATS = 8, /* a held key repeats it, and a quick run of it is one change to undo */

    CHANGES_VIEW = IN_LINKS | TAKES_OVER | UNDOABLE,
    CHANGES_LOOK = IN_LINKS | UNDOABLE,
};

/* Every PACKING and VIEW option is a command that CHANGES_VIEW, though only one that a saved view
 * stores is IN_LINKS. A line with no help gives the option of its name other traits or another
 * function. */
struct command {
    const char *name;
    const char *argument; /* NULL for none; in [brackets] if it may be left out */
    const char *help;
    bool (*run)(const struct call *call);
    unsigned traits;
};

/* Each ends with a zeroed entry. */
extern const struct command time_commands[];
extern const struct command problem_commands[];
extern const struct command list_commands[];
extern const struct command camera_commands[];
extern const struct command selection_commands[];
extern const struct command view_commands[];
extern const struct command export_commands[];
extern const struct command show_commands[];
extern const struct command window_commands[];

/* What an option does, unless a line says otherwise. */
bool run_problem_option(const struct call *call);
bool run_view_option(const struct call *call);

/* For a command that takes on or off, and without an argument toggles. */
static inline bool command_switch(const struct call *call, bool *on)
{
    if (!call->argument) {
        *on = !*on;
        return true;
    }
    return option_switch.set(NULL, on, call->argument, call->error);
}
