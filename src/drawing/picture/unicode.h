/* Turns any bytes into characters that are safe to show and to export, and those into UTF-8. */
#pragma once

#include <stddef.h>
#include <stdint.h>

enum { UTF8_MAX_BYTES = 4 };

/* Takes the next character of `*text`, which must not be empty. A bad byte reads as U+FFFD, and a
 * control character or a line break as a space. */
uint32_t unicode_take(const char **text);

/* Writes the character, unterminated, and returns its length. */
size_t unicode_put(uint32_t character, char bytes[UTF8_MAX_BYTES]);
