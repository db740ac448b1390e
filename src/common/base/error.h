/* A failure on its way to the user: one line that names the cause, and an exit status. */
#pragma once

#include <stdbool.h>

enum status {
    STATUS_DONE = 0,
    STATUS_FAILED = 1,
    STATUS_USAGE = 2,
    STATUS_STUCK = 3,
    STATUS_INTERRUPTED = 130,
};

struct error {
    enum status status;
    char message[512];
};

/* Fills in the error. The message is always one line of valid UTF-8, whatever it quotes, so a
 * user's text can be shortened with "%.60s". */
void error_set(struct error *error, enum status status, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

/* Both are false, so that a function can `return error_usage(error, ...)`. */
#define error_usage(error, ...) (error_set(error, STATUS_USAGE, __VA_ARGS__), false)
#define error_failed(error, ...) (error_set(error, STATUS_FAILED, __VA_ARGS__), false)

/* Puts "context: " before the message. */
void error_prefix(struct error *error, const char *context);
