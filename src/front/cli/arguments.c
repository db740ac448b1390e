#include "cli/arguments.h"

#include "base/suggestion.h"

#include <stdio.h>
#include <string.h>

/* One option as it was written. */
struct flag {
    char name[64]; /* with its dashes */
    const char *value;
    const struct option_spec *option;
    size_t group;
};

const struct subcommand *subcommand_find(const struct subcommand *const *all, const char *name,
                                         struct error *error)
{
    struct suggestion suggestion = {.typed = name};
    for (const struct subcommand *const *each = all; *each; each++) {
        if (strcmp((*each)->name, name) == 0)
            return *each;
        suggestion_offer(&suggestion, (*each)->name);
    }
    if (suggestion.best)
        error_set(error, STATUS_USAGE, "unknown subcommand '%.60s'; did you mean %s?", name,
                  suggestion.best);
    else
        error_set(error, STATUS_USAGE, "unknown subcommand '%.60s'; see squarepack --help", name);
    return NULL;
}

/* Splits --name=value and -nVALUE. */
static struct flag split_flag(const char *word)
{
    struct flag flag = {0};
    size_t size = word[1] == '-' ? strcspn(word, "=") : 2;
    snprintf(flag.name, sizeof flag.name, "%.*s", (int)(size < 60 ? size : 60), word);
    if (word[size] == '=')
        flag.value = word + size + 1;
    else if (word[size])
        flag.value = word + size;
    return flag;
}

static bool names(const struct flag *flag, const struct option_spec *option)
{
    if (flag->name[1] == '-')
        return strcmp(option->name, flag->name + 2) == 0;
    return option->letter == flag->name[1];
}

static bool look_up(const struct subcommand *subcommand, struct flag *flag)
{
    for (flag->group = 0; subcommand->groups[flag->group].options; flag->group++) {
        const struct option_spec *option = subcommand->groups[flag->group].options;
        for (; option->name; option++) {
            if (names(flag, option)) {
                flag->option = option;
                return true;
            }
        }
    }
    return false;
}

static bool refuse_unknown(const struct subcommand *subcommand, const char *word,
                           struct error *error)
{
    char typed[61];
    snprintf(typed, sizeof typed, "%s", word);
    typed[strcspn(typed, "=")] = '\0';
    struct suggestion suggestion = {.typed = typed + strspn(typed, "-")};
    for (const struct option_group *group = subcommand->groups; group->options; group++)
        for (const struct option_spec *option = group->options; option->name; option++)
            suggestion_offer(&suggestion, option->name);
    suggestion_offer(&suggestion, "help");
    if (suggestion.best)
        return error_usage(error, "unknown option '%s'; did you mean --%s?", typed,
                           suggestion.best);
    return error_usage(error, "unknown option '%s'; see squarepack %s --help", typed,
                       subcommand->name);
}

/* True for a long option's name after a single dash, which would else be a letter and a value. */
static bool lacks_a_dash(const struct subcommand *subcommand, const char *word)
{
    char doubled[64];
    snprintf(doubled, sizeof doubled, "-%s", word);
    struct flag flag = split_flag(doubled);
    return word[1] != '-' && look_up(subcommand, &flag);
}

/* Reads the option at **words, and leaves *words at its last word. */
static bool read_flag(const struct subcommand *subcommand, char ***words, struct flag *flag,
                      struct error *error)
{
    const char *word = **words;
    *flag = split_flag(word);
    if (!look_up(subcommand, flag) || (word[2] && lacks_a_dash(subcommand, word)))
        return refuse_unknown(subcommand, word, error);
    if (!flag->option->value && flag->value)
        return error_usage(error, "%s takes no value", flag->name);
    if (!flag->option->value || flag->value)
        return true;
    const char *next = (*words)[1];
    bool takes_flags = strcmp(flag->option->value, "'FLAGS'") == 0;
    if (!next || (strncmp(next, "--", 2) == 0 && !takes_flags))
        return error_usage(error, "%s needs a value: %s", flag->name, flag->option->value);
    flag->value = next;
    ++*words;
    return true;
}

static bool apply_flag(const struct flag *flag, void *const targets[], struct error *error)
{
    if (option_set(flag->option, targets[flag->group], flag->value, error))
        return true;
    if (strncmp(error->message, "--", 2) != 0)
        error_prefix(error, flag->name);
    return false;
}

/* Counts the words of a usage such as "N [FILE]": all of them, or only those that are required. */
static size_t count_operands(const char *usage, bool required)
{
    size_t count = 0;
    for (const char *c = usage; c && *c; c++) {
        bool starts_word = c == usage || c[-1] == ' ';
        bool is_optional = *c == '[';
        if (starts_word && !(required && is_optional))
            count++;
    }
    return count;
}

/* Without `targets`, nothing is set. */
static bool walk(struct arguments *arguments, void *const targets[], struct error *error)
{
    const struct subcommand *subcommand = arguments->subcommand;
    size_t operands = 0;
    bool options_over = false;
    for (char **word = arguments->words; *word; word++) {
        struct flag flag;
        if (options_over || (*word)[0] != '-' || !(*word)[1]) {
            if (operands == count_operands(subcommand->operands, false) ||
                operands == OPERANDS_MOST)
                return error_usage(error, "unexpected argument '%.60s'; see squarepack %s --help",
                                   *word, subcommand->name);
            arguments->operands[operands++] = *word;
        } else if (strcmp(*word, "--") == 0) {
            options_over = true;
        } else if (strcmp(*word, "--help") == 0 || strcmp(*word, "-h") == 0) {
            arguments->help = true;
            return true;
        } else if (!read_flag(subcommand, &word, &flag, error) ||
                   (targets && !apply_flag(&flag, targets, error))) {
            return false;
        }
    }
    if (operands < count_operands(subcommand->operands, true))
        return error_usage(error, "%s needs %s; see squarepack %s --help", subcommand->name,
                           subcommand->operands, subcommand->name);
    return true;
}

bool arguments_check(struct arguments *arguments, struct error *error)
{
    return walk(arguments, NULL, error);
}

bool arguments_mention(const struct arguments *arguments, const char *name)
{
    size_t length = strlen(name);
    for (char **word = arguments->words; *word; word++)
        if (strncmp(*word, "--", 2) == 0 && strncmp(*word + 2, name, length) == 0 &&
            strchr("=", (*word)[2 + length]))
            return true;
    return false;
}

bool arguments_apply(struct arguments *arguments, void *const targets[], struct error *error)
{
    return walk(arguments, targets, error);
}
