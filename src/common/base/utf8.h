/* UTF-8: reading and writing its characters, and keeping it valid where it is cut. */
#pragma once

#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { UTF8_MAX_BYTES = 4 };

/* Takes the next character of `*text`, which must not be empty. A bad byte reads as U+FFFD, and a
 * control character or a line break as a space. */
uint32_t unicode_take(const char **text);

/* Writes the character, unterminated, and returns its length. */
size_t unicode_put(uint32_t character, char bytes[UTF8_MAX_BYTES]);

/* Whether a byte is within a character, and not its first. */
static inline bool utf8_continues(char byte)
{
    return (byte & 0xc0) == 0x80;
}

/* Where the character before an offset starts, and where the one at it ends. */
size_t utf8_previous(const char *text, size_t at);
size_t utf8_next(const char *text, size_t at);

/* As snprintf and vsnprintf, but the text never ends in part of a character. */
void utf8_format(char *buffer, size_t size, const char *format, ...)
    __attribute__((format(printf, 3, 4)));
void utf8_vformat(char *buffer, size_t size, const char *format, va_list arguments)
    __attribute__((format(printf, 3, 0)));

/* Copies as much as fits, as one valid line. What "%.60s" leaves of a character becomes an
 * ellipsis, any other bad byte a question mark, and a control character a space. */
void utf8_copy_line(char *buffer, size_t size, const char *text);
