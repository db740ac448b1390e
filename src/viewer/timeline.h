/* The packing, how far the engine has got with it, and which step of it is shown. */
#pragma once

#include "live/simulation.h"
#include "proof/bound.h"
#include "scene/search.h"

#define SPEED_AUTO 0.0
#define SPEED_FULL 1e10 /* and above: as fast as the engine goes */

#define SHARES_PER_DECADE 48
#define SHARES_MOST ((size_t)15 * SHARES_PER_DECADE)

struct timeline {
    struct packing packing;
    struct scene scene;
    struct simulation *simulation;
    simulation_wake *wake;
    void *context;

    uint64_t most; /* placements that fit in memory; for a list, its turns */
    uint64_t most_rows;
    uint64_t goal;     /* placements asked for */
    uint64_t shown;    /* as near to the goal as the engine has got */
    uint64_t furthest; /* the most that has been shown */
    const struct outcome *outcome;
    bool out_of_memory; /* the goal has just been cut short at `most` */

    bool playing;
    bool stepped; /* the goal was reached by playing or stepping, not by a jump */
    double speed; /* pieces a second */
    double owed;  /* the part of a piece that playing has earned */
    double settling;

    /* Worked out on demand, for the step in `..._at`, which is 0 or one more than `shown`. */
    uint64_t widest_at, bound_at;
    struct part widest;
    struct bound bound;
    bool has_bound;
    float shares[SHARES_MOST];
    size_t share_count;
};

void timeline_init(struct timeline *timeline);
void timeline_destroy(struct timeline *timeline);

/* Starts the simulation of the finished packing, towards the goal. */
bool timeline_start(struct timeline *timeline, struct error *error);

/* Takes over another finished packing, and starts it if the timeline was started. */
bool timeline_switch(struct timeline *timeline, struct packing *packing, uint64_t goal,
                     struct error *error);

/* False, with the estimate and the largest n that fits, if `goal` placements would not. */
bool timeline_fits(const struct packing *packing, uint64_t goal, struct error *error);

/* To `goal` placements. Going back is done at once. */
bool timeline_go(struct timeline *timeline, uint64_t goal, struct error *error);

/* False, with an error that says how far the memory reaches. */
bool timeline_refuse_more(const struct timeline *timeline, struct error *error);

/* To the packing after piece n of a family, or after n pieces of a list. */
bool timeline_go_to_piece(struct timeline *timeline, uint64_t n, struct error *error);

/* Forward if need be, until piece n has had its turn. */
bool timeline_reach(struct timeline *timeline, uint64_t n, struct error *error);

/* Pauses, and goes some pieces forward or back. */
void timeline_step(struct timeline *timeline, int64_t pieces);

/* Returns whether anything that is shown has changed. */
bool timeline_tick(struct timeline *timeline, double seconds, double budget);

/* Whether a goal that was asked for is still ahead of the engine. */
bool timeline_is_behind(const struct timeline *timeline);

/* Pieces a second, with SPEED_AUTO worked out. */
double timeline_rate(const struct timeline *timeline);

/* The piece that keeps the goal from being reached, or 0. */
uint64_t timeline_stuck_at(const struct timeline *timeline);

/* The number that stands for a step: a family's n, swaps aside, or a list's count. */
uint64_t timeline_index(const struct timeline *timeline, uint64_t placed);

const struct part *timeline_widest(struct timeline *timeline);

/* The bound on epsilon at the step shown, or NULL if there is none. */
const struct bound *timeline_bound(struct timeline *timeline);

/* Extends `shares` to the step shown, and returns how many of them lie within it. Entry i is the
 * widest box's share of the free area after timeline_share_step(i) placements. */
uint64_t timeline_share_step(size_t index);
size_t timeline_shares(struct timeline *timeline);
double timeline_share(const struct timeline *timeline, const struct part *widest, uint64_t placed);
