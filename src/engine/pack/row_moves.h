/* What the row engine needs for moves by hand.
 *
 * A row ends before each *stop*: a turn that has a move, or whose piece leaves a box that a move
 * names. Such a piece is a row of one. All other rows are as long as ever. */
#pragma once

#include "pack/free_boxes.h"
#include "pack/named_boxes.h"

struct row_moves {
    uint64_t *stops; /* rising, and then UINT64_MAX */
    size_t next_stop;
    struct named_boxes named;
    struct box *copies; /* of the named boxes as they were cut, in the same order */
};

void row_moves_init(struct row_moves *moves, const struct problem *problem);
void row_moves_destroy(struct row_moves *moves);

/* The turn of the next stop, or UINT64_MAX. */
static inline uint64_t row_moves_next_stop(const struct row_moves *moves)
{
    return moves->stops[moves->next_stop];
}

/* Passes the stops before a turn. */
void row_moves_go_to(struct row_moves *moves, uint64_t turn);

/* Notes a box that piece `of` has left, if a move names it. */
void row_moves_note_cut(struct row_moves *moves, enum move_box kind, uint64_t of,
                        const struct box *box);

/* Sets the error for a move whose box is too small. */
void row_moves_refuse_small(const struct arithmetic *arithmetic, const struct move *move,
                            const struct box *box, struct error *error);
