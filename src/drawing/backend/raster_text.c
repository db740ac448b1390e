#include "backend/raster_text.h"

#include "backend/cairo_paths.h"
#include "base/memory.h"

#include <math.h>
#include <stdlib.h>

enum {
    STEPS = 4,            /* to a pixel, of a stamp's offset and of its em */
    MAX_STAMP_SIZE = 160, /* pixels to the em; larger glyphs are filled in place */
    MAX_REACH = 4, /* ems from the baseline within which ink, even of stacked marks, is expected */
    SLOT_BITS = 14,
    SLOT_COUNT = 1 << SLOT_BITS,
    MAX_BYTES = 16 << 20,
};

struct stamp {
    const struct outline *outline; /* NULL in a free slot */
    int size, offset;              /* in steps */
    struct patch patch;            /* from the glyph's origin */
    int stride;
    unsigned char *coverage;
};

struct placed_outline {
    const struct outline *outline;
    float x, y, size;
};

static struct rect ink_of(const struct placed_outline *glyph)
{
    const struct outline *outline = glyph->outline;
    return (struct rect){
        glyph->x + outline->left * glyph->size, glyph->y + outline->top * glyph->size,
        glyph->x + outline->right * glyph->size, glyph->y + outline->bottom * glyph->size};
}

static void trace_glyph(cairo_t *cairo, const void *shape)
{
    const struct placed_outline *glyph = shape;
    trace_outline(cairo, glyph->outline, glyph->x, glyph->y, glyph->size);
}

/* Returns the bytes that the stamp now holds. */
static size_t render_stamp(struct stamp *stamp)
{
    struct placed_outline glyph = {stamp->outline, (float)stamp->offset / STEPS, 0,
                                   (float)stamp->size / STEPS};
    struct rect ink = ink_of(&glyph);
    stamp->patch = (struct patch){(int)floorf(ink.x0), (int)floorf(ink.y0), (int)floorf(ink.x1) + 1,
                                  (int)floorf(ink.y1) + 1};
    int width = stamp->patch.x1 - stamp->patch.x0, height = stamp->patch.y1 - stamp->patch.y0;
    stamp->stride = cairo_format_stride_for_width(CAIRO_FORMAT_A8, width);
    size_t bytes = (size_t)stamp->stride * (size_t)height;
    stamp->coverage = memory_new(bytes, 1);
    cairo_surface_t *surface = cairo_image_surface_create_for_data(stamp->coverage, CAIRO_FORMAT_A8,
                                                                   width, height, stamp->stride);
    cairo_t *cairo = cairo_create(surface);
    cairo_translate(cairo, -stamp->patch.x0, -stamp->patch.y0);
    trace_glyph(cairo, &glyph);
    cairo_fill(cairo);
    cairo_destroy(cairo);
    cairo_surface_destroy(surface);
    return bytes;
}

static const struct stamp *find_stamp(struct stamps *stamps, const struct outline *outline,
                                      int size, int offset)
{
    if (stamps->count > SLOT_COUNT / 2 || stamps->bytes > MAX_BYTES)
        raster_text_forget(stamps);
    if (!stamps->slots)
        stamps->slots = memory_new(SLOT_COUNT, sizeof *stamps->slots);
    uint64_t key = (uint64_t)(uintptr_t)outline << 12 ^ (uint64_t)(size * STEPS + offset);
    for (size_t i = (size_t)(key * 0x9e3779b97f4a7c15U >> (64 - SLOT_BITS));; i++) {
        struct stamp *stamp = &stamps->slots[i % SLOT_COUNT];
        if (!stamp->outline) {
            *stamp = (struct stamp){.outline = outline, .size = size, .offset = offset};
            stamps->bytes += render_stamp(stamp);
            stamps->count++;
        }
        if (stamp->outline == outline && stamp->size == size && stamp->offset == offset)
            return stamp;
    }
}

static void draw_stamp(struct stamps *stamps, const struct canvas *canvas,
                       const struct placed_outline *glyph, paint colour)
{
    float steps = roundf(glyph->x * STEPS), whole = floorf(steps / STEPS);
    const struct stamp *stamp = find_stamp(stamps, glyph->outline, (int)roundf(glyph->size * STEPS),
                                           (int)(steps - whole * STEPS));
    struct patch from = stamp->patch, area;
    float y = floorf(glyph->y + 0.5F);
    struct rect rect = {whole + (float)from.x0, y + (float)from.y0, whole + (float)from.x1,
                        y + (float)from.y1};
    if (!patch_touched(canvas->clip, rect, &area))
        return;
    for (int row = area.y0; row < area.y1; row++) {
        uint32_t *pixels = canvas_row(canvas, row);
        const unsigned char *levels =
            stamp->coverage + (ptrdiff_t)(row - (int)rect.y0) * stamp->stride;
        for (int x = area.x0; x < area.x1; x++) {
            float level = levels[x - (int)rect.x0];
            if (level > 0)
                pixels[x] = paint_over(colour * (level / 255), pixels[x]);
        }
    }
}

void raster_text_draw(struct stamps *stamps, const struct canvas *canvas, const struct mark *mark,
                      const struct placed_glyph *glyphs)
{
    float baseline = mark->rect.y0;
    float reach = MAX_REACH * mark->size + 1;
    if (baseline + reach < (float)canvas->clip.y0 || baseline - reach > (float)canvas->clip.y1)
        return;
    bool stamped = mark->size <= MAX_STAMP_SIZE;
    /* Rounding the baseline first keeps an accent at the same height on every line. */
    if (stamped)
        baseline = floorf(baseline + 0.5F);
    for (uint32_t i = 0; i < mark->glyph_count; i++) {
        struct placed_outline placed = {&glyphs[i].glyph->outline,
                                        mark->rect.x0 + glyphs[i].x * mark->size,
                                        baseline + glyphs[i].y * mark->size, mark->size};
        if (!stamped)
            canvas_fill_path(canvas, ink_of(&placed), mark->colour, trace_glyph, &placed);
        else if (placed.outline->count)
            draw_stamp(stamps, canvas, &placed, paint_of(mark->colour));
    }
}

void raster_text_forget(struct stamps *stamps)
{
    for (size_t i = 0; stamps->slots && i < SLOT_COUNT; i++)
        free(stamps->slots[i].coverage);
    free(stamps->slots);
    *stamps = (struct stamps){0};
}
