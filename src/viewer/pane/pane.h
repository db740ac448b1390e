/* A pane: one packing, one step of it, and a camera. It knows nothing of the page that it is on, so
 * whatever moves its camera takes `now`, its present projection onto the screen. */
#pragma once

#include "pane/camera_control.h"
#include "pane/seek.h"
#include "timeline/measures.h"
#include "timeline/timeline.h"
#include "view/view.h"

/* The share of the picture's short side that a piece in focus takes. */
#define FOCUS_SHARE (1.0 / 3)

struct pane {
    struct timeline timeline;
    struct measures measures;
    struct camera_control camera;
    struct camera_request sought; /* a focus that waits for its piece to be placed */
    struct seek seek;
};

/* It shows nothing until pane_switch. */
void pane_init(struct pane *pane, struct waker waker, bool glides);
void pane_destroy(struct pane *pane);

/* Shows another problem at step `goal`. The camera stays if the container is the same. */
bool pane_switch(struct pane *pane, const struct problem *problem, uint64_t goal,
                 struct error *error);

/* Carries out a request to the camera, and gives the request that leads exactly to a camera. */
bool pane_aim(struct pane *pane, const struct projection *now, const struct camera_request *request,
              struct error *error);
struct camera_request pane_request_for(const struct pane *pane, const struct camera *camera);

/* As in camera_control.h. Each also gives up a focus that is waiting. */
void pane_fly(struct pane *pane, const struct projection *now, const struct camera *to,
              bool homeward);
void pane_move(struct pane *pane, const struct projection *now, const struct camera *to);
void pane_stop_camera(struct pane *pane);

/* The camera that shows the newest piece or the widest box; false if there is none. */
bool pane_subject_camera(struct pane *pane, const struct projection *now, enum follow subject,
                         struct camera *camera);

/* Of the step shown. The bound is NULL if there is none. */
const struct part *pane_widest(struct pane *pane);
const struct bound *pane_bound(struct pane *pane);

/* As timeline_tick. */
bool pane_tick(struct pane *pane, double seconds, double drain_seconds, bool *changed,
               struct error *error);

/* Whether the camera has something to do, and the doing. That fails if a focus cannot be found. */
bool pane_camera_is_due(const struct pane *pane);
bool pane_tick_camera(struct pane *pane, const struct projection *now, double seconds,
                      bool *changed, struct error *error);

/* Whether a goal, a focus or a flight has yet to be reached. */
bool pane_is_busy(const struct pane *pane);

/* Whether the next tick would change the picture even if no rows came. */
bool pane_is_moving(const struct pane *pane);
