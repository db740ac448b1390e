#include "backend/tile_shapes.h"

#include "backend/cells.h"
#include "backend/seams.h"

/* In device units. Closer dividers and dots become a tint, so that size follows what is visible. */
#define MIN_PITCH 0.5

/* `top`, covering `share` of the area, over `below`. */
static struct colour blend(struct colour top, double share, struct colour below)
{
    double upper = top.a * share;
    double lower = below.a * (1 - upper / 255);
    double alpha = upper + lower;
    if (alpha <= 0)
        return below;
    return (struct colour){(uint8_t)lround((top.r * upper + below.r * lower) / alpha),
                           (uint8_t)lround((top.g * upper + below.g * lower) / alpha),
                           (uint8_t)lround((top.b * upper + below.b * lower) / alpha),
                           (uint8_t)lround(alpha)};
}

/* Opaque wherever that looks the same, since only opaque fills can hide a seam. */
static struct colour flatten(struct colour fill, struct rect rect, const struct layer *layer)
{
    struct colour below = layer->background;
    if (!rect_is_empty(rect_intersection(rect, layer->ground)))
        below = blend(layer->ground_colour, 1, below);
    if (fill.a && below.a == 255)
        return blend(fill, 1, below);
    return fill;
}

/* A line across the rectangle, at `along` in the direction that the cells follow. */
static struct rect line_across(struct rect rect, bool vertical, double along)
{
    if (vertical)
        return (struct rect){rect.x0, (float)along, rect.x1, (float)along};
    return (struct rect){(float)along, rect.y0, (float)along, rect.y1};
}

static void add_cells(struct shapes *shapes, const struct tile *tile, const struct cells *cells)
{
    struct rect inside = cells_interior(tile);
    struct pen divider = {PEN_LINE, tile->ink, (float)cells->divider};
    for (uint32_t k = 1; cells->divider > 0 && k < tile->count; k++) {
        double along = cells_divider_start(cells, k, tile->snap) + cells->divider / 2;
        shapes_add(shapes, divider, line_across(inside, tile->vertical, along));
    }
    float across = tile->vertical ? inside.x1 - inside.x0 : inside.y1 - inside.y0;
    struct pen dot = {PEN_DOT, tile->ink, fminf((float)(2 * cells->dot), across)};
    for (uint32_t k = 0; cells->dot > 0 && k < tile->count; k++) {
        struct rect line =
            line_across(inside, tile->vertical, cells->start + (k + 0.5) * cells->pitch);
        float x = (line.x0 + line.x1) / 2, y = (line.y0 + line.y1) / 2;
        shapes_add(shapes, dot, (struct rect){x, y, x, y});
    }
}

/* The share of a tile's area that its dividers and dots cover. */
static double inked_share(const struct tile *tile, const struct cells *cells)
{
    struct rect rect = tile->rect;
    double area = ((double)rect.x1 - rect.x0) * ((double)rect.y1 - rect.y0);
    double dividers = cells->divider / cells->pitch * (1 - 1 / fmax(tile->count, 1));
    return fmin(dividers + tile->count * M_PI * cells->dot * cells->dot / area, 1);
}

static void add_tile(struct shapes *shapes, const struct tile *tile, const struct layer *layer)
{
    struct rect rect = tile->rect;
    struct cells cells = cells_of(tile);
    struct colour fill = tile->fill;
    if (rect_is_empty(cells_interior(tile))) {
        fill = blend(tile->ink, 1, fill);
    } else {
        if (cells.pitch < MIN_PITCH)
            fill = blend(tile->ink, inked_share(tile, &cells), fill);
        else
            add_cells(shapes, tile, &cells);
        float half = tile->frame / 2;
        shapes_add(shapes, (struct pen){PEN_FRAME, tile->ink, tile->frame},
                   (struct rect){rect.x0 + half, rect.y0 + half, rect.x1 - half, rect.y1 - half});
    }
    shapes_add(shapes, (struct pen){PEN_FILL, flatten(fill, rect, layer), 0}, rect);
}

void shapes_of_tiles(struct shapes *shapes, const struct picture *picture,
                     const struct layer *layer, float bleed)
{
    for (size_t i = 0; i < layer->tile_count; i++) {
        const struct tile *tile = &picture->tiles[layer->first_tile + i];
        if (!rect_is_empty(rect_intersection(tile->rect, layer->clip)))
            add_tile(shapes, tile, layer);
    }
    if (!shapes->count)
        return;
    seams_close(shapes, bleed);
    shapes_sort(shapes);
}
