/* The director, which keeps the action in view. It lays the first pieces and shows the two rules.
 * Then it dives three times: to a gap that a row fills, into the dense corner as far as the widest
 * box, and to a row among the last pieces. It sums up, and starts again.
 *
 * The show is a series of shots. In each, the camera makes one smooth flight while the step moves
 * from one placement to another. */
#pragma once

#include "pane/board.h"

enum shot {
    SHOT_NONE,
    SHOT_COUNT_OUT, /* lays pieces slowly */
    SHOT_BEATS,     /* lays one piece, beat by beat */
    SHOT_PLAY,      /* plays at the automatic speed */
    SHOT_DIVE,      /* flies to a row that is about to be laid */
    SHOT_WATCH,     /* lays that row */
    SHOT_FLY,       /* moves the camera alone */
    SHOT_PASS,      /* moves the camera and the step */
    SHOT_SWEEP,     /* moves the step alone */
    SHOT_HOLD,
};

/* What the narration is about, in the order of the show. */
enum topic {
    TOPIC_PROBLEM,
    TOPIC_BEATS,
    TOPIC_RULES,
    TOPIC_GAP,
    TOPIC_ROW,
    TOPIC_GLOW,
    TOPIC_FRONT,
    TOPIC_WIDEST,
    TOPIC_SHARE,
    TOPIC_LAST_GAP,
    TOPIC_SCALE,
    TOPIC_ALL_PLACED,
    TOPIC_BOUND,
    TOPIC_REWIND,
};

/* Starts zeroed, which is off. */
struct director {
    enum shot shot;
    bool begun;       /* a shot waits for its rows before it begins */
    bool once;        /* it stops after one dive or sweep, instead of going on with the show */
    size_t act;       /* how far the show has got */
    enum topic topic; /* of the latest shot that has begun */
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

/* How far the next piece has come through the rules, in the shot that shows them. */
enum beat director_beat(const struct director *director);

/* Whether the shot lays pieces one by one. */
bool director_lays_pieces(const struct director *director);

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
