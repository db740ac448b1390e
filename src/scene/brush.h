/* Turns pieces into tiles, edges and labels, in the detail that their size on the device allows.
 *
 *   large    an outline of full weight, and a label or a dot
 *   small    lines that thin with the piece, so that its share of ink stays the same
 *   tiny     lines that fade into that same tone, before they could shimmer
 *
 * Each stage runs into the next, so nothing jumps during a zoom. */
#pragma once

#include "scene/edges.h"

struct brush {
    struct picture *picture;
    const struct stage *stage;
    struct projection projection;
    struct region visible;
    struct edges outlines, cuts;
    /* Flat tiles gather here while they make one rectangle. */
    struct rect wash;
    float wash_area, wash_sum[3];
};

/* Draws what lies in `visible` into the picture's present layer. */
void brush_begin(struct brush *brush, struct picture *picture, const struct stage *stage,
                 struct region visible);
void brush_end(struct brush *brush);

/* The visible pieces of a row, from piece k on, which starts at `start` along the row. With
 * `flush` they are widened to their box, to stand for side boxes that are full and too thin to see.
 */
void brush_row(struct brush *brush, const struct scene_row *row, uint64_t k, fixed start,
               bool flush);

/* A region that is full of tiny pieces from about this placement. */
void brush_merged(struct brush *brush, const struct region *region, uint64_t placement);

/* A length on the device. */
static inline double brush_size(const struct brush *brush, fixed length)
{
    return fixed_to_double(length) * brush->projection.scale;
}
