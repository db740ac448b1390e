/* picture/font_search.h for the fonts that the build puts into the program. */
#include "picture/font_search.h"

#include "base/memory.h"

static const char *const files[FACE_COUNT] = {
    [FACE_SERIF] = "/fonts/cmunrm.ttf",
    [FACE_ITALIC] = "/fonts/cmunti.ttf",
    [FACE_SANS] = "/fonts/OpenSans-Regular.ttf",
    [FACE_SANS_BOLD] = "/fonts/OpenSans-Semibold.ttf",
};

static void append(struct font_list *list, const char *path)
{
    list->items = memory_reserve(list->items, &list->room, list->count + 1, sizeof *list->items);
    list->items[list->count++] = (struct font_location){memory_text(path), 0};
}

void font_search_best(struct font_list lists[FACE_COUNT])
{
    for (enum face face = 0; face < FACE_COUNT; face++)
        append(&lists[face], files[face]);
}

void font_search_fallbacks(enum face face, struct font_list *list)
{
    if (face == FACE_ITALIC)
        append(list, files[FACE_SERIF]);
    append(list, "/fonts/DejaVuSans.ttf");
    append(list, files[FACE_SERIF]);
}
