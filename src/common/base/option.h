/* A named setting. One table of these gives the flag, its help, its manual entry and completions,
 * the command of the same name in the window, and the key under which a file stores it. */
#pragma once

#include "base/error.h"

#include <stddef.h>

/* Receives one setting in the form that option_set reads. */
typedef void option_sink(void *context, const char *name, const char *value);

/* Where the description of one option goes. */
struct option_output {
    const char *name;
    option_sink *sink;
    void *context;
};

struct option_spec {
    const char *name;  /* without the dashes; NULL ends a table */
    char letter;       /* the short form, or 0 */
    const char *value; /* NULL for a switch, "a|b|c" for a choice, else a placeholder: N, FILE */
    const char *help;

    /* Most options are one field of the struct that the table belongs to: see OPTION_FIELD. */
    const struct option_type *type;
    size_t offset;
    double least, most; /* for a number */

    /* The others have functions of their own, which get that whole struct. `value` is NULL for a
     * switch. `describe` may be NULL for an option that is never stored. */
    bool (*set)(void *target, const char *value, struct error *error);
    void (*describe)(const void *target, struct option_output output);
};

/* How one kind of field is read and described. A field that is zero is not described. */
struct option_type {
    bool (*set)(const struct option_spec *option, void *field, const char *value,
                struct error *error);
    void (*describe)(const struct option_spec *option, const void *field,
                     struct option_output output);
};

#define OPTION_FIELD(kind, owner, field) .type = &(kind), .offset = offsetof(owner, field)

extern const struct option_type option_switch; /* a bool; as a command it also takes on or off */
extern const struct option_type option_choice; /* an enum, in the order of the choices */
extern const struct option_type option_path;   /* a const char *, which is never described */

bool option_set(const struct option_spec *option, void *target, const char *value,
                struct error *error);

/* The same by name. `owner` is for the error, as in "a view has no option 'x'". */
bool option_set_named(const struct option_spec *table, const char *owner, void *target,
                      const char *name, const char *value, struct error *error);

/* Gives the options that remake the target, in the order of the table. */
void option_describe_all(const struct option_spec *table, const void *target, option_sink *sink,
                         void *context);

/* For `describe` functions. Each call gives the option once. */
void option_put(struct option_output output, const char *format, ...)
    __attribute__((format(printf, 2, 3)));
void option_put_switch(struct option_output output);

/* NULL if the table has no such option. */
const struct option_spec *option_find(const struct option_spec *table, const char *name);

/* The position of `value` among "a|b|c", or -1 with an error that lists the choices. */
int option_choose(const char *choices, const char *value, struct error *error);

/* Writes the choice at `position` of "a|b|c" into `name`, and returns it. */
const char *option_choice_name(const char *choices, int position, char name[static 32]);
