/* Finding pieces and free boxes in the packing as it stood after `shown` placements. */
#pragma once

#include "tree/row_tree.h"

enum part_kind { PART_NONE, PART_PIECE, PART_FREE };

/* A piece, or a free box. */
struct part {
    enum part_kind kind;
    struct region region;
    uint64_t box_name; /* of the free box, or of the box that the piece was cut from */

    /* For a piece. */
    uint64_t n, placement;
    struct region box;   /* that it was cut from */
    struct region gap;   /* the side box that its chain of rows lies in, or the container */
    struct tree_row row; /* that it belongs to; its `recut` says which way the cut went */
};

/* What lies at a point; PART_NONE outside the container. */
struct part search_point(const struct row_tree *tree, const fixed point[2], uint64_t shown);

/* The piece of a placement below `shown`. */
struct part search_placement(const struct row_tree *tree, uint64_t placement, uint64_t shown);

/* Piece n; PART_NONE if it is not shown. */
struct part search_piece(const struct row_tree *tree, uint64_t n, uint64_t shown);

/* The piece of any placement, made or not. It is 0 beyond a list's end, and beyond what has been
 * packed where pieces may be left out. */
uint64_t search_coming_piece(const struct row_tree *tree, uint64_t placement);

/* The free box beyond a row's last shown piece. */
struct part search_rest(const struct row_tree *tree, const struct tree_row *row);
