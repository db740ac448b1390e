/* Keeping text valid as UTF-8 where it is cut to a number of bytes. */
#pragma once

#include <stdarg.h>
#include <stddef.h>

/* As snprintf and vsnprintf, but the text never ends in part of a character. */
void utf8_format(char *buffer, size_t size, const char *format, ...)
    __attribute__((format(printf, 3, 4)));
void utf8_vformat(char *buffer, size_t size, const char *format, va_list arguments)
    __attribute__((format(printf, 3, 0)));

/* Copies as much as fits, as one valid line. What "%.60s" leaves of a character becomes an
 * ellipsis, any other bad byte a question mark, and a control character a space. */
void utf8_copy_line(char *buffer, size_t size, const char *text);
