/* Which character parts the cells of a table that has no header to show it. */
#pragma once

#include "input/lookahead.h"

/* Those that a table may have, in the order in which they are preferred. */
#define SEPARATORS "\t;,| \x1f"

/* The separator that most of the kept lines suggest. Sets `doubtful_line` if that is the space but
 * every such line could also be one number, as "1 1/2" can; else to 0. */
char separator_vote(const struct lookahead *ahead, uint64_t *doubtful_line);
