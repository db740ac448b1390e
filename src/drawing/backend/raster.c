#include "backend/raster.h"

#include "backend/cairo_paths.h"
#include "backend/raster_text.h"
#include "backend/raster_tiles.h"
#include "base/memory.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

struct raster {
    struct stamps stamps;
};

struct raster *raster_new(void)
{
    return memory_new(1, sizeof(struct raster));
}

void raster_free(struct raster *raster)
{
    if (raster)
        raster_text_forget(&raster->stamps);
    free(raster);
}

static void trace_mark(cairo_t *cairo, const void *shape)
{
    const struct mark *mark = shape;
    if (mark->kind == MARK_LINE)
        trace_line(cairo, mark->rect, mark->size);
    else
        trace_rounded_rect(cairo, mark->rect, mark->size);
}

static void draw_shape(const struct canvas *canvas, const struct mark *mark)
{
    if (mark_is_box(mark))
        canvas_fill_rect(canvas, mark_bounds(mark), mark->colour);
    else
        canvas_fill_path(canvas, mark_bounds(mark), mark->colour, trace_mark, mark);
}

static void draw_layer(struct raster *raster, const struct picture *picture,
                       const struct layer *layer, struct band band)
{
    struct canvas canvas = {.band = band};
    struct patch all = {0, band.top, band.width, band.top + band.height};
    struct rect clip = {roundf(layer->clip.x0), roundf(layer->clip.y0), roundf(layer->clip.x1),
                        roundf(layer->clip.y1)};
    if (!patch_touched(all, clip, &canvas.clip))
        return;
    canvas_fill_rect(&canvas, clip, layer->background);
    raster_tiles_draw(&canvas, picture, layer);
    for (size_t i = 0; i < layer->mark_count; i++) {
        const struct mark *mark = &picture->marks[layer->first_mark + i];
        if (mark->kind == MARK_TEXT)
            raster_text_draw(&raster->stamps, &canvas, mark, picture->glyphs + mark->first_glyph);
        else
            draw_shape(&canvas, mark);
    }
}

void raster_draw(struct raster *raster, const struct picture *picture, struct band band)
{
    for (int y = 0; y < band.height; y++)
        memset(band.pixels + (size_t)y * band.stride, 0, (size_t)band.width * sizeof *band.pixels);
    for (size_t i = 0; i < picture->layer_count; i++)
        draw_layer(raster, picture, &picture->layers[i], band);
}
