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
    uint64_t packing, shown; /* the board's, at the start */
    bool has_asked;          /* for the step of the next frame */
};

static inline bool step_film_is_on(const struct step_film *film)
{
    return film->recording.film;
}

/* `target` is as for film_open. */
bool step_film_start(struct step_film *film, struct board *board, const struct view *view,
                     const struct storyboard *plan, const char *target, struct error *error);

/* Adds a frame if the board is at its step. After a failure the caller stops it. */
bool step_film_tick(struct step_film *film, struct board *board, struct notice *notice,
                    struct error *error);

/* Drops what is left of the film, and goes back to the step that was shown. */
void step_film_stop(struct step_film *film, struct board *board);
