/* The glow, which lights up pieces that are too small to see.
 *
 * Where such pieces cover an area, they take the glow's colour. Most of them lie in seams that have
 * no visible area, and each of those is drawn as a vein that is thick enough to see. As the pieces
 * grow the vein gives way to their colour, and that to their own. */
#pragma once

#include "paint/scene.h"

/* Sizes are on the device. */
struct glow_light {
    const struct scene *scene;
    bool is_on;
    float speck;    /* the least that can be seen: a pixel, or the like in print */
    double depth;   /* how many e-foldings the newest piece is below one that can be seen */
    float dusk;     /* how far the other pieces fade */
    uint64_t first; /* placement that may glow */
};

struct glow_light glow_light_of(const struct scene *scene);

/* The fill of pieces from about a placement on, whose shorter sides are `side`. */
struct colour glow_tint(const struct glow_light *light, struct colour fill, uint64_t placement,
                        double side);

/* Adds the veins that lie in `visible` to the picture's present layer. */
void glow_draw(struct picture *picture, const struct glow_light *light,
               const struct region *visible);
