#include "picture/picture.h"

#include "base/memory.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

void picture_reset(struct picture *picture, float width, float height)
{
    picture->width = width;
    picture->height = height;
    picture->least_line = 0;
    picture->layer_count = 0;
    picture->tile_count = 0;
    picture->mark_count = 0;
    picture->text_size = 0;
    picture->glyph_count = 0;
    picture->phrase_count = 0;
}

void picture_destroy(struct picture *picture)
{
    free(picture->layers);
    free(picture->tiles);
    free(picture->marks);
    free(picture->text);
    free(picture->glyphs);
    free(picture->phrases);
    *picture = (struct picture){0};
}

struct layer *picture_layer(struct picture *picture, struct rect clip, struct colour background)
{
    picture->layers = memory_reserve(picture->layers, &picture->layer_room,
                                     picture->layer_count + 1, sizeof *picture->layers);
    struct layer *layer = &picture->layers[picture->layer_count++];
    *layer = (struct layer){.clip = clip,
                            .background = background,
                            .first_tile = picture->tile_count,
                            .first_mark = picture->mark_count};
    return layer;
}

void picture_tile(struct picture *picture, const struct tile *tile)
{
    picture->tiles = memory_reserve(picture->tiles, &picture->tile_room, picture->tile_count + 1,
                                    sizeof *picture->tiles);
    picture->tiles[picture->tile_count++] = *tile;
    picture->layers[picture->layer_count - 1].tile_count++;
}

static void add_mark(struct picture *picture, struct mark mark)
{
    picture->marks = memory_reserve(picture->marks, &picture->mark_room, picture->mark_count + 1,
                                    sizeof *picture->marks);
    picture->marks[picture->mark_count++] = mark;
    picture->layers[picture->layer_count - 1].mark_count++;
}

void picture_rect(struct picture *picture, struct rect rect, float radius, struct colour colour)
{
    radius = fminf(radius, fminf(rect.x1 - rect.x0, rect.y1 - rect.y0) / 2);
    if (!rect_is_empty(rect))
        add_mark(picture, (struct mark){MARK_RECT, rect, radius, .colour = colour});
}

void picture_disc(struct picture *picture, float x, float y, float radius, struct colour colour)
{
    picture_rect(picture, (struct rect){x - radius, y - radius, x + radius, y + radius}, radius,
                 colour);
}

void picture_line(struct picture *picture, struct rect ends, float width, struct colour colour)
{
    if (width > 0 && (ends.x0 != ends.x1 || ends.y0 != ends.y1))
        add_mark(picture, (struct mark){MARK_LINE, ends, fmaxf(width, picture->least_line),
                                        .colour = colour});
}

void picture_dashes(struct picture *picture, struct rect ends, float width, float dash,
                    struct colour colour)
{
    const float gap = 0.75F; /* in dashes */
    float dx = ends.x1 - ends.x0, dy = ends.y1 - ends.y0;
    float wanted = dash > 0 ? (hypotf(dx, dy) / dash + gap) / (1 + gap) : 1;
    float fewest = wanted > 1.2F ? 2 : 1;
    int count = (int)fminf(fmaxf(roundf(wanted), fewest), 1e6F);
    float whole = (float)count * (1 + gap) - gap;
    for (int i = 0; i < count; i++) {
        float from = (float)i * (1 + gap) / whole;
        float to = i + 1 < count ? from + 1 / whole : 1;
        struct rect part = {ends.x0 + from * dx, ends.y0 + from * dy, ends.x0 + to * dx,
                            ends.y0 + to * dy};
        picture_line(picture, part, width, colour);
    }
}

/* The level sides own the corners, so that a translucent outline is nowhere drawn twice. */
void picture_outline(struct picture *picture, struct rect rect, float width, float dash,
                     struct colour colour)
{
    float half = width / 2;
    const struct rect sides[] = {
        {rect.x0 - half, rect.y0, rect.x1 + half, rect.y0},
        {rect.x0 - half, rect.y1, rect.x1 + half, rect.y1},
        {rect.x0, rect.y0 + half, rect.x0, rect.y1 - half},
        {rect.x1, rect.y0 + half, rect.x1, rect.y1 - half},
    };
    for (size_t i = 0; i < COUNT_OF(sides); i++)
        if (sides[i].y0 <= sides[i].y1)
            picture_dashes(picture, sides[i], width, dash, colour);
}

static uint32_t store_text(struct picture *picture, const char *text)
{
    size_t offset = picture->text_size;
    size_t size = strlen(text) + 1;
    picture->text = memory_reserve(picture->text, &picture->text_room, offset + size, 1);
    memcpy(picture->text + offset, text, size);
    picture->text_size += size;
    return (uint32_t)offset;
}

static uint32_t store_glyphs(struct picture *picture, const struct layout *layout)
{
    size_t first = picture->glyph_count;
    picture->glyph_count += layout->glyph_count;
    picture->glyphs = memory_reserve(picture->glyphs, &picture->glyph_room, picture->glyph_count,
                                     sizeof *picture->glyphs);
    memcpy(picture->glyphs + first, layout->glyphs, layout->glyph_count * sizeof *layout->glyphs);
    return (uint32_t)first;
}

