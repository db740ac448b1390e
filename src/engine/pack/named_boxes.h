/* The boxes that moves by hand name, and why a move is refused.
 *
 * An engine forgets a box once it is used, or if no piece can use it. So it notes here what becomes
 * of the few that a move will ask for. */
#pragma once

#include "pack/measure.h"
#include "pack/row.h"
#include "problem/problem.h"

struct named_box {
    uint64_t of;
    enum move_box kind;
    uint64_t name;    /* as in row.h; BOX_NONE until piece `of` is placed */
    uint64_t used_by; /* the piece that went in it, or 0 */
};

struct named_boxes {
    struct named_box *boxes; /* in order of `of` and then of `kind` */
    size_t count;
    size_t *cut; /* the positions of those that exist, in order of name */
    size_t cut_count;
};

void named_boxes_init(struct named_boxes *named, const struct problem *problem);
void named_boxes_destroy(struct named_boxes *named);

/* Whether some move names this box. If so, `at` gets its position in `boxes`. */
bool named_boxes_find(const struct named_boxes *named, enum move_box kind, uint64_t of, size_t *at);

/* Notes that the box at a position has been cut. */
void named_boxes_note_cut(struct named_boxes *named, size_t at, uint64_t name);

/* Notes that piece n went in a box, if that is one of these. */
void named_boxes_note_use(struct named_boxes *named, uint64_t name, uint64_t n);

/* Finds the box of a move that is not MOVE_AUTO. Fails if it was never cut, or is used. */
bool named_boxes_claim(const struct named_boxes *named, const struct move *move, size_t *at,
                       struct error *error);

/* Sets the error for a move whose box, given by dimension, does not hold the piece, or does not
 * hold it turned. */
void named_boxes_refuse_small(const struct problem *problem, const struct move *move,
                              const struct measure box[2], struct error *error);
