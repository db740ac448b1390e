#include "controls/icons.h"

#include <math.h>

struct pen {
    struct picture *picture;
    float x, y, scale;
    struct colour colour;
};

static void bar(const struct pen *pen, float left, float width, float half_height)
{
    float x = roundf(pen->x + left * pen->scale);
    float half = roundf(half_height * pen->scale);
    struct rect rect = {x, pen->y - half, x + roundf(width * pen->scale), pen->y + half};
    picture_rect(pen->picture, rect, 0, pen->colour);
}

/* A picture has no polygons, so a triangle is made of columns of pixels. */
static void triangle(const struct pen *pen, float base, float tip, float half_height)
{
    float start = roundf(pen->x + base * pen->scale);
    int columns = (int)(fabsf(tip - base) * pen->scale);
    for (int i = 0; i < columns; i++) {
        float half = half_height * pen->scale * (1 - ((float)i + 0.5F) / (float)columns);
        float x = tip > base ? start + (float)i : start - (float)i - 1;
        picture_rect(pen->picture, (struct rect){x, pen->y - half, x + 1, pen->y + half}, 0,
                     pen->colour);
    }
}

void icon_draw(struct picture *picture, enum icon icon, float x, float y, float scale,
               struct colour colour)
{
    const struct pen *pen = &(struct pen){picture, roundf(x), roundf(y), scale, colour};
    switch (icon) {
    case ICON_PLAY:
        triangle(pen, -5, 7, 7);
        break;
    case ICON_PAUSE:
        bar(pen, -5, 4, 6);
        bar(pen, 2, 4, 6);
        break;
    case ICON_STEP_BACK:
        bar(pen, -5, 2, 5);
        triangle(pen, 5, -3, 5);
        break;
    case ICON_STEP_FORWARD:
        triangle(pen, -5, 3, 5);
        bar(pen, 3, 2, 5);
        break;
    case ICON_NONE:
        break;
    }
}
