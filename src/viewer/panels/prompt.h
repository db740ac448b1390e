/* The line that `:` opens, with its history and completion. */
#pragma once

#include "panels/field.h"

#define PROMPT_HISTORY 32

struct prompt {
    bool open;
    struct field field;
    char *history[PROMPT_HISTORY]; /* the latest first */
    int recalled;                  /* -1 for a new line */
};

void prompt_destroy(struct prompt *prompt);
void prompt_open(struct prompt *prompt, const char *text);
void prompt_recall(struct prompt *prompt, bool earlier);
void prompt_complete(struct prompt *prompt);

/* Closes the prompt and adds its text, which stays readable, to the history. */
void prompt_accept(struct prompt *prompt);

/* The commands that the text could become, or the help of the one that it is. */
void prompt_hint(const struct prompt *prompt, char *hint, size_t size);
