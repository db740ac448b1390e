/* Every row placed so far, as a tree that is also a spatial index.
 *
 * A row lies in a box that an earlier row left: one of its side boxes, or its rest. Following rests
 * gives a *chain*, whose boxes all share their upper right corner. A reader starts at the root and
 * works down, since a row's box is known only from the rows above it.
 *
 * Rows are only ever added. To see the packing at an earlier step, a reader passes `shown`, the
 * number of placements to count, and the later ones are not there. */
#pragma once

#include "pack/row.h"
#include "problem/problem.h"
#include "tree/region.h"

/* In ulps: more than the tree's rounding, so that a box's sides less this are lower bounds. */
#define TREE_ERROR_MOST ((fixed)1 << 32)

struct row_tree;

/* What every reader needs to know of a tree. Only `placed` and `doubt_from` ever change. */
struct tree_facts {
    const struct problem *problem;
    struct region container;
    double unit; /* the length of an ulp */
    uint64_t placed;
    uint64_t doubt_from; /* the first placement that rests on an undecided comparison */
};

struct row_tree *tree_create(const struct problem *problem);
void tree_destroy(struct row_tree *tree); /* accepts NULL */

const struct tree_facts *tree_facts(const struct row_tree *tree);

/* The memory that it holds; SIZE_MAX once it has nearly as many rows as it can number. */
size_t tree_bytes(const struct row_tree *tree);

/* Whether the tree reads the corners and extents of this problem's rows. */
bool tree_needs_positions(const struct problem *problem);

/* Rows come in placing order. Readers see them after the next tree_flush, which a long run does by
 * itself now and then. The more rows it has to link, the less each costs. */
void tree_add(struct row_tree *tree, const struct row *row);
void tree_flush(struct row_tree *tree);

/* The placements that there will be after the next tree_flush. */
uint64_t tree_added(const struct row_tree *tree);

/* The piece of a placement below `placed`; for a family, of any. */
uint64_t tree_piece(const struct row_tree *tree, uint64_t placement);

/* The area that the first `shown` placements leave free. */
double tree_free_area(const struct row_tree *tree, uint64_t shown);

/* A box that has a row in it. */
struct tree_link {
    struct region box;
    /* For the tree alone. */
    fixed origin[2]; /* the lower left corner of the chain's first box */
    uint32_t node;
};

/* A row as a reader sees it. A cut that placed no piece is a row of one piece that has no area:
 * its side box is the stripe, and its rest is what remains.
 *
 * A recut is two rows, which keeps a chain's corner. The first is a bare cut, whose stripe is just
 * as thick as the piece. The second is the piece in that stripe. Both have `recut` set. */
struct tree_row {
    struct region box;
    uint64_t placement, n;
    uint64_t count; /* of its pieces that are shown */
    enum axis along;
    bool long_across, is_bare_cut, recut;
    /* For the tree alone, as in a link. */
    uint32_t node;
    fixed origin[2];
};

/* The container, which has a row once anything is placed. */
struct tree_link tree_root(const struct row_tree *tree);

struct tree_row tree_open(const struct row_tree *tree, const struct tree_link *link,
                          uint64_t shown);

/* The row of a placement below `shown`, without the walk down to it. So of its box, only the lower
 * left corner is right, and a walk cannot go on from it. */
struct tree_row tree_row_of(const struct row_tree *tree, uint64_t placement, uint64_t shown);

/* Rows are numbered in placing order. These give the row that holds a placement below `placed`, and
 * a row's first placement. */
uint32_t tree_row_number(const struct row_tree *tree, uint64_t placement);
uint64_t tree_row_placement(const struct row_tree *tree, uint32_t number);

/* The first placement of the row that holds a placement, or of the row that this one continues. */
uint64_t tree_row_start(const struct row_tree *tree, uint64_t placement);

/* The row's rest; false if no shown row lies in it. */
bool tree_rest(const struct row_tree *tree, const struct tree_row *row, uint64_t shown,
               struct tree_link *rest);

/* Whether the chain from a link on may have a piece from this placement on. It is quick, and errs
 * towards yes. */
bool tree_chain_reaches(const struct row_tree *tree, const struct tree_link *link,
                        uint64_t placement);

/* Moves along the chain, to the last shown row whose box still reaches down and left to `point`.
 * Returns whether it moved. */
bool tree_seek(const struct row_tree *tree, struct tree_link *link, const fixed point[2],
               uint64_t shown);

/* A walk along those side boxes of a row that have a shown row in them. */
struct side_walk {
    uint64_t beside; /* the piece of the row, counted from 0, that the present one is beside */
    struct tree_link link;
    uint32_t next; /* for the tree alone */
};

struct side_walk tree_sides(const struct row_tree *tree, const struct tree_row *row);

/* Moves to the next one that is beside piece `from` or a later piece. False if there is none. */
bool tree_next_side(const struct row_tree *tree, const struct tree_row *row, uint64_t from,
                    uint64_t shown, struct side_walk *walk);

/* The extent of a row's piece k on an axis. */
fixed tree_extent(const struct row_tree *tree, const struct tree_row *row, uint64_t k,
                  enum axis axis);

/* The extent along the row of `count` pieces from piece k on. */
fixed tree_span(const struct row_tree *tree, const struct tree_row *row, uint64_t k,
                uint64_t count);

/* The piece at a position along the row, or the nearest; `start` gets where it begins. */
uint64_t tree_piece_at(const struct row_tree *tree, const struct tree_row *row, fixed position,
                       fixed *start);

/* The side box of piece k, which begins at `start` along the row. */
struct region tree_side_box(const struct row_tree *tree, const struct tree_row *row, uint64_t k,
                            fixed start);

/* Whether no later row of a family's chain is thicker along its direction than this one's first
 * piece, swaps aside. Slack-Pack's stripes grow thinner as its pieces do. */
static inline bool tree_row_shrinks(const struct problem *problem, const struct tree_row *row)
{
    return !row->is_bare_cut || problem->algorithm == ALGORITHM_SLACK;
}

/* The names of the boxes that a row leaves, as in row.h. What remains after the bare cut of a recut
 * is the piece's side box. So it changes names with the box of no area beside the piece. */
static inline uint64_t tree_side_name(const struct tree_row *row, uint64_t k)
{
    if (row->recut && !row->is_bare_cut)
        return box_rest_of(row->placement) | BOX_OF_BARE_CUT;
    return box_side_of(row->placement + k) | (row->is_bare_cut ? BOX_OF_BARE_CUT : 0);
}

static inline uint64_t tree_rest_name(const struct tree_row *row)
{
    if (row->recut && row->is_bare_cut)
        return box_side_of(row->placement);
    return box_rest_of(row->placement + row->count - 1) | (row->is_bare_cut ? BOX_OF_BARE_CUT : 0);
}
