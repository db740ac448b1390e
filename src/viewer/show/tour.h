/* A tour: a script that `slide` commands cut into slides, which a presenter can move between. It
 * goes on by itself until somebody takes a hand, and from then on stops after each slide. */
#pragma once

#include "show/script.h"

/* Starts zeroed, which is no tour. */
struct tour {
    struct script lines;
    size_t slide_count;
    size_t slide; /* that is shown, from 1 */
    bool by_hand;
};

/* Reads a tour from a file, or takes the built-in one if `path` is NULL. Nothing changes on
 * failure.
 */
bool tour_load(struct tour *tour, const char *path, struct error *error);
void tour_close(struct tour *tour);

static inline bool tour_is_on(const struct tour *tour)
{
    return tour->slide_count > 0;
}

/* Counts the slide that starts now. */
void tour_count_slide(struct tour *tour);

/* From now on it stops after each slide. */
void tour_hand_over(struct tour *tour);

/* Whether the slide that is shown has this command. */
bool tour_slide_runs(const struct tour *tour, const char *command);

/* Puts the commands of a slide ahead of those that wait in `script`. Unless the tour is moved by
 * hand, those of all later slides follow. */
void tour_cue(struct tour *tour, size_t slide, struct script *script);
