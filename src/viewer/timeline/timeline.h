/* The timeline: a problem, how far its packer has got, and which step of it is shown.
 *
 * Others may read its fields, and change them only through these functions. */
#pragma once

#include "live/simulation.h"
#include "pack/budget.h"
#include "timeline/digests.h"
#include "tree/row_tree.h"

#define SPEED_AUTO 0.0
#define SPEED_FULL 1e10 /* and above: as fast as the packer goes */

struct timeline {
    const struct problem *problem;
    struct row_tree *tree;
    struct digests digests;
    struct simulation *simulation;
    struct waker waker;
    struct budget budget;
    size_t bytes;                  /* that its tree and its packer take */
    size_t bytes_beside;           /* that another timeline takes */
    const struct outcome *outcome; /* once the packing has ended */

    /* These count placements. */
    uint64_t most;     /* that the packer is set up for, or that fitted in memory */
    uint64_t goal;     /* that is asked for */
    uint64_t shown;    /* as near to the goal as the packer has got */
    uint64_t furthest; /* that has been shown */
    bool full;         /* it is the memory that set `most` */

    uint64_t looked_ahead; /* placements that the packer is to make, beyond the goal */

    bool stays_at_goal;
    double flushed_at; /* by system_seconds */

    bool playing;
    double driven_rate; /* not 0 while somebody else sets the goal of each moment */
    bool stepped;       /* the goal was reached by playing or stepping, not by a jump */
    double speed;       /* pieces a second */
    double owed;        /* the part of a piece that playing has earned */
    double settling;    /* from 1 to 0, as the newest piece slides into its corner */
};

/* The waker is used from another thread when timeline_tick has something to do. */
void timeline_init(struct timeline *timeline, struct waker waker);
void timeline_destroy(struct timeline *timeline);

/* Before the first problem, promises never to go beyond its goal. That saves memory. */
void timeline_stay_at_goal(struct timeline *timeline);

/* Counts the memory that another timeline takes against this one's budget. */
void timeline_allow_for(struct timeline *timeline, size_t bytes);

/* Goes to `goal` placements of another problem, or of the first. The speed stays, and so does
 * whether it plays. Nothing changes if there is an error. */
bool timeline_show(struct timeline *timeline, const struct problem *problem, uint64_t goal,
                   struct error *error);

/* Pauses, and goes to `goal` placements. Going back is done at once. */
bool timeline_go(struct timeline *timeline, uint64_t goal, struct error *error);

/* To the packing after piece n of a family, or after n pieces of a list. */
bool timeline_go_to_piece(struct timeline *timeline, uint64_t n, struct error *error);

/* Forward if need be, until piece n has had its turn. */
bool timeline_reach(struct timeline *timeline, uint64_t n, struct error *error);

/* Pauses, and goes some pieces forward or back. */
void timeline_step(struct timeline *timeline, int64_t pieces);

/* Plays on from the step shown. A list that has been played to its end starts again. */
void timeline_play(struct timeline *timeline);

/* Plays on from the goal, once the packer has got there. */
void timeline_play_from_goal(struct timeline *timeline);

void timeline_pause(struct timeline *timeline);
void timeline_set_speed(struct timeline *timeline, double speed);

/* Gives up a goal that is still ahead of the packer. */
void timeline_stop(struct timeline *timeline);

/* Plays, but stays at this goal until it is given another. `rate` is how fast the goals are moving.
 * With `slides`, a single new piece slides into place. Any other command ends this. */
void timeline_drive(struct timeline *timeline, uint64_t goal, double rate, bool slides);

/* Goes to the n that another timeline is going to, in the way that it does. */
bool timeline_follow(struct timeline *timeline, const struct timeline *leader, struct error *error);

/* The placements that bring a problem to the n of so many placements of another. */
uint64_t timeline_match(const struct problem *problem, const struct problem *other,
                        uint64_t placed);

/* Sets the packer up to reach a goal later. False if that cannot fit in memory. */
bool timeline_make_room(struct timeline *timeline, uint64_t goal, struct error *error);

/* Whether so many placements may fit in memory, by what the run has shown so far. */
bool timeline_may_reach(const struct timeline *timeline, uint64_t placements);

/* Both let the packer run ahead to so many placements while the timeline is driven. The second
 * returns whether it has got there, or as far as it can. */
void timeline_look_ahead(struct timeline *timeline, uint64_t placements);
bool timeline_prepare(struct timeline *timeline, uint64_t placements);

/* Takes in rows for at most `drain_seconds`, and plays for `seconds`. Sets `changed` if anything
 * that is shown has changed. False if the goal had to be given up, for want of memory or
 * because a move by hand cannot be made. */
bool timeline_tick(struct timeline *timeline, double seconds, double drain_seconds, bool *changed,
                   struct error *error);

/* Sleeps until there are rows to take in, or for at most `seconds`. */
void timeline_await(const struct timeline *timeline, double seconds);

/* Whether a goal that was asked for is still ahead of the packer. */
bool timeline_is_behind(const struct timeline *timeline);

/* Pieces a second, with SPEED_AUTO worked out. */
double timeline_rate(const struct timeline *timeline);

/* The piece that keeps the goal from being reached, or 0. */
uint64_t timeline_stuck_at(const struct timeline *timeline);

/* The piece that the next step places or sticks at; 0 if there is none, or it is not known yet. */
uint64_t timeline_next_piece(const struct timeline *timeline);

/* The goal that shows this step again: one more than is shown, if the packing is shown as stuck. */
uint64_t timeline_turns_shown(const struct timeline *timeline);

/* Whether the step shown rests on a comparison that could not be decided. */
bool timeline_is_doubtful(const struct timeline *timeline);
