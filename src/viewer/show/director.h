/* The director, which keeps the action in view. It plays the first pieces in the whole container.
 * Then, for each power of ten, it dives to a thin box, watches a row fill it, draws back to the
 * widest box and passes on. At the horizon it sums up, and starts again.
 *
 * The show is a series of shots. In each, the camera makes one smooth flight while the step moves
 * from one placement to another. */
#pragma once

#include "pane/board.h"

enum shot {
    SHOT_NONE,
    SHOT_OPENING,
    SHOT_DIVE,
    SHOT_WATCH,
    SHOT_DRAW_BACK,
    SHOT_PASS,
    SHOT_FINALE,
    SHOT_REWIND,
    SHOT_SWEEP, /* by itself, with the camera left alone */
};

/* Starts zeroed, which is off. */
struct director {
    enum shot shot;
    bool begun;      /* a shot waits for its rows before it begins */
    bool once;       /* it stops after one dive or sweep, instead of going on with the show */
    enum shot topic; /* the latest shot that has begun, which the narration is about */
    uint64_t decade; /* that the show is passing on to */
    double elapsed, duration;
    uint64_t from, to;
    struct part row; /* the first piece of the row that is watched */
    unsigned round;  /* how often the show has started again */
};

/* Goes on with the show from the step that is shown. */
void director_start(struct director *director, struct board *board);

/* Dives to one row and watches it fill, or moves to step `goal` over some seconds. Then it pauses.
 */
bool director_dive(struct director *director, struct board *board, struct error *error);
bool director_sweep(struct director *director, struct board *board, uint64_t goal, double seconds,
                    struct error *error);

/* Leaves the camera where it is. The pieces play on at about their present pace. */
void director_stop(struct director *director, struct board *board);

/* Plays on, after the timeline was paused in the middle of a shot. */
void director_resume(const struct director *director, struct timeline *timeline);

/* For a director that is on. Returns whether a new shot has begun. */
bool director_tick(struct director *director, struct board *board, double seconds);

static inline bool director_runs_show(const struct director *director)
{
    return director->shot != SHOT_NONE && !director->once;
}

/* Whether the next shot waits for its rows. */
static inline bool director_is_waiting(const struct director *director)
{
    return director->shot != SHOT_NONE && !director->begun;
}

/* Whether a single dive or sweep has yet to end. */
static inline bool director_is_busy(const struct director *director)
{
    return director->shot != SHOT_NONE && director->once;
}
