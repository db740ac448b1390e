#include "paint/scale_bar.h"

#include "picture/typeset.h"

#include <math.h>
#include <stdio.h>

/* In ems. */
#define LENGTH_MOST 6

/* A number as wide as any. */
#define WIDE_NUMBER "5\\times10^{-28}"

struct rect scale_bar_size(const struct scene *scene)
{
    struct text_style style =
        typeset_at_least(scene_text(scene, 0.7F, 0), scene->plan.least_type, WIDE_NUMBER);
    float text = typeset_math(NULL, 0, 0, style, WIDE_NUMBER).width;
    return (struct rect){0, 0, LENGTH_MOST * scene->type + 1.65F * style.size + text,
                         1.8F * style.size};
}

void scale_bar_draw(struct picture *picture, const struct scene *scene, float x, float y)
{
    double per_unit = scene_projection(scene).scale / scene->unit;
    double most = LENGTH_MOST * scene->type / per_unit;
    int power = (int)floor(log10(most));
    double leading = most / pow(10, power);
    int digit = 1;
    if (leading >= 5)
        digit = 5;
    else if (leading >= 2)
        digit = 2;
    char text[48];
    if (power >= -3 && power <= 4)
        snprintf(text, sizeof text, "%g", digit * pow(10, power));
    else if (digit == 1)
        snprintf(text, sizeof text, "10^{%d}", power);
    else
        snprintf(text, sizeof text, "%d\\times10^{%d}", digit, power);

    struct text_style style =
        typeset_at_least(scene_text(scene, 0.7F, 0), scene->plan.least_type, text);
    float length = (float)(digit * pow(10, power) * per_unit);
    float pad = 0.55F * style.size;
    float width = length + 3 * pad + typeset_math(NULL, 0, 0, style, text).width;
    float middle = y - 0.9F * style.size;
    float tick = 0.3F * style.size;
    /* In a foot of its own it needs no backing, whose transparency PostScript does not have. */
    if (rect_is_empty(scene->plan.foot) || scene->style->transparent)
        picture_rect(picture, (struct rect){x, y - 1.8F * style.size, x + width, y}, pad / 2,
                     colour_faded(scene->theme->background, 0.88F));
    struct rect bar = scene_snap_rect(
        scene, (struct rect){x + pad, middle, x + pad + length, middle}, scene->line);
    picture_line(picture, bar, scene->line, style.colour);
    picture_line(picture, (struct rect){bar.x0, middle - tick, bar.x0, middle + tick}, scene->line,
                 style.colour);
    picture_line(picture, (struct rect){bar.x1, middle - tick, bar.x1, middle + tick}, scene->line,
                 style.colour);
    typeset_math(picture, bar.x1 + pad, middle + 0.36F * style.size, style, text);
}
