/* What is drawn over the packing to point something out. */
#pragma once

#include "paint/scene.h"
#include "tree/search.h"

/* An outline round a region, or a ring round the place if it is too small to see. */
void marks_point_out(struct picture *picture, const struct scene *scene,
                     const struct region *region, float dash, struct colour colour);

/* The same, but heavier, for the piece that an inset is there to show. */
void marks_single_out(struct picture *picture, const struct scene *scene,
                      const struct region *piece);

/* The cut that goes with a piece. Only its region, its box, and its row's `along` and `recut` are
 * used. */
void marks_cut(struct picture *picture, const struct scene *scene, const struct part *piece);

/* The newest piece and, under Paulhus's rules, the box that Rule 1 chose and the cut of Rule 2. */
void marks_step(struct picture *picture, const struct scene *scene);

/* Rings for single highlighted pieces that are too small for their colour to show. */
void marks_highlights(struct picture *picture, const struct scene *scene);
