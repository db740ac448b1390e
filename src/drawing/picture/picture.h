/* A picture: a flat list of what is visible, in device units with y pointing down. Every back end
 * draws the same one, so an export matches the window. It owns all it refers to. */
#pragma once

#include "picture/font.h"

#include <stddef.h>

/* sRGB, not premultiplied. */
struct colour {
    uint8_t r, g, b, a;
};

struct rect {
    float x0, y0, x1, y1;
};

/* A run of `count` equal cells: pieces of one row, one piece, or merged detail.
 *
 * The tiles of a layer never overlap. On a raster each adds its exact coverage of a pixel, and the
 * ground shows only through what is left, so that tiles sharing a pixel leave no seam. */
struct tile {
    struct rect rect;
    struct colour fill; /* its alpha is the share of the area that pieces cover */
    struct colour ink;  /* of dividers, frame and dots */
    uint32_t count;
    float divider; /* width of the lines between cells, centred on their edges */
    float frame;   /* width of a line just inside the rectangle; 0 for none */
    float dot;     /* radius of a dot in each cell's centre; 0 for none */
    bool vertical; /* the cells follow each other along y */
    bool snap;     /* a divider at t covers [floor(t - divider / 2 + 0.5), that + divider] */
};

enum mark_kind {
    MARK_RECT, /* filled; `size` is the corner radius, so a disc is one too */
    MARK_LINE, /* from (x0, y0) to (x1, y1) with butt ends; `size` is the width */
    MARK_TEXT, /* the baseline runs from (x0, y0) to (x1, y0); `size` is the em */
};

struct mark {
    enum mark_kind kind;
    struct rect rect;
    float size;
    struct colour colour;

    /* Only for text, as in struct layout. */
    enum face face;
    uint32_t text;                     /* offset into the picture's `text` */
    uint32_t first_glyph, glyph_count; /* among the picture's `glyphs` */
    bool right_to_left;
};

/* A formula or a line of a caption, for a format that sets its own type in place of the marks. */
struct phrase {
    size_t first_mark, mark_count;
    struct rect baseline; /* as a text mark's `rect` */
    float align;          /* as in struct text_style */
    float size;
    struct colour colour;
    uint32_t tex; /* offset into the picture's `text`, of its source for LaTeX's text mode */
};

/* Drawn inside `clip`, in this order: background, ground, tiles, marks. A layer that has tiles and
 * lies over another has an opaque background. */
struct layer {
    struct rect clip;
    struct colour background; /* alpha 0 for none */
    struct rect ground;       /* the container */
    struct colour ground_colour;
    size_t first_tile, tile_count;
    size_t first_mark, mark_count;
};

struct picture {
    float width, height;
    float least_line; /* thinner lines are widened to this as they are added; 0 after a reset */
    struct layer *layers;
    struct tile *tiles;
    struct mark *marks;
    char *text;
    struct placed_glyph *glyphs;
    struct phrase *phrases; /* in the order of their marks */
    size_t phrase_count, phrase_room;
    size_t layer_count, tile_count, mark_count, text_size, glyph_count;
    size_t layer_room, tile_room, mark_room, text_room, glyph_room;
};

/* Empties a zeroed or used picture, keeping its memory. */
void picture_reset(struct picture *picture, float width, float height);
void picture_destroy(struct picture *picture);

/* Starts a layer without a ground; all that follows goes into it. The result lasts until the next
 * layer starts. */
struct layer *picture_layer(struct picture *picture, struct rect clip, struct colour background);

void picture_tile(struct picture *picture, const struct tile *tile);
void picture_rect(struct picture *picture, struct rect rect, float radius, struct colour colour);
void picture_disc(struct picture *picture, float x, float y, float radius, struct colour colour);
void picture_line(struct picture *picture, struct rect ends, float width, struct colour colour);

/* Dashes of about `dash`, adjusted so that the line starts and ends with one. */
void picture_dashes(struct picture *picture, struct rect ends, float width, float dash,
                    struct colour colour);

/* Four lines centred on the edges, with square corners; solid if `dash` is 0. */
void picture_outline(struct picture *picture, struct rect rect, float width, float dash,
                     struct colour colour);

struct text_style {
    enum face face;
    float size;
    struct colour colour;
    float align; /* x is the text's left end (0), middle (0.5) or right end (1) */
};

/* `y` is the baseline. Returns the text's width. */
float picture_text(struct picture *picture, float x, float y, struct text_style style,
                   const char *text);

/* The same for text that is laid out already. The picture takes a copy. */
float picture_layout(struct picture *picture, float x, float y, struct text_style style,
                     const struct layout *layout);

/* Makes one phrase of the marks from `first_mark` on, in place of any phrases among them. They were
 * set at (x, y) in that style, and are `width` wide. */
void picture_phrase(struct picture *picture, size_t first_mark, float x, float y,
                    struct text_style style, float width, const char *tex);

/* Adds the layers of another picture, times `factor`, with its top left corner at (x, y). */
void picture_append(struct picture *picture, const struct picture *other, float x, float y,
                    float factor);

/* What two rectangles share; check it with rect_is_empty. */
struct rect rect_intersection(struct rect a, struct rect b);
bool rect_is_empty(struct rect rect);

static inline struct rect rect_union(struct rect a, struct rect b)
{
    return (struct rect){a.x0 < b.x0 ? a.x0 : b.x0, a.y0 < b.y0 ? a.y0 : b.y0,
                         a.x1 > b.x1 ? a.x1 : b.x1, a.y1 > b.y1 ? a.y1 : b.y1};
}

static inline struct rect rect_grown(struct rect rect, float margin)
{
    return (struct rect){rect.x0 - margin, rect.y0 - margin, rect.x1 + margin, rect.y1 + margin};
}

static inline float rect_width(struct rect rect)
{
    return rect.x1 - rect.x0;
}

static inline float rect_height(struct rect rect)
{
    return rect.y1 - rect.y0;
}

static inline bool rect_contains(struct rect outer, struct rect inner)
{
    return inner.x0 >= outer.x0 && inner.y0 >= outer.y0 && inner.x1 <= outer.x1 &&
           inner.y1 <= outer.y1;
}

static inline bool rect_holds(struct rect rect, float x, float y)
{
    return x >= rect.x0 && x < rect.x1 && y >= rect.y0 && y < rect.y1;
}

/* For a rectangle or a line: a rectangle that holds it, and whether it fills that one exactly. */
struct rect mark_bounds(const struct mark *mark);
bool mark_is_box(const struct mark *mark);

/* The room that any mark takes. For text that is its advance by the height of its ink. */
struct rect picture_mark_extent(const struct picture *picture, const struct mark *mark);

/* The size of the smallest text; infinite if there is none. */
float picture_smallest_text(const struct picture *picture);
