/* Turns pieces into tiles, edges and labels, in the detail that their size on the device allows.
 *
 *   large    an outline of full weight, and a label or a dot
 *   small    lines that thin with the piece, so that its share of ink stays the same
 *   tiny     lines that fade into that same tone, before they could shimmer
 *
 * Each size runs into the next, so nothing jumps during a zoom. But where the scene has a least
 * width of line, small pieces have that, and those that are too small for it are their tone. */
#pragma once

#include "paint/edges.h"
#include "paint/flat_tone.h"
#include "paint/glow.h"

struct piece_painter {
    struct picture *picture;
    const struct scene *scene;
    struct projection projection;
    struct region visible;
    struct edges outlines, cuts;
    struct edges fine_outlines; /* at the least width that the scene allows */
    struct flat_tone flat;
    struct palette palette;
    struct glow_light glow;
};

/* Draws what lies in `visible` into the picture's present layer. */
void piece_painter_begin(struct piece_painter *painter, struct picture *picture,
                         const struct scene *scene, struct region visible);
void piece_painter_end(struct piece_painter *painter);

/* The visible pieces of a row, from piece k on, which starts at `start` along the row. With
 * `flush` they are widened to their box, to stand for side boxes that are full and too thin to see.
 */
void piece_painter_row(struct piece_painter *painter, const struct tree_row *row, uint64_t k,
                       fixed start, bool flush);

/* A region that is full of tiny pieces from about this row on. */
void piece_painter_merged(struct piece_painter *painter, const struct region *region,
                          const struct tree_row *row);

/* A length on the device. */
static inline double piece_painter_size(const struct piece_painter *painter, fixed length)
{
    return fixed_to_double(length) * painter->projection.scale;
}
