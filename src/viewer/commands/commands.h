/* Finding and running the commands that keys, the prompt and scripts all share. Every PACKING and
 * VIEW option is one too, under its own name. */
#pragma once

#include "commands/command.h"

/* The commands of the tables by position; NULL past the end. */
const struct command *command_at(size_t index);

/* Everything that can be typed as a command, options included, by position. False past the end. */
bool command_word(size_t index, struct command *word);

/* Whether every waiting command exists and has an argument if it needs one. */
bool command_check_script(const struct script *script, struct error *error);

/* The same for one command of a link, which must also be one that only shows things. */
bool command_check_for_link(const struct command_line *line, struct error *error);

/* Whether this platform has the command. Controls leave out those that it has not. */
bool command_is_offered(const char *name, const char *argument);

/* Whether a key that is held down goes on running the command. */
bool command_repeats(const char *name);

/* Runs the script's next command, and reports a failure through viewer_fail. */
void command_run_next(struct viewer *viewer);

/* Runs a command for a key or a click. An error is only shown. `argument` may be NULL. */
void command_run_by_hand(struct viewer *viewer, const char *name, const char *argument);
void command_run_formatted(struct viewer *viewer, const char *name, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

/* Runs a typed line in place of any commands still waiting. Its first runs at once, busy or not. */
void command_run_line(struct viewer *viewer, const char *line);
