/* The line that `:` opens, with its history and completion. It knows nothing of SDL. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

#define PROMPT_MOST 4096
#define PROMPT_HISTORY 32

enum prompt_edit {
    PROMPT_LEFT,
    PROMPT_RIGHT,
    PROMPT_START,
    PROMPT_END,
    PROMPT_ERASE_BEFORE,
    PROMPT_ERASE_AFTER,
    PROMPT_ERASE_ALL,
    PROMPT_EARLIER,
    PROMPT_LATER,
    PROMPT_COMPLETE,
};

struct prompt {
    bool open;
    char text[PROMPT_MOST];
    size_t cursor;                 /* in bytes, never within a character */
    char *history[PROMPT_HISTORY]; /* the latest first */
    int recalled;                  /* -1 for a new line */
};

void prompt_destroy(struct prompt *prompt);
void prompt_open(struct prompt *prompt, const char *text);
void prompt_insert(struct prompt *prompt, const char *text);
void prompt_edit(struct prompt *prompt, enum prompt_edit edit);

/* Closes the prompt and adds its text, which stays readable, to the history. */
void prompt_accept(struct prompt *prompt);

/* The commands that the text could become, or the help of the one that it is. */
void prompt_hint(const struct prompt *prompt, char *hint, size_t size);
