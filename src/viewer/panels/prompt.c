#include "panels/prompt.h"

#include "base/memory.h"
#include "base/utf8.h"
#include "commands/commands.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

void prompt_destroy(struct prompt *prompt)
{
    for (size_t i = 0; i < PROMPT_HISTORY; i++)
        free(prompt->history[i]);
}

static void replace(struct prompt *prompt, const char *text)
{
    prompt->text[0] = 0;
    prompt->cursor = 0;
    prompt_insert(prompt, text);
}

void prompt_open(struct prompt *prompt, const char *text)
{
    prompt->open = true;
    prompt->recalled = -1;
    replace(prompt, text);
}

void prompt_insert(struct prompt *prompt, const char *text)
{
    size_t added = strlen(text);
    char *at = prompt->text + prompt->cursor;
    if (strlen(prompt->text) + added >= PROMPT_MOST)
        return;
    memmove(at + added, at, strlen(at) + 1);
    for (size_t i = 0; i < added; i++)
        at[i] = text[i];
    prompt->cursor += added;
}

static void erase(struct prompt *prompt, size_t from, size_t to)
{
    memmove(prompt->text + from, prompt->text + to, strlen(prompt->text + to) + 1);
    prompt->cursor = from;
}

static void recall(struct prompt *prompt, int index)
{
    if (index < -1 || index >= PROMPT_HISTORY || (index >= 0 && !prompt->history[index]))
        return;
    prompt->recalled = index;
    replace(prompt, index < 0 ? "" : prompt->history[index]);
}

/* The command being typed: the last of the line. */
static const char *latest(const struct prompt *prompt)
{
    const char *start = strrchr(prompt->text, ';');
    start = start ? start + 1 : prompt->text;
    return start + strspn(start, " ");
}

static void complete(struct prompt *prompt)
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
    prompt->cursor = strlen(prompt->text);
    prompt_insert(prompt, rest);
    free(rest);
}

void prompt_edit(struct prompt *prompt, enum prompt_edit edit)
{
    switch (edit) {
    case PROMPT_LEFT:
        prompt->cursor = utf8_previous(prompt->text, prompt->cursor);
        break;
    case PROMPT_RIGHT:
        prompt->cursor = utf8_next(prompt->text, prompt->cursor);
        break;
    case PROMPT_START:
    case PROMPT_END:
        prompt->cursor = edit == PROMPT_START ? 0 : strlen(prompt->text);
        break;
    case PROMPT_ERASE_BEFORE:
        erase(prompt, utf8_previous(prompt->text, prompt->cursor), prompt->cursor);
        break;
    case PROMPT_ERASE_AFTER:
        erase(prompt, prompt->cursor, utf8_next(prompt->text, prompt->cursor));
        break;
    case PROMPT_ERASE_ALL:
        replace(prompt, "");
        break;
    case PROMPT_EARLIER:
    case PROMPT_LATER:
        recall(prompt, prompt->recalled + (edit == PROMPT_EARLIER ? 1 : -1));
        break;
    case PROMPT_COMPLETE:
        complete(prompt);
        break;
    }
}

void prompt_accept(struct prompt *prompt)
{
    prompt->open = false;
    if (!prompt->text[0])
        return;
    free(prompt->history[PROMPT_HISTORY - 1]);
    memmove(prompt->history + 1, prompt->history, (PROMPT_HISTORY - 1) * sizeof *prompt->history);
    prompt->history[0] = memory_text(prompt->text);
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
