#include "base/option.h"

#include "base/memory.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

const struct option_spec *option_find(const struct option_spec *table, const char *name)
{
    for (; table->name; table++)
        if (strcmp(table->name, name) == 0)
            return table;
    return NULL;
}

const char *option_choice_name(const char *choices, int position, char name[static 32])
{
    for (; position > 0 && *choices; position--) {
        choices += strcspn(choices, "|");
        if (*choices == '|')
            choices++;
    }
    snprintf(name, 32, "%.*s", (int)strcspn(choices, "|"), choices);
    return name;
}

/* Writes "a|b|c" as "a, b or c". */
static void list_choices(const char *choices, char *listed, size_t size)
{
    char name[32], next[32];
    snprintf(listed, size, "%s", option_choice_name(choices, 0, name));
    for (int i = 1; *option_choice_name(choices, i, name); i++) {
        bool is_last = !*option_choice_name(choices, i + 1, next);
        size_t used = strlen(listed);
        snprintf(listed + used, size - used, "%s%s", is_last ? " or " : ", ", name);
    }
}

int option_choose(const char *choices, const char *value, struct error *error)
{
    char name[32];
    for (int i = 0; *option_choice_name(choices, i, name); i++)
        if (strcasecmp(name, value) == 0)
            return i;
    char listed[256];
    list_choices(choices, listed, sizeof listed);
    error_set(error, STATUS_USAGE, "'%.60s' is not %s", value, listed);
    return -1;
}

bool option_set(const struct option_spec *option, void *target, const char *value,
                struct error *error)
{
    if (option->set)
        return option->set(target, value, error);
    return option->type->set(option, (char *)target + option->offset, value, error);
}

bool option_set_named(const struct option_spec *table, const char *owner, void *target,
                      const char *name, const char *value, struct error *error)
{
    const struct option_spec *option = option_find(table, name);
    if (!option)
        return error_usage(error, "%s has no option '%.60s'", owner, name);
    if (option->value && !value)
        return error_usage(error, "%s needs a value: %s", name, option->value);
    return option_set(option, target, value, error);
}

void option_describe_all(const struct option_spec *table, const void *target, option_sink *sink,
                         void *context)
{
    for (const struct option_spec *option = table; option->name; option++) {
        struct option_output output = {option->name, sink, context};
        if (option->describe)
            option->describe(target, output);
        else if (option->type && option->type->describe)
            option->type->describe(option, (const char *)target + option->offset, output);
    }
}

void option_put(struct option_output output, const char *format, ...)
{
    char *text;
    va_list arguments;
    va_start(arguments, format);
    int length = vasprintf(&text, format, arguments);
    va_end(arguments);
    if (length < 0)
        memory_exhausted();
    output.sink(output.context, output.name, text);
    free(text);
}

void option_put_switch(struct option_output output)
{
    output.sink(output.context, output.name, NULL);
}

static bool set_switch(const struct option_spec *option, void *field, const char *value,
                       struct error *error)
{
    (void)option;
    int choice = value ? option_choose("off|on", value, error) : 1;
    if (choice < 0)
        return false;
    *(bool *)field = choice == 1;
    return true;
}

static void describe_switch(const struct option_spec *option, const void *field,
                            struct option_output output)
{
    (void)option;
    if (*(const bool *)field)
        option_put_switch(output);
}

static bool set_choice(const struct option_spec *option, void *field, const char *value,
                       struct error *error)
{
    int choice = option_choose(option->value, value, error);
    if (choice < 0)
        return false;
    memcpy(field, &choice, sizeof choice);
    return true;
}

static void describe_choice(const struct option_spec *option, const void *field,
                            struct option_output output)
{
    int choice;
    memcpy(&choice, field, sizeof choice);
    char name[32];
    if (choice)
        option_put(output, "%s", option_choice_name(option->value, choice, name));
}

static bool set_path(const struct option_spec *option, void *field, const char *value,
                     struct error *error)
{
    (void)option;
    if (!*value)
        return error_usage(error, "the file name is empty");
    *(const char **)field = value;
    return true;
}

const struct option_type option_switch = {set_switch, describe_switch};
const struct option_type option_choice = {set_choice, describe_choice};
const struct option_type option_path = {set_path, NULL};
