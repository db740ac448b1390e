/* The lines of a text file in UTF-8, whatever its encoding and line ends. A line that is not
 * Unicode is in the code page that SQUAREPACK_ENCODING names, or else in Windows-1252. */
#pragma once

#include "base/error.h"

#include <stdint.h>
#include <stdio.h>

#define LINES_MOST_BYTES 65536 /* in one line */

struct lines;

struct lines *lines_open(FILE *stream);
void lines_close(struct lines *lines);

/* Sets `line` to the next one, without its end, or to NULL after the last. The caller may change
 * it; it lasts until the next call. A failure's message does not name the file or the line. */
bool lines_next(struct lines *lines, char **line, struct error *error);
