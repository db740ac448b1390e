#include "pane/camera_control.h"

#include "base/clock.h"

#include <math.h>
#include <string.h>

/* Moves by hand that are closer together than this are one entry of the history. */
#define GESTURE_SECONDS 0.7

#define FLIGHT_SECONDS_LEAST 0.25
#define FLIGHT_SECONDS_MOST 4.5
#define SECONDS_PER_E_FOLDING 0.16

void camera_control_init(struct camera_control *control, bool glides)
{
    *control = (struct camera_control){.home = true, .glides = glides};
}

void camera_control_place(struct camera_control *control, const struct camera *camera, bool home)
{
    *control = (struct camera_control){.camera = *camera, .home = home, .glides = control->glides};
}

void camera_control_set_glides(struct camera_control *control, bool glides)
{
    control->glides = glides;
}

struct camera camera_control_destination(const struct camera_control *control,
                                         const struct projection *now)
{
    return camera_control_is_flying(control) ? control->flight.to : now->camera;
}

/* Makes the present view the last entry, dropping those that lay ahead of it. */
static void remember(struct camera_control *control, const struct projection *now)
{
    if (control->history_at == CAMERA_HISTORY - 1) {
        control->history_at--;
        memmove(control->history, control->history + 1,
                control->history_at * sizeof *control->history);
    }
    control->history[control->history_at++] = camera_control_destination(control, now);
    control->history_count = control->history_at + 1;
}

static void put(struct camera_control *control, const struct camera *camera)
{
    control->camera = *camera;
    control->home = false;
}

void camera_control_follow(struct camera_control *control, enum follow subject)
{
    control->follow = subject;
    control->catching_up = false;
}

void camera_control_stop_flight(struct camera_control *control)
{
    control->duration = 0;
}

void camera_control_hold_flight(struct camera_control *control, bool held)
{
    control->held = held;
}

static void take_off(struct camera_control *control, const struct projection *now,
                     const struct camera *to, bool homeward)
{
    control->flight = flight_plan(now, to);
    control->elapsed = control->moved_at = 0;
    control->homeward = homeward;
    control->held = control->is_steered = false;
    camera_control_follow(control, FOLLOW_NONE);
    double length = flight_length(&control->flight);
    if (control->glides && now->camera.sideways == to->sideways && length > 1e-3) {
        control->duration =
            fmin(FLIGHT_SECONDS_MOST, FLIGHT_SECONDS_LEAST + SECONDS_PER_E_FOLDING * length);
        put(control, &now->camera);
    } else {
        control->duration = 0;
        put(control, to);
        control->home = homeward;
    }
}

void camera_control_fly(struct camera_control *control, const struct projection *now,
                        const struct camera *to, bool homeward)
{
    remember(control, now);
    take_off(control, now, to, homeward);
}

void camera_control_glide(struct camera_control *control, const struct projection *now,
                          const struct camera *to, bool homeward, double seconds)
{
    take_off(control, now, to, homeward);
    if (camera_control_is_flying(control))
        control->duration = seconds;
}

void camera_control_steer(struct camera_control *control, const struct projection *now,
                          const struct camera *to, double seconds)
{
    double moved_at = control->moved_at;
    camera_control_glide(control, now, to, false, seconds);
    control->is_steered = true;
    control->moved_at = moved_at;
}

void camera_control_move(struct camera_control *control, const struct projection *now,
                         const struct camera *to)
{
    double time = system_seconds();
    if (time - control->moved_at > GESTURE_SECONDS)
        remember(control, now);
    control->moved_at = time;
    camera_control_stop_flight(control);
    camera_control_follow(control, FOLLOW_NONE);
    put(control, to);
}

static void retrace(struct camera_control *control, const struct projection *now, size_t entry)
{
    control->history[control->history_at] = camera_control_destination(control, now);
    control->history_at = entry;
    take_off(control, now, &control->history[entry], false);
}

bool camera_control_back(struct camera_control *control, const struct projection *now)
{
    if (control->history_at == 0)
        return false;
    retrace(control, now, control->history_at - 1);
    return true;
}

bool camera_control_forward(struct camera_control *control, const struct projection *now)
{
    if (control->history_at + 1 >= control->history_count)
        return false;
    retrace(control, now, control->history_at + 1);
    return true;
}

void camera_control_advance(struct camera_control *control, double seconds)
{
    control->elapsed += seconds;
    double share = control->elapsed / control->duration;
    /* A flight gathers speed with the square of its time, which a root undoes. */
    struct camera camera = flight_at(&control->flight, control->is_steered ? sqrt(share) : share);
    put(control, &camera);
    if (control->elapsed >= control->duration) {
        control->duration = 0;
        control->home = control->homeward;
    }
}

/* Whether the target's centre is well within what a camera shows. */
static bool keeps_in_sight(const struct projection *now, const struct camera *camera,
                           const struct camera *target)
{
    struct projection then = projection_make(camera, &now->container, now->frame);
    struct region seen =
        projection_visible(&then, -0.1 * fminf(now->frame.x1, now->frame.y1 - now->frame.y0));
    struct region middle = {{target->centre[AXIS_X], target->centre[AXIS_Y]},
                            {target->centre[AXIS_X], target->centre[AXIS_Y]}};
    return region_meets(&seen, &middle);
}

bool camera_control_chase(struct camera_control *control, const struct projection *now,
                          const struct camera *target, double seconds, bool hurried)
{
    control->catching_up = false;
    struct flight flight = flight_plan(now, target);
    if (flight_length(&flight) < 1e-6)
        return false;
    struct camera next = flight_at(&flight, fmin(1, sqrt(1.6 * seconds)));
    control->catching_up = control->glides && flight_length(&flight) > 2e-3 &&
                           (!hurried || keeps_in_sight(now, &next, target));
    put(control, control->catching_up ? &next : target);
    return true;
}