float picture_layout(struct picture *picture, float x, float y, struct text_style style,
                     const struct layout *layout)
{
    if (layout->glyph_count == 0 || !(style.size > 0))
        return 0;
    float width = layout->extent.width * style.size;
    float left = x - width * style.align;
    add_mark(picture, (struct mark){.kind = MARK_TEXT,
                                    .rect = {left, y, left + width, y},
                                    .size = style.size,
                                    .colour = style.colour,
                                    .face = style.face,
                                    .text = store_text(picture, layout->text),
                                    .first_glyph = store_glyphs(picture, layout),
                                    .glyph_count = (uint32_t)layout->glyph_count,
                                    .right_to_left = layout->right_to_left});
    return width;
}

float picture_text(struct picture *picture, float x, float y, struct text_style style,
                   const char *text)
{
    return picture_layout(picture, x, y, style, font_lay_out(style.face, text));
}

void picture_phrase(struct picture *picture, size_t first_mark, float x, float y,
                    struct text_style style, float width, const char *tex)
{
    if (first_mark == picture->mark_count)
        return;
    while (picture->phrase_count &&
           picture->phrases[picture->phrase_count - 1].first_mark >= first_mark)
        picture->phrase_count--;
    picture->phrases = memory_reserve(picture->phrases, &picture->phrase_room,
                                      picture->phrase_count + 1, sizeof *picture->phrases);
    float left = x - width * style.align;
    picture->phrases[picture->phrase_count++] = (struct phrase){
        .first_mark = first_mark,
        .mark_count = picture->mark_count - first_mark,
        .baseline = {left, y, left + width, y},
        .align = style.align,
        .size = style.size,
        .colour = style.colour,
        .tex = store_text(picture, tex),
    };
}

static struct rect placed_rect(struct rect rect, float x, float y, float factor)
{
    return (struct rect){x + factor * rect.x0, y + factor * rect.y0, x + factor * rect.x1,
                         y + factor * rect.y1};
}

static void append_tile(struct picture *picture, struct tile tile, float x, float y, float factor)
{
    tile.rect = placed_rect(tile.rect, x, y, factor);
    tile.divider *= factor;
    tile.frame *= factor;
    tile.dot *= factor;
    tile.snap = false;
    picture_tile(picture, &tile);
}

void picture_append(struct picture *picture, const struct picture *other, float x, float y,
                    float factor)
{
    for (const struct layer *from = other->layers; from < other->layers + other->layer_count;
         from++) {
        struct rect clip = placed_rect(from->clip, x, y, factor);
        clip = (struct rect){roundf(clip.x0), roundf(clip.y0), roundf(clip.x1), roundf(clip.y1)};
        struct layer *layer = picture_layer(picture, clip, from->background);
        layer->ground = placed_rect(from->ground, x, y, factor);
        layer->ground_colour = from->ground_colour;
        for (size_t i = 0; i < from->tile_count; i++)
            append_tile(picture, other->tiles[from->first_tile + i], x, y, factor);
        for (size_t i = 0; i < from->mark_count; i++) {
            struct mark mark = other->marks[from->first_mark + i];
            mark.rect = placed_rect(mark.rect, x, y, factor);
            mark.size *= factor;
            if (mark.kind == MARK_TEXT) {
                mark.text = store_text(picture, other->text + mark.text);
                mark.first_glyph = store_glyphs(
                    picture, &(struct layout){.glyphs = other->glyphs + mark.first_glyph,
                                              .glyph_count = mark.glyph_count});
            }
            add_mark(picture, mark);
        }
    }
}

struct rect rect_intersection(struct rect a, struct rect b)
{
    return (struct rect){fmaxf(a.x0, b.x0), fmaxf(a.y0, b.y0), fminf(a.x1, b.x1),
                         fminf(a.y1, b.y1)};
}

bool rect_is_empty(struct rect rect)
{
    return !(rect.x0 < rect.x1 && rect.y0 < rect.y1);
}

struct rect mark_bounds(const struct mark *mark)
{
    struct rect ends = mark->rect;
    if (mark->kind != MARK_LINE)
        return ends;
    float side_x = ends.y0 == ends.y1 ? 0 : mark->size / 2;
    float side_y = ends.x0 == ends.x1 ? 0 : mark->size / 2;
    return (struct rect){fminf(ends.x0, ends.x1) - side_x, fminf(ends.y0, ends.y1) - side_y,
                         fmaxf(ends.x0, ends.x1) + side_x, fmaxf(ends.y0, ends.y1) + side_y};
}

bool mark_is_box(const struct mark *mark)
{
    if (mark->kind == MARK_LINE)
        return mark->rect.x0 == mark->rect.x1 || mark->rect.y0 == mark->rect.y1;
    return mark->kind == MARK_RECT && mark->size <= 0;
}

struct rect picture_mark_extent(const struct picture *picture, const struct mark *mark)
{
    struct rect rect = mark_bounds(mark);
    if (mark->kind != MARK_TEXT)
        return rect;
    struct extent extent = {0};
    for (uint32_t i = 0; i < mark->glyph_count; i++)
        extent_cover(&extent, &picture->glyphs[mark->first_glyph + i]);
    rect.y0 -= extent.ascent * mark->size;
    rect.y1 += extent.descent * mark->size;
    return rect;
}

float picture_smallest_text(const struct picture *picture)
{
    float smallest = INFINITY;
    for (size_t i = 0; i < picture->mark_count; i++)
        if (picture->marks[i].kind == MARK_TEXT)
            smallest = fminf(smallest, picture->marks[i].size);
    return smallest;
}
