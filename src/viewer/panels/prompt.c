#include "panels/prompt.h"

#include "base/memory.h"
#include "commands/commands.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

void prompt_destroy(struct prompt *prompt)
{
    for (size_t i = 0; i < PROMPT_HISTORY; i++)
        free(prompt->history[i]);
}

void prompt_open(struct prompt *prompt, const char *text)
{
    prompt->open = true;
    prompt->recalled = -1;
    field_replace(&prompt->field, text);
}

void prompt_recall(struct prompt *prompt, bool earlier)
{
    int index = prompt->recalled + (earlier ? 1 : -1);
    if (index < -1 || index >= PROMPT_HISTORY || (index >= 0 && !prompt->history[index]))
        return;
    prompt->recalled = index;
    field_replace(&prompt->field, index < 0 ? "" : prompt->history[index]);
}

/* The command being typed: the last of the line. */
static const char *latest(const struct prompt *prompt)
{
    const char *start = strrchr(prompt->field.text, ';');
    start = start ? start + 1 : prompt->field.text;
    return start + strspn(start, " ");
}

void prompt_complete(struct prompt *prompt)
{
    const char *typed = latest(prompt), *match = NULL;
    size_t length = strlen(typed), shared = 0, matches = 0;
    struct command word;
    for (size_t i = 0; command_word(i, &word); i++) {
        if (strncmp(word.name, typed, length) != 0)
            continue;
        if (!match) {
            match = word.name;
            shared = strlen(match);
        }
        matches++;
        while (strncmp(word.name, match, shared) != 0)
            shared--;
    }
    if (!match)
        return;
    char *rest =
        memory_format("%.*s%s", (int)(shared - length), match + length, matches == 1 ? " " : "");
    field_edit(&prompt->field, FIELD_END, false);
    field_insert(&prompt->field, rest);
    free(rest);
}

void prompt_accept(struct prompt *prompt)
{
    prompt->open = false;
    if (!prompt->field.text[0])
        return;
    free(prompt->history[PROMPT_HISTORY - 1]);
    memmove(prompt->history + 1, prompt->history, (PROMPT_HISTORY - 1) * sizeof *prompt->history);
    prompt->history[0] = memory_text(prompt->field.text);
}

void prompt_hint(const struct prompt *prompt, char *hint, size_t size)
{
    const char *typed = latest(prompt);
    size_t length = strcspn(typed, " "), used = 0;
    snprintf(hint, size, "%s",
             length ? "" : "goto 1e6,  focus 997,  theme dark,  export a.svg;  Tab completes");
    struct command word;
    for (size_t i = 0; length && used < size && command_word(i, &word); i++) {
        if (strncmp(word.name, typed, length) != 0)
            continue;
        if (!word.name[length]) {
            snprintf(hint, size, "%s %s:  %s", word.name, word.argument ? word.argument : "",
                     word.help);
            return;
        }
        if (!typed[length])
            used += (size_t)snprintf(hint + used, size - used, "%s   ", word.name);
    }
}
