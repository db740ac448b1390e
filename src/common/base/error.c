#include "base/error.h"

#include "base/utf8.h"

#include <stdarg.h>

void error_set(struct error *error, enum status status, const char *format, ...)
{
    char message[sizeof error->message];
    va_list arguments;
    va_start(arguments, format);
    utf8_vformat(message, sizeof message, format, arguments);
    va_end(arguments);
    utf8_copy_line(error->message, sizeof error->message, message);
    error->status = status;
}

void error_prefix(struct error *error, const char *context)
{
    struct error inner = *error;
    error_set(error, inner.status, "%s: %s", context, inner.message);
}
