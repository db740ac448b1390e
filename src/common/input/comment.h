/* Where a # in a table starts a comment. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

/* Whether the whole line is a comment. A spreadsheet's #REF! or #N/A is a cell that went wrong. */
bool comment_is_line(const char *line);

/* How many bytes of the line stand before a comment that follows its cells. "Door #2" is a name,
 * but "3 x 4 #2" and "Door # left" end in comments. */
size_t comment_offset(const char *line);
