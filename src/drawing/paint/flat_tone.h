/* Gathers neighbouring fills into one tile of their mean colour, for as long as they make one
 * rectangle. Many fills that each cover a small part of a pixel would lose their ink to rounding.
 */
#pragma once

#include "picture/picture.h"

/* Starts zeroed. */
struct flat_tone {
    struct rect rect;
    float area;
    float red, green, blue; /* each summed over the area */
};

/* `grain` is the finest detail that the device keeps apart. */
void flat_tone_add(struct flat_tone *flat, struct picture *picture, float grain, struct rect rect,
                   struct colour fill);

/* Adds what has been gathered to the picture. */
void flat_tone_flush(struct flat_tone *flat, struct picture *picture);
