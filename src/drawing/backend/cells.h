/* Where a tile's cells, dividers and dots lie, along the direction in which the cells follow. */
#pragma once

#include "picture/picture.h"

#include <math.h>

struct cells {
    double start, pitch;
    double divider; /* never more than the pitch */
    double dot;     /* never so large that neighbours overlap */
};

static inline struct cells cells_of(const struct tile *tile)
{
    double start = tile->vertical ? tile->rect.y0 : tile->rect.x0;
    double end = tile->vertical ? tile->rect.y1 : tile->rect.x1;
    double pitch = (end - start) / (tile->count ? tile->count : 1);
    struct cells cells = {.start = start, .pitch = pitch};
    if (!tile->ink.a)
        return cells;
    if (tile->count > 1)
        cells.divider = tile->divider < pitch ? tile->divider : pitch;
    cells.dot = tile->dot < pitch / 2 ? tile->dot : pitch / 2;
    return cells;
}

/* Where the divider after `k` cells starts. */
static inline double cells_divider_start(const struct cells *cells, double k, bool snap)
{
    double start = cells->start + k * cells->pitch - cells->divider / 2;
    return snap ? floor(start + 0.5) : start;
}

/* The tile without its frame; may be empty. */
static inline struct rect cells_interior(const struct tile *tile)
{
    struct rect rect = tile->rect;
    float frame = tile->frame;
    return (struct rect){rect.x0 + frame, rect.y0 + frame, rect.x1 - frame, rect.y1 - frame};
}
