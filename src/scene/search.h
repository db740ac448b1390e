/* Finding things in the scene as it stood after `shown` placements. */
#pragma once

#include "scene/scene.h"

enum spot_kind { SPOT_NONE, SPOT_PIECE, SPOT_FREE };

/* A piece, or a free box. */
struct spot {
    enum spot_kind kind;
    struct region region;
    uint64_t box_name; /* of the free box, or of the box that the piece was cut from */

    /* For a piece. */
    uint64_t n, placement;
    struct region box;    /* that Rule 1 chose for it */
    struct scene_row row; /* that it belongs to */
};

/* What lies at a point; SPOT_NONE outside the container. */
struct spot search_point(const struct scene *scene, const fixed point[2], uint64_t shown);

/* The piece of a placement below `shown`. */
struct spot search_placement(const struct scene *scene, uint64_t placement, uint64_t shown);

/* Piece n; SPOT_NONE if it is not shown. */
struct spot search_piece(const struct scene *scene, uint64_t n, uint64_t shown);

/* The widest free box; SPOT_NONE if the container is full. */
struct spot search_widest(const struct scene *scene, uint64_t shown);
