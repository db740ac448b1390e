/* The lines of a table that hold anything, with their numbers. The first of them are read ahead and
 * kept, so that the layout can be judged from them before they are handed out. */
#pragma once

#include "input/lines.h"

#define LOOKAHEAD_LINES 1000

struct line {
    char *text;      /* NULL after the last */
    uint64_t number; /* from 1 */
};

struct lookahead {
    struct line kept[LOOKAHEAD_LINES];
    size_t count;
    size_t next; /* the kept line that is handed out next */
    struct lines *lines;
    uint64_t lines_read; /* after a failure, the line at fault */
};

void lookahead_init(struct lookahead *ahead, FILE *stream);
void lookahead_destroy(struct lookahead *ahead);

/* Reads a line that has not been kept. Its text lasts until the next call. */
bool lookahead_read(struct lookahead *ahead, struct line *line, struct error *error);

/* Keeps a copy of the line, for which there must be room. */
void lookahead_keep(struct lookahead *ahead, struct line line);

/* Hands out the kept lines from `next` on, and then the rest. */
bool lookahead_next(struct lookahead *ahead, struct line *line, struct error *error);
