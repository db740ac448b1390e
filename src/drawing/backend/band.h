/* Pixels in memory for a picture, or some rows of it, to be drawn into. */
#pragma once

#include <stddef.h>
#include <stdint.h>

/* Rows `top` to `top + height` of a picture, as cairo's ARGB32: premultiplied 0xAARRGGBB in the
 * machine's byte order, which for an opaque picture is also SDL's ARGB8888. */
struct band {
    uint32_t *pixels;
    size_t stride; /* in pixels */
    int width, height;
    int top;
};
