/* Where the viewer is looking: at rest, in flight or following, and where it looked before. */
#pragma once

#include "scene/flight.h"
#include "scene/stage.h"

#define GAZE_HISTORY 64

enum follow { FOLLOW_NONE, FOLLOW_NEWEST, FOLLOW_WIDEST };

struct viewer;

struct gaze {
    struct camera camera;
    bool home; /* the camera is whatever fits the container, or the figure, to the device */

    struct flight flight;
    double elapsed, duration; /* of the flight; the duration is 0 when there is none */
    bool homeward;

    uint64_t sought; /* the piece to fly to once it is placed */
    double sought_zoom;
    enum follow follow;
    bool catching_up;

    struct camera history[GAZE_HISTORY];
    size_t history_count, history_at;
    double moved_at; /* when a hand last moved the camera */
};

/* The camera for a stage that is finished but for that. */
struct camera gaze_camera(const struct viewer *viewer, const struct stage *stage);

/* The projection onto the screen now, and the camera once any flight is over. */
struct projection gaze_projection(struct viewer *viewer);
struct camera gaze_destination(struct viewer *viewer);

/* Flies there; without a screen, arrives at once. Both end following. */
void gaze_fly(struct viewer *viewer, const struct camera *to);
void gaze_fly_home(struct viewer *viewer);

/* A move by hand, taken at once. It ends any flight and following. */
void gaze_move(struct viewer *viewer, const struct camera *to);

/* To the view before (-1) or after (1). False if there is none. */
bool gaze_retrace(struct viewer *viewer, int direction);

/* The camera that shows the newest piece or the widest box; false if there is none. */
bool gaze_subject(struct viewer *viewer, enum follow subject, struct camera *camera);

void gaze_tick(struct viewer *viewer, double seconds);
