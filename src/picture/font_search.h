/* Which font files serve a face. The answer does not depend on the locale. */
#pragma once

#include "picture/font.h"

struct font_list {
    struct font_file *files; /* best first, unnumbered; the caller owns them and their paths */
    size_t count, room;
};

/* Appends the best file to each face's list. */
void font_search_best(struct font_list lists[FACE_COUNT]);

/* Appends, in order of likeness to the face, every file that has some further character. */
void font_search_fallbacks(enum face face, struct font_list *list);
