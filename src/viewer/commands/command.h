/* What a command is. Each file NAME_commands.c has a table of them. */
#pragma once

#include "viewer/viewer.h"

/* A link comes from a stranger. It may run what only shows things, and never with a FILE. */
enum linking { NOT_IN_LINKS, IN_LINKS };

struct command {
    const char *name;
    const char *argument; /* NULL for none; in [brackets] if it may be left out */
    const char *help;
    bool (*run)(struct viewer *viewer, const char *argument, struct error *error);
    enum linking linking;
};

/* Each ends with a zeroed entry. */
extern const struct command time_commands[];
extern const struct command problem_commands[];
extern const struct command camera_commands[];
extern const struct command view_commands[];
extern const struct command show_commands[];
extern const struct command experiment_commands[];
extern const struct command window_commands[];

/* For a command that takes on or off, and without an argument toggles. */
static inline bool command_switch(bool *on, const char *argument, struct error *error)
{
    if (!argument) {
        *on = !*on;
        return true;
    }
    return option_switch.set(NULL, on, argument, error);
}
