/* Placing pieces by hand: how the next piece is held, the making of a move, and what Rule 1 would
 * have done. A move that is made becomes part of the problem, as a --put flag does. */
#pragma once

#include "timeline/timeline.h"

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

/* The search for the box that Rule 1 would give to the piece of a move. Unless the packing that is
 * shown has the answer, it takes a run of its own. */
struct rules_trial {
    struct move move;
    const struct problem *by_rules; /* with only the earlier moves; NULL if no move is under way */
    struct simulation *simulation;
    uint64_t step, placed; /* the placement in question, and how far the run has got */
    uint64_t box;
};

/* Starts zeroed. */
struct hand {
    bool turn, recut; /* for the next move */
    struct verdict_on_move verdict;
    struct rules_trial trial;
};

/* False, with the reason, if the problem's algorithm takes no moves. */
bool hand_suits(const struct problem *problem, struct error *error);

/* Holds a fresh piece, after a move with this verdict or, if that is NULL, after none. */
void hand_reset(struct hand *hand, const struct verdict_on_move *verdict);
void hand_drop_verdict(struct hand *hand);

/* Turns the piece, or else has its cut go the other way. */
void hand_flip(struct hand *hand, bool turn);

static inline bool hand_is_moving(const struct hand *hand)
{
    return hand->trial.by_rules;
}

/* A move of the next piece is started, advanced until that returns true, and then finished or given
 * up. None of these waits for a packer, and the timeline must stay at its step meanwhile. */
bool hand_start_move(struct hand *hand, const struct timeline *timeline, struct move move,
                     struct error *error);
bool hand_advance(struct hand *hand, double drain_seconds);
void hand_give_up(struct hand *hand);

/* Returns the problem with the move, and without any moves of later turns, or NULL if it cannot be
 * made. A move that the rules would make anyway is not recorded. */
const struct problem *hand_finish_move(struct hand *hand, const struct timeline *timeline,
                                       struct verdict_on_move *verdict, struct error *error);

/* Writes "the container", "the box beside piece 3" or "the box after piece 3". */
char *hand_name_box(char words[static BOX_WORDS], const struct move *move);
