/* Asks fontconfig which font files serve a face. The answer does not depend on the locale. */
#pragma once

#include "picture/face.h"

#include <stddef.h>

struct font_location {
    const char *path;
    /* As FreeType counts: the font within the file, plus 2^16 times a variable font's instance. */
    int index;
};

struct font_list {
    struct font_location *items; /* best first; the caller owns them and their paths */
    size_t count, room;
};

/* Appends the best file to each face's list. */
void font_search_best(struct font_list lists[FACE_COUNT]);

/* Appends, in order of likeness to the face, every TrueType or OpenType file with plain outlines
 * that has some further character. */
void font_search_fallbacks(enum face face, struct font_list *list);
