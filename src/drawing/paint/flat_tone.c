#include "paint/flat_tone.h"

#include <math.h>

static float area_of(struct rect rect)
{
    return (rect.x1 - rect.x0) * (rect.y1 - rect.y0);
}

void flat_tone_flush(struct flat_tone *flat, struct picture *picture)
{
    if (flat->area > 0) {
        struct colour fill = {
            .r = (uint8_t)lroundf(flat->red / flat->area),
            .g = (uint8_t)lroundf(flat->green / flat->area),
            .b = (uint8_t)lroundf(flat->blue / flat->area),
            .a = (uint8_t)lroundf(255 * fminf(1, flat->area / area_of(flat->rect))),
        };
        picture_tile(picture, &(struct tile){.rect = flat->rect, .fill = fill, .count = 1});
    }
    *flat = (struct flat_tone){0};
}

/* Whether a rectangle can join, making `both`, without the eye being able to tell. */
static bool can_join(const struct flat_tone *flat, float grain, struct rect rect, struct rect both,
                     struct colour fill)
{
    float width = both.x1 - both.x0;
    float height = both.y1 - both.y0;
    if (width <= grain && height <= grain)
        return true;
    if (area_of(both) > 1.01F * (flat->area + area_of(rect)))
        return false;
    bool sliver = (width <= grain && rect.y1 - rect.y0 > height - grain) ||
                  (height <= grain && rect.x1 - rect.x0 > width - grain);
    float colour_change = fabsf(flat->red / flat->area - (float)fill.r) +
                          fabsf(flat->green / flat->area - (float)fill.g) +
                          fabsf(flat->blue / flat->area - (float)fill.b);
    float gap = area_of(both) - flat->area - area_of(rect);
    return sliver || (colour_change < 2 && gap < grain * grain);
}

void flat_tone_add(struct flat_tone *flat, struct picture *picture, float grain, struct rect rect,
                   struct colour fill)
{
    struct rect both = rect_union(flat->rect, rect);
    if (!(flat->area > 0 && can_join(flat, grain, rect, both, fill))) {
        flat_tone_flush(flat, picture);
        both = rect;
    }
    float area = area_of(rect);
    flat->rect = both;
    flat->area += area;
    flat->red += area * (float)fill.r;
    flat->green += area * (float)fill.g;
    flat->blue += area * (float)fill.b;
}
