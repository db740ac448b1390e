/* SDL2_ttf places glyphs on whole pixels and sizes. So each is rendered four times as large and
 * averaged down, which gives quarter-pixel sizes and positions, as in the cairo back end. */
#include "backend/gl_atlas.h"

#include "backend/gl_dialect.h"
#include "backend/indexed_font.h"
#include "base/memory.h"
#include "picture/font_file.h"

#include <SDL_ttf.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#define SIDE 1024
#define FINE 4 /* fine pixels to a pixel */
#define SLOTS 16384

struct atlas {
    uint8_t pixels[SIDE][SIDE];
    int x, y, shelf_height; /* where the next glyph goes */
    int uploaded;           /* the texture is up to date above this line */
    bool stale;
    struct slot {
        uint64_t key; /* 0 for an empty slot */
        struct sprite sprite;
    } slots[SLOTS];
    size_t count;

    /* Only what follows survives atlas_clear. */
    struct indexed_font *fonts;
};

struct atlas *atlas_new(struct error *error)
{
    if (TTF_Init() != 0) {
        error_set(error, STATUS_FAILED, "SDL2_ttf does not start: %s", TTF_GetError());
        return NULL;
    }
    GLuint texture;
    glGenTextures(1, &texture);
    glBindTexture(GL_TEXTURE_2D, texture);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_R8, SIDE, SIDE, 0, GL_RED, GL_UNSIGNED_BYTE, NULL);
    return memory_new(1, sizeof(struct atlas));
}

void atlas_free(struct atlas *atlas)
{
    if (!atlas)
        return;
    indexed_fonts_close(atlas->fonts);
    TTF_Quit();
    free(atlas);
}

void atlas_clear(struct atlas *atlas)
{
    memset(atlas, 0, offsetof(struct atlas, fonts));
}

void atlas_upload(struct atlas *atlas)
{
    if (atlas->stale)
        glTexSubImage2D(GL_TEXTURE_2D, 0, 0, atlas->uploaded, SIDE,
                        atlas->y + atlas->shelf_height - atlas->uploaded, GL_RED, GL_UNSIGNED_BYTE,
                        atlas->pixels[atlas->uploaded]);
    atlas->uploaded = atlas->y;
    atlas->stale = false;
}

/* Sprites stand side by side on shelves, which fill the texture from the top. */
static bool make_room(struct atlas *atlas, struct sprite *sprite)
{
    bool new_shelf = atlas->x + sprite->width > SIDE;
    sprite->u = atlas->x;
    sprite->v = atlas->y;
    if (new_shelf) {
        sprite->u = 0;
        sprite->v += atlas->shelf_height;
    }
    if (sprite->width > SIDE || sprite->v + sprite->height > SIDE)
        return false;
    if (new_shelf || sprite->height > atlas->shelf_height)
        atlas->shelf_height = sprite->height;
    atlas->x = sprite->u + sprite->width;
    atlas->y = sprite->v;
    atlas->stale = true;
    return true;
}

static int coarse(int fine)
{
    return (int)floor((double)fine / FINE);
}

/* SDL2_ttf promises a palette from black to white, but not in which order or how many steps. */
static int coverage_at(const SDL_Surface *surface, int x, int y)
{
    uint8_t index = ((const uint8_t *)surface->pixels)[y * surface->pitch + x];
    return surface->format->palette->colors[index].r;
}

/* The surface's corner lies (left, top) fine pixels from the origin. */
static void average_down(struct atlas *atlas, const SDL_Surface *surface, int left, int top,
                         const struct sprite *sprite)
{
    for (int y = 0; y < sprite->height; y++) {
        for (int x = 0; x < sprite->width; x++) {
            int sum = 0;
            for (int i = 0; i < FINE * FINE; i++) {
                int u = (sprite->x + x) * FINE + i % FINE - left;
                int v = (sprite->y + y) * FINE + i / FINE - top;
                if (u >= 0 && u < surface->w && v >= 0 && v < surface->h)
                    sum += coverage_at(surface, u, v);
            }
            atlas->pixels[sprite->v + y][sprite->u + x] = (uint8_t)(sum / (FINE * FINE));
        }
    }
}

/* A glyph that cannot be rendered is left blank. */
static bool render(struct atlas *atlas, const struct glyph *glyph, int size, int phase,
                   struct sprite *sprite)
{
    *sprite = (struct sprite){0};
    TTF_Font *font = indexed_font_find(&atlas->fonts, glyph->file, size);
    uint32_t character = INDEXED_FONT_FIRST + glyph->index;
    int left, right, bottom, top;
    if (!font || TTF_GlyphMetrics32(font, character, &left, &right, &bottom, &top, NULL) != 0 ||
        right <= left)
        return true;
    SDL_Surface *surface = TTF_RenderGlyph32_Shaded(
        font, character, (SDL_Color){255, 255, 255, 255}, (SDL_Color){0, 0, 0, 255});
    if (!surface)
        return true;
    sprite->x = coarse(left + phase);
    sprite->y = coarse(-top);
    sprite->width = coarse(right + phase) + 1 - sprite->x;
    sprite->height = coarse(-bottom) + 1 - sprite->y;
    bool fits = make_room(atlas, sprite);
    /* The surface starts at the origin and the font's ascent, unless the ink reaches further. */
    int surface_left = SDL_min(left, 0);
    int surface_top = -SDL_max(top, TTF_FontAscent(font));
    if (fits)
        average_down(atlas, surface, surface_left + phase, surface_top, sprite);
    SDL_FreeSurface(surface);
    return fits;
}

bool atlas_find(struct atlas *atlas, const struct glyph *glyph, float size, float x,
                struct sprite *sprite)
{
    int fine_size = (int)fminf(4095, fmaxf(1, roundf(size * FINE)));
    int fine_x = (int)lroundf(x * FINE);
    int phase = fine_x - coarse(fine_x) * FINE;
    uint64_t key = (uint64_t)glyph->file->number << 32 | (uint64_t)glyph->index << 16 |
                   (uint64_t)(fine_size * FINE + phase);
    size_t at = (key * UINT64_C(0x9e3779b97f4a7c15) >> 32) % SLOTS;
    while (atlas->slots[at].key && atlas->slots[at].key != key)
        at = (at + 1) % SLOTS;
    struct slot *slot = &atlas->slots[at];
    if (!slot->key) {
        if (atlas->count >= SLOTS / 2 || !render(atlas, glyph, fine_size, phase, &slot->sprite))
            return false;
        slot->key = key;
        atlas->count++;
    }
    *sprite = slot->sprite;
    sprite->x += coarse(fine_x);
    return true;
}
