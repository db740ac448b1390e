/* A film that is being made of a pane, a frame at a time. */
#pragma once

#include "export/notice.h"
#include "output/film.h"
#include "pane/pane.h"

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
bool recording_start(struct recording *recording, struct pane *pane, const char *target,
                     double rate, struct error *error);

/* `live` is as for pane_scene. After a failure the film is over. */
bool recording_add(struct recording *recording, struct pane *pane, bool live, struct error *error);

/* A frame that is not live, but whose newest piece is still `settling`, as in struct scene. */
bool recording_add_step(struct recording *recording, struct pane *pane, double settling,
                        struct error *error);

/* Whether the next live frame would show what the latest did. */
bool recording_is_still(const struct recording *recording, struct pane *pane);

bool recording_finish(struct recording *recording, const struct pane *pane, struct notice *notice,
                      struct error *error);
void recording_abandon(struct recording *recording);
