#include "backend/indexed_font.h"

#include "base/memory.h"

#include <stdlib.h>

struct indexed_font {
    const struct font_file *file;
    hb_blob_t *bytes; /* which `font` goes on reading */
    TTF_Font *font;
    struct indexed_font *next;
};

/* What it takes to draw outlines. The tables for shaping are left out, so that SDL2_ttf cannot
 * replace or move a glyph a second time. */
static const char *const kept_tables[] = {
    "head", "hhea", "hmtx", "maxp", "name", "OS/2", "post", /* of every font */
    "glyf", "loca", "cvt ", "fpgm", "prep",                 /* TrueType outlines */
    "CFF ", "CFF2",                                         /* PostScript outlines */
    "fvar", "avar", "gvar", "cvar", "HVAR", "MVAR",         /* variable fonts */
};

/* A `cmap` table with one range of characters, as the OpenType specification lays it out. */
static hb_blob_t *make_character_map(uint32_t glyph_count)
{
    uint32_t words[] = {
        1,            /* version 0, with one subtable */
        3 << 16 | 10, /* which is for all of Unicode */
        12,           /* and starts at this byte */
        12 << 16,     /* the subtable's format */
        28,           /* its length in bytes */
        0,            /* any language */
        1,            /* one range */
        INDEXED_FONT_FIRST,
        INDEXED_FONT_FIRST + glyph_count - 1,
        0, /* the range's first glyph */
    };
    for (size_t i = 0; i < COUNT_OF(words); i++)
        words[i] = SDL_SwapBE32(words[i]);
    return hb_blob_create((const char *)words, sizeof words, HB_MEMORY_MODE_DUPLICATE, NULL, NULL);
}

/* Takes over the table. */
static void add_table(hb_face_t *builder, hb_tag_t tag, hb_blob_t *table)
{
    if (hb_blob_get_length(table) > 0 && !hb_face_builder_add_table(builder, tag, table))
        memory_exhausted();
    hb_blob_destroy(table);
}

static hb_blob_t *copy_font(const struct font_file *file)
{
    hb_face_t *builder = hb_face_builder_create();
    add_table(builder, HB_TAG('c', 'm', 'a', 'p'), make_character_map(file->glyph_count));
    for (size_t i = 0; i < COUNT_OF(kept_tables); i++) {
        hb_tag_t tag = hb_tag_from_string(kept_tables[i], -1);
        add_table(builder, tag, font_file_table(file, tag));
    }
    hb_blob_t *bytes = hb_face_reference_blob(builder);
    hb_face_destroy(builder);
    return bytes;
}

static struct indexed_font *open_copy(const struct font_file *file, int size)
{
    struct indexed_font *copy = memory_new(1, sizeof *copy);
    *copy = (struct indexed_font){.file = file, .bytes = copy_font(file)};
    unsigned length;
    const char *bytes = hb_blob_get_data(copy->bytes, &length);
    /* The copy holds only one font, so just a variable font's instance is left of the index. */
    long index = file->location.index & ~0xffff;
    copy->font = TTF_OpenFontIndexRW(SDL_RWFromConstMem(bytes, (int)length), true, size, index);
    if (copy->font)
        TTF_SetFontHinting(copy->font, TTF_HINTING_NONE);
    return copy;
}

TTF_Font *indexed_font_find(struct indexed_font **list, const struct font_file *file, int size)
{
    while (*list && (*list)->file != file)
        list = &(*list)->next;
    if (!*list)
        *list = open_copy(file, size);
    TTF_Font *font = (*list)->font;
    if (!font || TTF_SetFontSize(font, size) != 0)
        return NULL;
    return font;
}

void indexed_fonts_close(struct indexed_font *list)
{
    while (list) {
        struct indexed_font *next = list->next;
        if (list->font)
            TTF_CloseFont(list->font);
        hb_blob_destroy(list->bytes);
        free(list);
        list = next;
    }
}
