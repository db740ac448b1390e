/* Shaping costs too much to repeat for every label of every frame. So numbers, which need none,
 * are set straight from their digits, and each thread keeps the other layouts that it has made. */
#include "picture/font.h"

#include "base/memory.h"
#include "base/utf8.h"
#include "picture/bidi.h"
#include "picture/font_file.h"
#include "picture/shaping.h"

#include <pthread.h>
#include <stdlib.h>
#include <string.h>
#include <xxhash.h>

enum {
    MAX_DIGITS = 20, /* enough for any piece's number */
    SLOT_COUNT = 1 << 18,
    /* The cache is emptied beyond either limit. They allow for a screen full of the smallest pieces
     * that get a label, each with its name tried on one line and on two. */
    MAX_ENTRIES = SLOT_COUNT / 2,
    MAX_GLYPHS = 1 << 21,
};

struct entry {
    enum face face;
    char *text; /* as it was given */
    struct layout layout;
};

struct cache {
    const struct glyph *digits[FACE_COUNT][10];

    /* The latest number. */
    struct layout number;
    char number_text[MAX_DIGITS + 1];
    struct placed_glyph number_glyphs[MAX_DIGITS];

    size_t entry_count, glyph_count;
    struct entry *slots[SLOT_COUNT]; /* a hash table with linear probing */
};

static _Thread_local struct cache *own_cache;

/* Frees a thread's cache when the thread ends. */
static pthread_key_t cache_key;
static pthread_once_t cache_key_once = PTHREAD_ONCE_INIT;

static void empty_cache(struct cache *cache)
{
    for (size_t i = 0; cache->entry_count > 0; i++) {
        struct entry *entry = cache->slots[i];
        if (!entry)
            continue;
        layout_destroy(&entry->layout);
        free(entry->text);
        free(entry);
        cache->slots[i] = NULL;
        cache->entry_count--;
    }
    cache->glyph_count = 0;
}

static void free_cache(void *cache)
{
    empty_cache(cache);
    free(cache);
}

static void make_cache_key(void)
{
    if (pthread_key_create(&cache_key, free_cache) != 0)
        memory_exhausted();
}

static struct cache *thread_cache(void)
{
    if (!own_cache) {
        own_cache = memory_new(1, sizeof *own_cache);
        pthread_once(&cache_key_once, make_cache_key);
        pthread_setspecific(cache_key, own_cache);
    }
    return own_cache;
}

bool font_start(struct error *error)
{
    if (!font_files_open())
        return error_failed(error, "no fonts were found: install CMU Serif and Open Sans "
                                   "(fonts-cmu and fonts-open-sans on Debian)");
    return true;
}

static const struct glyph *digit_glyph(struct cache *cache, enum face face, char digit)
{
    const struct glyph **glyph = &cache->digits[face][digit - '0'];
    if (!*glyph) {
        uint32_t code = (uint32_t)digit;
        *glyph = font_file_character(font_file_choose(face, &code, 1), code);
    }
    return *glyph;
}

/* NULL unless the text is nothing but digits, and few enough. */
static const struct layout *lay_out_number(struct cache *cache, enum face face, const char *text)
{
    struct extent extent = {0};
    uint32_t count = 0;
    for (; text[count]; count++) {
        if (text[count] < '0' || text[count] > '9' || count == MAX_DIGITS)
            return NULL;
        const struct glyph *glyph = digit_glyph(cache, face, text[count]);
        cache->number_text[count] = text[count];
        cache->number_glyphs[count] = (struct placed_glyph){glyph, extent.width, 0, count};
        extent_cover(&extent, &cache->number_glyphs[count]);
        extent.width += glyph->advance;
    }
    cache->number_text[count] = '\0';
    cache->number = (struct layout){cache->number_text, cache->number_glyphs, count, extent, false};
    return &cache->number;
}

static struct layout shape_text(enum face face, const char *text)
{
    uint32_t *codes = memory_new(strlen(text), sizeof *codes);
    size_t count = 0;
    while (*text)
        codes[count++] = unicode_take(&text);
    uint8_t *levels = bidi_levels(codes, count);
    struct layout layout = shaping_lay_out(face, (struct characters){codes, levels, count});
    free(levels);
    free(codes);
    return layout;
}

static const struct layout *lay_out_words(struct cache *cache, enum face face, const char *text)
{
    if (cache->entry_count >= MAX_ENTRIES || cache->glyph_count > MAX_GLYPHS)
        empty_cache(cache);
    size_t slot = XXH3_64bits_withSeed(text, strlen(text), face) % SLOT_COUNT;
    for (; cache->slots[slot]; slot = (slot + 1) % SLOT_COUNT) {
        const struct entry *known = cache->slots[slot];
        if (known->face == face && strcmp(known->text, text) == 0)
            return &known->layout;
    }
    struct entry *entry = memory_new(1, sizeof *entry);
    *entry = (struct entry){face, memory_text(text), shape_text(face, text)};
    cache->slots[slot] = entry;
    cache->entry_count++;
    cache->glyph_count += entry->layout.glyph_count;
    return &entry->layout;
}

const struct layout *font_lay_out(enum face face, const char *text)
{
    struct cache *cache = thread_cache();
    const struct layout *number = lay_out_number(cache, face, text);
    if (number)
        return number;
    return lay_out_words(cache, face, text);
}

const char *font_direction_mark(enum face face, const char *text, const char *rest)
{
    bool right_to_left = font_lay_out(face, text)->right_to_left;
    if (font_lay_out(face, rest)->right_to_left == right_to_left)
        return "";
    return right_to_left ? "\u200f" : "\u200e";
}

float font_width(enum face face, const char *text)
{
    return font_lay_out(face, text)->extent.width;
}

float font_digit_height(enum face face)
{
    return -digit_glyph(thread_cache(), face, '1')->outline.top;
}
