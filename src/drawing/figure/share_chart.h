/* The chart of the widest box's share of the free area against log n, for one packing or two. While
 * that share stays well above zero, there is always a box that holds the next piece. */
#pragma once

#include "paint/theme.h"

/* One step of a packing. Lengths are in the container's own unit. */
struct share_point {
    uint64_t n;
    double width, length; /* of the widest box */
    double free_area;
    double share;
    bool doubtful; /* it rests on an undecided comparison */
};

struct share_curve {
    const char *title; /* as for typeset_caption; it is shown only beside another curve */
    const struct share_point *points;
    size_t count;
    struct share_point last; /* the step shown, which follows the points; its n is 0 for none */
};

struct share_chart {
    struct share_curve curves[2];
    size_t curve_count;
    const struct theme *theme;
    bool in_black; /* the second curve is then told apart by its dashes alone */
    struct text_style text;
    float line; /* the width of a grid line */
};

/* Draws the axes, the curves and their key within `room`. False, with nothing drawn, if that is too
 * small. */
bool share_chart_draw(struct picture *picture, const struct share_chart *chart, struct rect room);
