/* Placing pieces by hand: how the next piece is held, the making of a move, and what Rule 1 would
 * have done. A move that is made becomes part of the problem, as a --put flag does. */
#pragma once

#include "pane/pane.h"

#define BOX_WORDS 80

/* How the latest move compares with the rules. */
struct verdict_on_move {
    uint64_t n;    /* 0 for none */
    uint64_t step; /* it holds while so many placements are shown */
    bool same_box;
    bool turned, recut;
    struct region rule_box; /* that Rule 1 would have chosen */
    char rule_words[BOX_WORDS];
};

/* Starts zeroed. */
struct hand {
    bool on;
    bool turn, recut; /* for the next move */
    struct verdict_on_move verdict;
};

/* Pauses, and offers the next piece. It fails if the algorithm takes no moves. */
bool hand_begin(struct hand *hand, struct pane *pane, struct error *error);
void hand_end(struct hand *hand, struct pane *pane);

/* Keeps the narration up to date, and ends when the rules play on. Returns whether anything
 * changed. */
bool hand_tick(struct hand *hand, struct pane *pane);

/* The piece whose turn is next; 0 if there is none, or the packer has yet to get there. */
uint64_t hand_next_piece(const struct timeline *timeline);

/* Checks a move of the next piece and judges it. Returns the problem with that move, and without
 * any moves of later turns, or NULL if it cannot be made. A move that the rules would make anyway
 * is not recorded. */
const struct problem *hand_prepare_move(const struct timeline *timeline, struct move move,
                                        struct verdict_on_move *verdict, struct error *error);

/* Writes "the container", "the box beside piece 3" or "the box after piece 3". */
char *hand_name_box(char words[static BOX_WORDS], const struct move *move);
