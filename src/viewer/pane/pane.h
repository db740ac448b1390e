/* A pane: one packing, one step of it, and one view of that step. It holds no pointer to itself or
 * to its owner, so it can be moved. With --versus it owns a second pane, kept at the same n. */
#pragma once

#include "pane/pane_scene.h"
#include "view/saved_view.h"

/* It shows nothing until pane_restore. */
void pane_init(struct pane *pane, struct waker waker);
void pane_destroy(struct pane *pane);

/* From now on the pane is on this screen, where its camera glides. */
void pane_set_screen(struct pane *pane, struct device screen);

/* Replaces the problem, the step and the view, and pauses. */
bool pane_restore(struct pane *pane, const struct saved_view *saved, struct error *error);

/* What is shown on a device. The caller destroys it. */
struct saved_view pane_save(struct pane *pane, struct device device);

/* Shows another problem at step `goal`. The camera stays if the container is the same. */
bool pane_switch(struct pane *pane, const struct problem *problem, uint64_t goal,
                 struct error *error);

/* Takes a changed view, and carries out its request to the camera. */
bool pane_set_view(struct pane *pane, const struct view *view, struct error *error);

/* The camera once any flight is over. */
struct camera pane_destination(struct pane *pane);

/* The second packing's pane if it has a camera of its own, and otherwise NULL. */
struct pane *pane_unlinked(const struct pane *pane);

/* As in camera_control.h. Each also gives up a focus that is waiting. */
void pane_fly(struct pane *pane, const struct camera *to);
void pane_fly_home(struct pane *pane);
void pane_move(struct pane *pane, const struct camera *to);
void pane_stop_camera(struct pane *pane);

/* The camera that shows the newest piece or the widest box; false if there is none. */
bool pane_subject_camera(struct pane *pane, enum follow subject, struct camera *camera);

/* Of the step shown. The bound is NULL if there is none. */
const struct part *pane_widest(struct pane *pane);
const struct bound *pane_bound(struct pane *pane);

/* As timeline_tick, and moves the camera on. It also fails if a focus cannot be found. */
bool pane_tick(struct pane *pane, double seconds, double drain_seconds, bool *changed,
               struct error *error);

/* Sleeps until a packer that is behind has rows to take in, or for at most `seconds`. */
void pane_await(const struct pane *pane, double seconds);

/* Whether there is a second packing, and it has yet to reach the step asked of it. */
bool pane_rival_is_behind(const struct pane *pane);

/* Whether a goal, a focus or a flight has yet to be reached. */
bool pane_is_busy(const struct pane *pane);

/* Whether the next tick would change the picture even if no rows came. */
bool pane_is_moving(const struct pane *pane);
