/* The latest message to the user, which the window shows for a few seconds. */
#pragma once

#include "base/error.h"

struct notice {
    char text[600];
    bool is_warning;
    double time; /* at which it was given, by system_seconds */
};

void notice_say(struct notice *notice, const char *format, ...)
    __attribute__((format(printf, 2, 3)));

/* Shows an error, and writes it to standard error. */
void notice_warn(struct notice *notice, const struct error *error);

void notice_clear(struct notice *notice);

/* When it has been shown long enough to be read. */
double notice_end(const struct notice *notice);
