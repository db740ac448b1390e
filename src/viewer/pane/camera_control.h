/* What moves the camera: a flight, a hand or a subject that it follows. It also keeps the earlier
 * views, to go back to. It knows nothing of what is shown, so each function takes `now`, the
 * present projection onto the screen. */
#pragma once

#include "paint/flight.h"

#define CAMERA_HISTORY 64

enum follow { FOLLOW_NONE, FOLLOW_NEWEST, FOLLOW_WIDEST };

struct camera_control {
    struct camera camera;
    bool home;   /* the camera is not that one, but whichever fits the container to the device */
    bool glides; /* without a screen, every flight arrives at once */

    struct flight flight;
    double elapsed, duration; /* of the flight; the duration is 0 when there is none */
    bool homeward;
    bool is_steered;
    bool held; /* the flight stands still until it is let go */

    enum follow follow;
    bool catching_up; /* with the subject that it follows */

    struct camera history[CAMERA_HISTORY];
    size_t history_count, history_at;
    double moved_at; /* when a hand last moved the camera */
};

/* Starts at home, with no history. */
void camera_control_init(struct camera_control *control, bool glides);

/* Starts from where another control's camera has put this one. */
void camera_control_place(struct camera_control *control, const struct camera *camera, bool home);

void camera_control_set_glides(struct camera_control *control, bool glides);

static inline bool camera_control_is_flying(const struct camera_control *control)
{
    return control->duration > 0 && !control->held;
}

/* The camera once any flight is over. */
struct camera camera_control_destination(const struct camera_control *control,
                                         const struct projection *now);

/* Ends any following. With `homeward`, `to` is the home camera, and the control is home on arrival.
 */
void camera_control_fly(struct camera_control *control, const struct projection *now,
                        const struct camera *to, bool homeward);

/* A flight of a given length, which is no view to go back to. */
void camera_control_glide(struct camera_control *control, const struct projection *now,
                          const struct camera *to, bool homeward, double seconds);

/* The same, but it sets off at speed, so that a quick run of them makes one steady motion. */
void camera_control_steer(struct camera_control *control, const struct projection *now,
                          const struct camera *to, double seconds);

/* A move by hand, taken at once. It ends any flight and following. */
void camera_control_move(struct camera_control *control, const struct projection *now,
                         const struct camera *to);

/* Flies to the view before or after. False if there is none. */
bool camera_control_back(struct camera_control *control, const struct projection *now);
bool camera_control_forward(struct camera_control *control, const struct projection *now);

void camera_control_stop_flight(struct camera_control *control);
void camera_control_hold_flight(struct camera_control *control, bool held);
void camera_control_follow(struct camera_control *control, enum follow subject);

/* Moves a flight on. */
void camera_control_advance(struct camera_control *control, double seconds);

/* Moves towards the camera that shows the subject, and returns whether it had to. If `hurried`, it
 * jumps rather than lose the subject from sight. */
bool camera_control_chase(struct camera_control *control, const struct projection *now,
                          const struct camera *target, double seconds, bool hurried);
