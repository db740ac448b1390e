/* Commands that wait their turn.
 *
 * They are separated by semicolons or line ends, and # starts a comment. A command is a name and
 * then the rest of it, which may stand in single or double quotes to hold those signs. */
#pragma once

#include "base/error.h"

#include <stddef.h>

struct command_line {
    char *name;
    char *argument; /* NULL for none */
};

struct script {
    struct command_line *lines;
    size_t count, room, next;
    double waiting; /* seconds left of a `wait` */
    bool is_cued;   /* a tour has put its commands here */
};

void script_destroy(struct script *script);

/* Drops the commands that have not run. */
void script_clear(struct script *script);

/* Adds the commands of a text; none, if there is an error. */
bool script_add(struct script *script, const char *text, struct error *error);

/* In any encoding; "-" is standard input. */
bool script_add_file(struct script *script, const char *path, struct error *error);

/* Puts copies of a tour's commands ahead of those that wait. */
void script_insert(struct script *script, const struct command_line *lines, size_t count);

/* Holds the next command back for some seconds, and lets some of those pass. */
void script_wait(struct script *script, double seconds);
void script_let_pass(struct script *script, double seconds);

/* Takes out the next command. The caller frees its two texts. */
struct command_line script_take(struct script *script);

static inline bool script_has_more(const struct script *script)
{
    return script->next < script->count;
}
