/* Glyphs for the OpenGL back end, rendered by SDL2_ttf into one texture. Main thread only. */
#pragma once

#include "base/error.h"
#include "picture/layout.h"

struct atlas;

/* A glyph's pixels: where they go, with y from the baseline, and where they are in the texture. */
struct sprite {
    int x, y, width, height, u, v;
};

/* Leaves its texture bound. NULL on failure. */
struct atlas *atlas_new(struct error *error);
void atlas_free(struct atlas *atlas);

/* The glyph at `size` pixels to the em, with its origin at `x`. False if the atlas is full. */
bool atlas_find(struct atlas *atlas, const struct glyph *glyph, float size, float x,
                struct sprite *sprite);

/* Sends new glyphs to the texture; call it before drawing them. */
void atlas_upload(struct atlas *atlas);

void atlas_clear(struct atlas *atlas);
