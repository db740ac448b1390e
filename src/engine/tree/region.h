/* A rectangle in the container's own coordinates, in fixed point. */
#pragma once

#include "number/fixed.h"

struct region {
    fixed low[2], high[2];
};

static inline enum axis axis_other(enum axis axis)
{
    return axis == AXIS_X ? AXIS_Y : AXIS_X;
}

static inline fixed region_extent(const struct region *region, enum axis axis)
{
    return region->high[axis] - region->low[axis];
}

static inline fixed region_middle(const struct region *region, enum axis axis)
{
    return region->low[axis] + region_extent(region, axis) / 2;
}

static inline fixed region_width(const struct region *region)
{
    return fixed_min(region_extent(region, AXIS_X), region_extent(region, AXIS_Y));
}

static inline fixed region_length(const struct region *region)
{
    return fixed_max(region_extent(region, AXIS_X), region_extent(region, AXIS_Y));
}

static inline bool region_meets(const struct region *a, const struct region *b)
{
    return a->low[AXIS_X] < b->high[AXIS_X] && b->low[AXIS_X] < a->high[AXIS_X] &&
           a->low[AXIS_Y] < b->high[AXIS_Y] && b->low[AXIS_Y] < a->high[AXIS_Y];
}

/* The region that has these two points as opposite corners. */
static inline struct region region_between(const fixed a[2], const fixed b[2])
{
    return (struct region){{fixed_min(a[AXIS_X], b[AXIS_X]), fixed_min(a[AXIS_Y], b[AXIS_Y])},
                           {fixed_max(a[AXIS_X], b[AXIS_X]), fixed_max(a[AXIS_Y], b[AXIS_Y])}};
}
