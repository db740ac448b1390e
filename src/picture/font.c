/* A character is looked up once, under a lock, and then read from a two-level table without one:
 * pages and glyphs are published by atomic stores and never change afterwards. */
#include "picture/font.h"

#include "base/memory.h"
#include "picture/font_search.h"

#include <ft2build.h>
#include <pthread.h>
#include <stdatomic.h>
#include FT_FREETYPE_H

enum { PAGE_SIZE = 256, CHARACTER_LIMIT = 0x110000, REPLACEMENT = 0xfffd };

struct font {
    struct font_file file;
    FT_Face handle; /* NULL if the file has no outlines to offer */
    struct font *next;
};

struct known_glyph {
    struct glyph glyph;
    struct outline outline;
};

struct glyph_page {
    _Atomic(struct known_glyph *) glyphs[PAGE_SIZE];
};

static _Atomic(struct glyph_page *) pages[FACE_COUNT][CHARACTER_LIMIT / PAGE_SIZE];

/* Guards all below. */
static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static FT_Library library;
static struct font_list candidates[FACE_COUNT];
static bool has_fallbacks[FACE_COUNT];
static struct font *own_fonts[FACE_COUNT];
static struct font *opened;
static int used_count;

static struct font *open_font(const struct font_file *file)
{
    for (struct font *font = opened; font; font = font->next)
        if (font->file.index == file->index && strcmp(font->file.path, file->path) == 0)
            return font;
    struct font *font = memory_new(1, sizeof *font);
    *font = (struct font){.file = *file, .next = opened};
    opened = font;
    FT_Face handle;
    if (FT_New_Face(library, file->path, file->index, &handle) != 0)
        return font;
    if (FT_IS_SCALABLE(handle) && !FT_HAS_COLOR(handle))
        font->handle = handle;
    else
        FT_Done_Face(handle);
    return font;
}

/* The first of the face's candidates that has the character, or NULL. Any font has character 0. */
static struct font *find_font(enum face face, uint32_t character)
{
    struct font_list *list = &candidates[face];
    for (size_t i = 0;; i++) {
        if (i == list->count && !has_fallbacks[face]) {
            has_fallbacks[face] = true;
            font_search_fallbacks(face, list);
        }
        if (i == list->count)
            return NULL;
        struct font *font = open_font(&list->files[i]);
        if (font->handle && (!character || FT_Get_Char_Index(font->handle, character))) {
            if (font->file.number < 0)
                font->file.number = used_count++;
            return font;
        }
    }
}

bool font_start(struct error *error)
{
    pthread_mutex_lock(&lock);
    if (!library && FT_Init_FreeType(&library) == 0) {
        font_search_best(candidates);
        for (enum face face = 0; face < FACE_COUNT; face++)
            own_fonts[face] = find_font(face, 0);
    }
    bool found = true;
    for (enum face face = 0; face < FACE_COUNT; face++)
        found = found && own_fonts[face];
    pthread_mutex_unlock(&lock);
    return found || error_failed(error, "no fonts were found: install CMU Serif and Open Sans "
                                        "(fonts-cmu and fonts-open-sans on Debian)");
}

static struct known_glyph *load_glyph(enum face face, uint32_t character)
{
    struct font *font = find_font(face, character);
    if (!font)
        font = own_fonts[face];
    FT_Face handle = font->handle;
    struct known_glyph *known = memory_new(1, sizeof *known);
    known->glyph = (struct glyph){.file = &font->file,
                                  .character = character,
                                  .index = FT_Get_Char_Index(handle, character),
                                  .outline = &known->outline};
    if (FT_Load_Glyph(handle, known->glyph.index, FT_LOAD_NO_SCALE) == 0) {
        float unit = 1 / (float)handle->units_per_EM;
        known->glyph.advance = (float)handle->glyph->metrics.horiAdvance * unit;
        known->outline = outline_convert(&handle->glyph->outline, unit);
    }
    return known;
}

static const struct glyph *look_up(enum face face, uint32_t character)
{
    _Atomic(struct glyph_page *) *page = &pages[face][character / PAGE_SIZE];
    size_t slot = character % PAGE_SIZE;
    if (!*page || !(*page)->glyphs[slot]) {
        pthread_mutex_lock(&lock);
        if (!*page)
            *page = memory_new(1, sizeof(struct glyph_page));
        if (!(*page)->glyphs[slot])
            (*page)->glyphs[slot] = load_glyph(face, character);
        pthread_mutex_unlock(&lock);
    }
    const struct known_glyph *known = (*page)->glyphs[slot];
    return &known->glyph;
}

static uint32_t take_character(const char **text)
{
    static const uint32_t least[] = {0, 0x80, 0x800, 0x10000};
    const unsigned char *bytes = (const unsigned char *)(*text)++;
    if (bytes[0] < 0x80)
        return bytes[0] < ' ' || bytes[0] == 0x7f ? ' ' : bytes[0];
    if (bytes[0] < 0xc0 || bytes[0] >= 0xf8)
        return REPLACEMENT;
    int more = 1 + (bytes[0] >= 0xe0) + (bytes[0] >= 0xf0);
    uint32_t character = bytes[0] & (0x3fU >> more);
    for (int i = 1; i <= more; i++) {
        if ((bytes[i] & 0xc0) != 0x80)
            return REPLACEMENT;
        character = character << 6 | (bytes[i] & 0x3fU);
    }
    bool surrogate = character >= 0xd800 && character < 0xe000;
    if (character < least[more] || character >= CHARACTER_LIMIT || surrogate)
        return REPLACEMENT;
    *text += more;
    /* Unicode's noncharacters, which XML or cairo would refuse. */
    bool reserved = (character & 0xfffe) == 0xfffe || (character >= 0xfdd0 && character < 0xfdf0);
    return reserved ? REPLACEMENT : character;
}

int font_spell(const struct glyph *glyph, char bytes[4])
{
    static const uint32_t leads[] = {0, 0xc0, 0xe0, 0xf0};
    uint32_t character = glyph->character;
    int more = (character >= 0x80) + (character >= 0x800) + (character >= 0x10000);
    for (int i = more; i > 0; i--, character >>= 6)
        bytes[i] = (char)(0x80 | (character & 0x3f));
    bytes[0] = (char)(leads[more] | character);
    return more + 1;
}

bool font_next_glyph(enum face face, const char **text, struct glyph *glyph)
{
    if (!**text)
        return false;
    *glyph = *look_up(face, take_character(text));
    return true;
}

float font_width(enum face face, const char *text)
{
    float width = 0;
    while (*text)
        width += look_up(face, take_character(&text))->advance;
    return width;
}

float font_digit_height(enum face face)
{
    return -look_up(face, '1')->outline->top;
}
