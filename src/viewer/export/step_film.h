/* A run of steps that a window saves as frames or a film, one frame in each tick. It has the frames
 * that `animate` makes, and moves the board's own timeline through them. */
#pragma once

#include "export/recording.h"
#include "export/storyboard.h"

/* Starts zeroed. */
struct step_film {
    struct recording recording;
    struct storyboard plan;
    struct view view;
    uint64_t packing; /* the board's, at the start */
};

static inline bool step_film_is_on(const struct step_film *film)
{
    return film->recording.film;
}

/* It goes from piece `from` to the step that is shown. `target` is as for film_open. */
bool step_film_start(struct step_film *film, struct board *board, const struct view *view,
                     uint64_t from, uint64_t frames, const char *target, struct error *error);

/* Adds a frame if the board is at its step. After the last, or a failure, the film is over. */
bool step_film_tick(struct step_film *film, struct board *board, struct notice *notice,
                    struct error *error);

/* Drops a film that is under way, and goes back to the step that was shown. */
void step_film_stop(struct step_film *film, struct board *board);
