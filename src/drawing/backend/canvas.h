/* The part of a band that one layer may paint, and the ways of putting colour on it. */
#pragma once

#include "backend/band.h"
#include "picture/picture.h"

#include <cairo.h>

/* Premultiplied blue, green, red and alpha, each from 0 to 1. */
typedef float paint __attribute__((vector_size(16)));

/* Whole pixels in the picture's coordinates; the upper ends are excluded. */
struct patch {
    int x0, y0, x1, y1;
};

struct canvas {
    struct band band;
    struct patch clip;
};

static inline uint32_t *canvas_row(const struct canvas *canvas, int y)
{
    return canvas->band.pixels + (size_t)(y - canvas->band.top) * canvas->band.stride;
}

/* Unlike fmin and fmax, these compile to one instruction. */
static inline double smaller(double a, double b)
{
    return a < b ? a : b;
}

static inline double larger(double a, double b)
{
    return a > b ? a : b;
}

/* How much of the pixel that starts at `at` lies between `from` and `to`. */
static inline float pixel_share(int at, double from, double to)
{
    double share = smaller(to, at + 1) - larger(from, at);
    return share > 0 ? (float)share : 0;
}

static inline paint paint_of(struct colour colour)
{
    return (paint){colour.b, colour.g, colour.r, 255} * ((float)colour.a / (255 * 255));
}

/* Lays paint over a pixel. */
static inline uint32_t paint_over(paint top, uint32_t pixel)
{
    typedef int32_t levels __attribute__((vector_size(16)));
    paint sum = top * 255 + 0.5F;
    if (top[3] < 1) {
        levels below = {(int32_t)(pixel & 255), (int32_t)(pixel >> 8 & 255),
                        (int32_t)(pixel >> 16 & 255), (int32_t)(pixel >> 24)};
        sum += __builtin_convertvector(below, paint) * (1 - top[3]);
    }
    levels out = __builtin_convertvector(sum, levels);
    return (uint32_t)out[3] << 24 | (uint32_t)(out[2] << 16 | out[1] << 8 | out[0]);
}

/* The pixels of `clip` that a rectangle touches; false if there are none. */
bool patch_touched(struct patch clip, struct rect rect, struct patch *touched);

/* With exact coverage at the edges. */
void canvas_fill_rect(const struct canvas *canvas, struct rect rect, struct colour colour);

/* Fills, through cairo, the path that `trace` makes. The path is in the picture's coordinates, and
 * must lie inside `bounds`. */
void canvas_fill_path(const struct canvas *canvas, struct rect bounds, struct colour colour,
                      void (*trace)(cairo_t *cairo, const void *shape), const void *shape);
