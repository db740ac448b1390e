#include "input/reporter.h"

#include "base/utf8.h"

#include <inttypes.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#define MOST_LINE_WARNINGS 8

__attribute__((format(printf, 2, 0))) static void set_cause(struct error *error, const char *format,
                                                            va_list arguments)
{
    char cause[sizeof error->message];
    utf8_vformat(cause, sizeof cause, format, arguments);
    error_set(error, STATUS_USAGE, "%s", cause);
}

void report_place(const struct reporter *reporter, uint64_t line, struct error *error)
{
    if (line) {
        char place[32];
        snprintf(place, sizeof place, "line %" PRIu64, line);
        error_prefix(error, place);
    }
    error_prefix(error, reporter->source);
}

bool report_fault(const struct reporter *reporter, uint64_t line, struct error *error,
                  const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    set_cause(error, format, arguments);
    va_end(arguments);
    report_place(reporter, line, error);
    return false;
}

bool report_layout(const struct reporter *reporter, uint64_t line, struct error *error,
                   const char *format, ...)
{
    struct error cause;
    va_list arguments;
    va_start(arguments, format);
    set_cause(&cause, format, arguments);
    va_end(arguments);
    /* A cause that gives its own remedy needs no example beside it. */
    if (strstr(cause.message, " --"))
        return report_fault(reporter, line, error, "%s (--columns and --from-line state a layout)",
                            cause.message);
    return report_fault(reporter, line, error,
                        "%s; say what the columns are, as in --columns %s, or where the table "
                        "starts with --from-line",
                        cause.message, reporter->example);
}

void report_warning(const struct reporter *reporter, uint64_t line, const char *format, ...)
{
    if (line && reporter->ignored->warning_count >= MOST_LINE_WARNINGS)
        return;
    struct error warning;
    va_list arguments;
    va_start(arguments, format);
    set_cause(&warning, format, arguments);
    va_end(arguments);
    report_place(reporter, line, &warning);
    ignored_add_warning(reporter->ignored, warning.message);
}
