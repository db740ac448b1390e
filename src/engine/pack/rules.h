/* Paulhus's two rules. The plain engine makes every choice and every cut through this file, and the
 * tests hold the row engine against the plain one, placement by placement.
 *
 * A box is a free rectangle. The width of a box or a piece is its shorter side, and its length is
 * its longer side. All arithmetic is exact. A comparison that it cannot decide is added to
 * `undecided`, and is never taken as a fit. */
#pragma once

#include "pack/exact_box.h"

static inline bool is_at_least(struct keyed_length a, struct keyed_length b, uint64_t *undecided)
{
    enum order order = length_compare(a, b, undecided);
    return order == ORDER_GREATER || order == ORDER_EQUAL;
}

/* Rule 1. Of the boxes that hold the piece, choose the one of smallest width. */

/* The piece may be turned, and an exact fit is a fit. */
static inline bool rule_1_holds(struct sides box, struct sides piece, uint64_t *undecided)
{
    return is_at_least(box.width, piece.width, undecided) &&
           is_at_least(box.length, piece.length, undecided);
}

/* Whether box a is chosen before box b. Of equally wide boxes, the paper's first algorithm takes
 * the shortest and its second the longest. Of boxes equal in both, we take the one made first. */
static inline bool rule_1_prefers(struct sides a, struct sides b, enum ties ties,
                                  uint64_t *undecided)
{
    enum order widths = length_compare(a.width, b.width, undecided);
    if (widths == ORDER_LESS)
        return true;
    if (widths == ORDER_GREATER)
        return false;

    enum order lengths = length_compare(a.length, b.length, undecided);
    if (lengths == ORDER_LESS)
        return ties == TIES_SHORTEST;
    if (lengths == ORDER_GREATER)
        return ties == TIES_LONGEST;

    return a.name < b.name;
}

/* Rule 2. Put the piece in a corner of the box, and cut from its free corner to the box's longer
 * side. */

/* An oblong piece lies with its length across the box's width where that fits, and otherwise along
 * the box. ORIENT_ALONG is the variant that always lays it along. */
static inline bool rule_2_lies_across(struct sides box, struct sides piece, enum orient orient,
                                      uint64_t *undecided)
{
    return orient == ORIENT_ACROSS && is_at_least(box.width, piece.length, undecided);
}

/* The piece stands in the lower left corner. The cut leaves two boxes:
 *
 *            +-----------+---------------------+
 *            | side box  |                     |
 *     width  +-----------+        rest         |
 *            |   piece   |                     |
 *            +-----------+---------------------+
 *                         length
 */
static inline void rule_2_cut(const struct exact_box *box, const struct real piece[2],
                              struct rectangle *side_box, struct rectangle *rest)
{
    enum axis across = axis_across(box->upright);
    enum axis along = axis_along(box->upright);
    const struct real *corner = box->rectangle.corner;
    const struct real *extent = box->rectangle.extent;

    real_add(&side_box->corner[across], &corner[across], &piece[across]);
    real_set(&side_box->corner[along], &corner[along]);
    real_subtract(&side_box->extent[across], &extent[across], &piece[across]);
    real_set(&side_box->extent[along], &piece[along]);

    real_set(&rest->corner[across], &corner[across]);
    real_add(&rest->corner[along], &corner[along], &piece[along]);
    real_set(&rest->extent[across], &extent[across]);
    real_subtract(&rest->extent[along], &extent[along], &piece[along]);
}

/* A box's length runs along y unless it is wider than high, so a square box counts as upright. */
static inline bool rule_2_is_upright(struct keyed_length x, struct keyed_length y,
                                     uint64_t *undecided)
{
    return is_at_least(y, x, undecided);
}

/* Moves by hand. A move may name the piece's box in place of Rule 1, and that box too must hold the
 * piece. It may also reverse either choice of Rule 2. */

/* A turned oblong lies the other way than Rule 2 lays it. Lying along, it fits any box that holds
 * it. False if it has to lie across, and does not fit so. */
static inline bool move_turn(struct sides box, struct sides piece, bool *long_across,
                             uint64_t *undecided)
{
    bool is_square = is_at_least(piece.width, piece.length, undecided);
    if (is_square)
        return true;
    *long_across = !*long_across;
    return !*long_across || is_at_least(box.width, piece.length, undecided);
}

/* This changes the two boxes of rule_2_cut to those of a cut to the box's shorter side:
 *
 *            +---------------------------------+
 *            |            side box             |
 *     width  +-----------+---------------------+
 *            |   piece   |        rest         |
 *            +-----------+---------------------+
 *                         length
 */
static inline void move_recut(const struct exact_box *box, const struct real piece[2],
                              struct rectangle *side_box, struct rectangle *rest)
{
    enum axis across = axis_across(box->upright);
    enum axis along = axis_along(box->upright);
    real_set(&side_box->extent[along], &box->rectangle.extent[along]);
    real_set(&rest->extent[across], &piece[across]);
}
