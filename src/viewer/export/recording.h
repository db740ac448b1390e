/* A film that is being made of a board, a frame at a time. */
#pragma once

#include "export/notice.h"
#include "output/film.h"
#include "pane/board.h"

#define RECORDING_RATE 30 /* frames a second */

/* Starts zeroed. */
struct recording {
    struct film *film; /* NULL unless it is under way */
    char *name;
    struct device device;
    uint64_t frames;
    struct scene latest; /* of the latest frame, only to compare with */
};

/* `target` is as for film_open; NULL is a fresh folder of frames. */
bool recording_start(struct recording *recording, struct board *board, const char *target,
                     double rate, struct error *error);

/* The scene is the board's, on the recording's device. After a failure the film is over. */
bool recording_add(struct recording *recording, struct board *board, const struct scene *scene,
                   struct error *error);

/* The same for the board's own scene, whose newest piece is still `settling`, as in a scene. */
bool recording_add_step(struct recording *recording, struct board *board, double settling,
                        struct error *error);

/* Whether a scene would show what the latest frame did. */
bool recording_is_still(const struct recording *recording, const struct scene *next);

bool recording_finish(struct recording *recording, const struct board *board, struct notice *notice,
                      struct error *error);
void recording_abandon(struct recording *recording);
