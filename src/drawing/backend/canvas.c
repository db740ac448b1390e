#include "backend/canvas.h"

#include "backend/cairo_paths.h"

/* Within cairo's limit of 32767 pixels a side. */
enum { CAIRO_SIDE = 16384 };

/* Both also bring NaN, and what no int holds, into a range that starts at 0 or above. */
static int floor_within(float value, int least, int most)
{
    if (!(value > (float)least))
        return least;
    if (value > (float)most)
        return most;
    return (int)value;
}

static int ceiling_within(float value, int least, int most)
{
    int below = floor_within(value, least, most);
    if (below < most && (float)below < value)
        return below + 1;
    return below;
}

bool patch_touched(struct patch clip, struct rect rect, struct patch *touched)
{
    touched->y0 = floor_within(rect.y0, clip.y0, clip.y1);
    touched->y1 = ceiling_within(rect.y1, clip.y0, clip.y1);
    if (touched->y0 >= touched->y1)
        return false;
    touched->x0 = floor_within(rect.x0, clip.x0, clip.x1);
    touched->x1 = ceiling_within(rect.x1, clip.x0, clip.x1);
    return touched->x0 < touched->x1;
}

static void fill_span(uint32_t *pixels, int count, paint colour)
{
    if (colour[3] >= 1) {
        uint32_t solid = paint_over(colour, 0);
        for (int i = 0; i < count; i++)
            pixels[i] = solid;
    } else {
        for (int i = 0; i < count; i++)
            pixels[i] = paint_over(colour, pixels[i]);
    }
}

void canvas_fill_rect(const struct canvas *canvas, struct rect rect, struct colour colour)
{
    struct patch area;
    if (!colour.a || !patch_touched(canvas->clip, rect, &area))
        return;
    paint full = paint_of(colour);
    int first = area.x0, last = area.x1 - 1;
    float first_share = pixel_share(first, rect.x0, rect.x1);
    float last_share = pixel_share(last, rect.x0, rect.x1);
    for (int y = area.y0; y < area.y1; y++) {
        uint32_t *row = canvas_row(canvas, y);
        paint level = full * pixel_share(y, rect.y0, rect.y1);
        row[first] = paint_over(level * first_share, row[first]);
        if (last > first) {
            fill_span(row + first + 1, last - first - 1, level);
            row[last] = paint_over(level * last_share, row[last]);
        }
    }
}

void canvas_fill_path(const struct canvas *canvas, struct rect bounds, struct colour colour,
                      void (*trace)(cairo_t *cairo, const void *shape), const void *shape)
{
    struct patch area;
    if (!colour.a || !patch_touched(canvas->clip, bounds, &area))
        return;
    for (int y = area.y0; y < area.y1; y += CAIRO_SIDE) {
        for (int x = area.x0; x < area.x1; x += CAIRO_SIDE) {
            int width = (int)smaller(area.x1 - x, CAIRO_SIDE);
            int height = (int)smaller(area.y1 - y, CAIRO_SIDE);
            cairo_surface_t *surface = cairo_image_surface_create_for_data(
                (unsigned char *)(canvas_row(canvas, y) + x), CAIRO_FORMAT_ARGB32, width, height,
                (int)(canvas->band.stride * sizeof(uint32_t)));
            cairo_t *cairo = cairo_create(surface);
            cairo_translate(cairo, -x, -y);
            trace(cairo, shape);
            trace_set_colour(cairo, colour);
            cairo_fill(cairo);
            cairo_destroy(cairo);
            cairo_surface_destroy(surface);
        }
    }
}
