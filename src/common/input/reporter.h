/* The errors and warnings about one table. Each starts with the table's source and then the line,
 * unless that is given as 0. */
#pragma once

#include "base/error.h"
#include "input/ignored.h"

struct reporter {
    const char *source;
    const char *example; /* of --columns */
    struct ignored *ignored;
};

/* Puts the source and the line before the error's message. */
void report_place(const struct reporter *reporter, uint64_t line, struct error *error);

/* Both set a usage error and are false. The second is for doubt about what the lines or the columns
 * mean, and suggests --columns and --from-line. */
bool report_fault(const struct reporter *reporter, uint64_t line, struct error *error,
                  const char *format, ...) __attribute__((format(printf, 4, 5)));
bool report_layout(const struct reporter *reporter, uint64_t line, struct error *error,
                   const char *format, ...) __attribute__((format(printf, 4, 5)));

/* Only the first few warnings about lines are kept, since a file may have millions alike. */
void report_warning(const struct reporter *reporter, uint64_t line, const char *format, ...)
    __attribute__((format(printf, 3, 4)));
