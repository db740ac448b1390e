#include "picture/font_file.h"

#include "base/memory.h"

#include <hb-ft.h>
#include <pthread.h>
#include <string.h>

struct open_font {
    struct font_file file; /* first, so that a pointer to it is one to the whole */
    FT_Face handle;        /* NULL if the file cannot be used */
    hb_font_t *shaper;     /* NULL until it is needed */
    struct glyph **glyphs; /* by index, each NULL until it is needed */
    struct open_font *next;
};

/* Guards all below. */
static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static FT_Library library;
static struct font_list candidates[FACE_COUNT];
static bool has_fallbacks[FACE_COUNT];
static struct open_font *opened;
static int usable_count;

static struct open_font *font_of(const struct font_file *file)
{
    return (struct open_font *)file;
}

static struct open_font *open_font(struct font_location location)
{
    for (struct open_font *font = opened; font; font = font->next) {
        struct font_location known = font->file.location;
        if (known.index == location.index && strcmp(known.path, location.path) == 0)
            return font;
    }
    struct open_font *font = memory_new(1, sizeof *font);
    *font = (struct open_font){.file.location = location, .next = opened};
    opened = font;
    FT_Face handle;
    if (FT_New_Face(library, location.path, location.index, &handle) != 0)
        return font;
    /* HarfBuzz reads only TrueType and OpenType, and the back ends fill only plain outlines. */
    if (!FT_IS_SFNT(handle) || !FT_IS_SCALABLE(handle) || FT_HAS_COLOR(handle)) {
        FT_Done_Face(handle);
        return font;
    }
    font->handle = handle;
    font->file.number = usable_count++;
    font->file.glyph_count = (uint32_t)handle->num_glyphs;
    font->file.unit = 1 / (float)handle->units_per_EM;
    font->glyphs = memory_new(font->file.glyph_count, sizeof(struct glyph *));
    return font;
}

static bool has_all(const struct open_font *font, const uint32_t *characters, size_t count)
{
    for (size_t i = 0; i < count; i++)
        if (!FT_Get_Char_Index(font->handle, characters[i]))
            return false;
    return true;
}

/* The first of the face's candidates that has all the characters, or NULL. The search for
 * fallbacks is slow, so it waits until the face's own file lacks something. */
static struct open_font *find_font(enum face face, const uint32_t *characters, size_t count)
{
    struct font_list *list = &candidates[face];
    for (size_t i = 0;; i++) {
        if (i == list->count && !has_fallbacks[face]) {
            has_fallbacks[face] = true;
            font_search_fallbacks(face, list);
        }
        if (i == list->count)
            return NULL;
        struct open_font *font = open_font(list->items[i]);
        if (font->handle && has_all(font, characters, count))
            return font;
    }
}

static struct open_font *own_font(enum face face)
{
    return find_font(face, NULL, 0);
}

bool font_files_open(void)
{
    pthread_mutex_lock(&lock);
    if (!library && FT_Init_FreeType(&library) == 0)
        font_search_best(candidates);
    bool found = library != NULL;
    for (enum face face = 0; found && face < FACE_COUNT; face++)
        found = own_font(face) != NULL;
    pthread_mutex_unlock(&lock);
    return found;
}

const struct font_file *font_file_choose(enum face face, const uint32_t *characters, size_t count)
{
    pthread_mutex_lock(&lock);
    struct open_font *font = find_font(face, characters, count);
    if (!font && count > 1)
        font = find_font(face, characters, 1);
    if (!font)
        font = own_font(face);
    pthread_mutex_unlock(&lock);
    return &font->file;
}

/* A glyph that cannot be loaded is blank. */
static struct glyph *load_glyph(const struct open_font *font, uint32_t index)
{
    struct glyph *glyph = memory_new(1, sizeof *glyph);
    *glyph = (struct glyph){.file = &font->file, .index = index};
    if (FT_Load_Glyph(font->handle, index, FT_LOAD_NO_SCALE) == 0) {
        FT_GlyphSlot loaded = font->handle->glyph;
        glyph->advance = (float)loaded->metrics.horiAdvance * font->file.unit;
        glyph->outline = outline_convert(&loaded->outline, font->file.unit);
    }
    return glyph;
}

const struct glyph *font_file_glyph(const struct font_file *file, uint32_t index)
{
    /* A damaged font may name a glyph that it does not have. */
    if (index >= file->glyph_count)
        index = 0;
    struct open_font *font = font_of(file);
    pthread_mutex_lock(&lock);
    if (!font->glyphs[index])
        font->glyphs[index] = load_glyph(font, index);
    const struct glyph *glyph = font->glyphs[index];
    pthread_mutex_unlock(&lock);
    return glyph;
}

const struct glyph *font_file_character(const struct font_file *file, uint32_t character)
{
    pthread_mutex_lock(&lock);
    uint32_t index = FT_Get_Char_Index(font_of(file)->handle, character);
    pthread_mutex_unlock(&lock);
    return font_file_glyph(file, index);
}

/* HarfBuzz takes only the tables from FreeType, so its positions are unscaled and unhinted. */
static hb_font_t *shaper_of(struct open_font *font)
{
    if (font->shaper)
        return font->shaper;
    hb_face_t *tables = hb_ft_face_create_referenced(font->handle);
    font->shaper = hb_font_create(tables);
    hb_face_destroy(tables);
    unsigned instance = (unsigned)font->file.location.index >> 16;
    if (instance)
        hb_font_set_var_named_instance(font->shaper, instance - 1);
    return font->shaper;
}

void font_file_shape(const struct font_file *file, hb_buffer_t *buffer)
{
    pthread_mutex_lock(&lock);
    hb_shape(shaper_of(font_of(file)), buffer, NULL, 0);
    pthread_mutex_unlock(&lock);
    if (!hb_buffer_allocation_successful(buffer))
        memory_exhausted();
}

hb_blob_t *font_file_table(const struct font_file *file, hb_tag_t tag)
{
    pthread_mutex_lock(&lock);
    hb_blob_t *table = hb_face_reference_table(hb_font_get_face(shaper_of(font_of(file))), tag);
    pthread_mutex_unlock(&lock);
    return table;
}
