/* Lengths and sizes as they are written: "56 mm", "3 x 4", "Door 3mm×4mm". Nothing here reads a
 * value; it only finds the parts. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

/* The usual name of a unit of length ("in" for "Inches"), or NULL if the text is not one. */
const char *size_text_unit(const char *text);

/* A copy of the first `size` bytes without the unit that may end them, which goes to `unit`, or
 * else NULL. The caller frees the copy. */
char *size_text_numeral(const char *text, size_t size, const char **unit);

/* Whether the first `size` bytes are a number, with or without a unit. */
bool size_text_is_length(const char *text, size_t size);

/* Where the times sign stands in "3 x 4", or NULL. Sets `second`, if given, to what follows it. */
const char *size_text_times(const char *text, const char **second);

/* Whether the text is a length, or has a times sign between numbers. */
bool size_text_is_size(const char *text);

/* Where the size starts in "3 x 4" or "Shelf 1 600 x 400"; NULL if the text has no such size. */
const char *size_text_find(const char *text);
