/* Finding things in the scene as it stood after `shown` placements. */
#pragma once

#include "scene/scene.h"

enum part_kind { PART_NONE, PART_PIECE, PART_FREE };

/* A piece, or a free box. */
struct part {
    enum part_kind kind;
    struct region region;
    uint64_t box_name; /* of the free box, or of the box that the piece was cut from */

    /* For a piece. */
    uint64_t n, placement;
    struct region box;    /* that Rule 1 chose for it */
    struct scene_row row; /* that it belongs to */
};

/* What lies at a point; PART_NONE outside the container. */
struct part search_point(const struct scene *scene, const fixed point[2], uint64_t shown);

/* The piece of a placement below `shown`. */
struct part search_placement(const struct scene *scene, uint64_t placement, uint64_t shown);

/* Piece n; PART_NONE if it is not shown. */
struct part search_piece(const struct scene *scene, uint64_t n, uint64_t shown);

/* The widest free box; PART_NONE if the container is full. */
struct part search_widest(const struct scene *scene, uint64_t shown);
