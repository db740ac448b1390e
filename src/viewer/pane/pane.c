#include "pane/pane.h"

#include "number/number_options.h"

#include <inttypes.h>
#include <math.h>
#include <stdlib.h>

/* Above this many pieces a second, a following camera jumps rather than lose its subject. */
#define GLIDE_RATE_MOST 4

/* The share of the picture's short side that each subject takes. */
#define WIDEST_SHARE 0.5
#define NEWEST_SHARE 0.1

void pane_init(struct pane *pane, struct waker waker, bool glides)
{
    *pane = (struct pane){0};
    timeline_init(&pane->timeline, waker);
    camera_control_init(&pane->camera, glides);
}

void pane_destroy(struct pane *pane)
{
    measures_clear(&pane->measures);
    timeline_destroy(&pane->timeline);
}

bool pane_switch(struct pane *pane, const struct problem *problem, uint64_t goal,
                 struct error *error)
{
    const struct problem *old = pane->timeline.problem;
    bool same_container = old && problem_same_container(old, problem);
    if (!timeline_show(&pane->timeline, problem, goal, error))
        return false;
    if (!same_container)
        camera_control_init(&pane->camera, pane->camera.glides);
    measures_clear(&pane->measures);
    pane->sought = (struct camera_request){0};
    pane->seek = (struct seek){0};
    return true;
}

/* With every digit that the camera holds. */
static void coordinate_write(char text[static VIEW_NUMBER_MOST], fixed value, int bits)
{
    ufixed size = value < 0 ? -(ufixed)value : (ufixed)value;
    struct real exact;
    real_init(&exact);
    mpz_import(mpq_numref(exact.rational), 1, 1, sizeof size, 0, 0, &size);
    if (value < 0)
        mpq_neg(exact.rational, exact.rational);
    int places = 1;
    if (bits < 0) {
        mpq_mul_2exp(exact.rational, exact.rational, (unsigned)-bits);
    } else {
        mpq_div_2exp(exact.rational, exact.rational, (unsigned)bits);
        places = (int)(bits * log10(2)) + 2;
    }
    char *digits = real_format(&exact, places);
    snprintf(text, VIEW_NUMBER_MOST, "%s", decimal_trim(digits));
    free(digits);
    real_destroy(&exact);
}

/* To the nearest ulp, so that what coordinate_write wrote comes back the same. It must be within
 * half a container of the container. */
static bool coordinate_read(const struct tree_facts *facts, enum axis axis, const char *text,
                            fixed *coordinate, struct error *error)
{
    double reach = fixed_to_double(region_length(&facts->container)) * facts->unit / 2;
    double high = fixed_to_double(facts->container.high[axis]) * facts->unit + reach;
    double rough;
    if (!number_parse(text, -reach * 1.001, high * 1.001, &rough, error)) {
        error_prefix(error, "the centre must be near the container");
        return false;
    }
    struct real exact, half_ulp;
    real_init(&exact);
    real_init(&half_ulp);
    mpq_set_d(half_ulp.rational, facts->unit / 2);
    bool readable = real_parse(&exact, text, error);
    real_add(&exact, &exact, &half_ulp);
    *coordinate = real_to_fixed(&exact, facts->problem->bits);
    real_destroy(&half_ulp);
    real_destroy(&exact);
    return readable;
}

struct camera_request pane_request_for(const struct pane *pane, const struct camera *camera)
{
    struct camera_request request = {
        .zoom = camera->zoom, .facing = camera_facing(camera), .is_home = pane->camera.home};
    for (enum axis axis = AXIS_X; axis <= AXIS_Y; axis++)
        coordinate_write(request.centre[axis], camera->centre[axis], pane->timeline.problem->bits);
    return request;
}

bool pane_aim(struct pane *pane, const struct projection *now, const struct camera_request *request,
              struct error *error)
{
    if (request->focus) {
        if (!timeline_reach(&pane->timeline, request->focus, error))
            return false;
        pane->sought = *request;
        return true;
    }
    struct camera camera = camera_control_destination(&pane->camera, now);
    const struct tree_facts *facts = tree_facts(pane->timeline.tree);
    if (request->centre[AXIS_X][0])
        for (enum axis axis = AXIS_X; axis <= AXIS_Y; axis++)
            if (!coordinate_read(facts, axis, request->centre[axis], &camera.centre[axis], error))
                return false;
    if (request->zoom > 0)
        camera.zoom = request->zoom;
    if (request->facing != FACING_AUTO)
        camera.sideways = request->facing == FACING_SIDEWAYS;
    pane_fly(pane, now, &camera, false);
    return true;
}

void pane_fly(struct pane *pane, const struct projection *now, const struct camera *to,
              bool homeward)
{
    pane->sought.focus = 0;
    camera_control_fly(&pane->camera, now, to, homeward);
}

void pane_move(struct pane *pane, const struct projection *now, const struct camera *to)
{
    pane->sought.focus = 0;
    camera_control_move(&pane->camera, now, to);
}

void pane_stop_camera(struct pane *pane)
{
    pane->sought.focus = 0;
    camera_control_stop_flight(&pane->camera);
}

const struct part *pane_widest(struct pane *pane)
{
    return measures_widest(&pane->measures, pane->timeline.tree, pane->timeline.shown);
}

const struct bound *pane_bound(struct pane *pane)
{
    return measures_bound(&pane->measures, pane->timeline.tree, pane->timeline.shown);
}

bool pane_subject_camera(struct pane *pane, const struct projection *now, enum follow subject,
                         struct camera *camera)
{
    const struct timeline *timeline = &pane->timeline;
    struct part part = {0};
    if (subject == FOLLOW_WIDEST)
        part = *pane_widest(pane);
    else if (timeline->shown)
        part = search_placement(timeline->tree, timeline->shown - 1, timeline->shown);
    double share = subject == FOLLOW_WIDEST ? WIDEST_SHARE : NEWEST_SHARE;
    *camera = projection_focusing(now, &part.region, share);
    camera->zoom = fmax(1, camera->zoom);
    return part.kind != PART_NONE;
}

/* Returns whether the camera moved. */
static bool follow(struct pane *pane, const struct projection *now, double seconds)
{
    struct camera target;
    if (!pane_subject_camera(pane, now, pane->camera.follow, &target))
        target = now->camera;
    bool hurried = pane->timeline.playing && timeline_rate(&pane->timeline) > GLIDE_RATE_MOST;
    return camera_control_chase(&pane->camera, now, &target, seconds, hurried);
}

static bool fly_to_sought(struct pane *pane, const struct projection *now, struct error *error)
{
    const struct timeline *timeline = &pane->timeline;
    uint64_t n = pane->sought.focus;
    pane->sought.focus = 0;
    struct part piece = search_piece(timeline->tree, n, timeline->shown);
    if (!piece.kind)
        return error_usage(error, "piece %" PRIu64 " is not placed: %s", n,
                           timeline_stuck_at(timeline) ? "the packing is stuck before it"
                                                       : "it was left out");
    struct camera camera = projection_focusing(now, &piece.region, FOCUS_SHARE);
    if (pane->sought.zoom > 0)
        camera.zoom = pane->sought.zoom;
    pane_fly(pane, now, &camera, false);
    return true;
}

bool pane_tick(struct pane *pane, double seconds, double drain_seconds, bool *changed,
               struct error *error)
{
    if (timeline_tick(&pane->timeline, seconds, drain_seconds, changed, error))
        return true;
    pane->sought.focus = 0;
    return false;
}

static bool has_reached_sought(const struct pane *pane)
{
    return pane->sought.focus && !timeline_is_behind(&pane->timeline);
}

bool pane_camera_is_due(const struct pane *pane)
{
    return has_reached_sought(pane) || camera_control_is_flying(&pane->camera) ||
           pane->camera.follow;
}

bool pane_tick_camera(struct pane *pane, const struct projection *now, double seconds,
                      bool *changed, struct error *error)
{
    if (has_reached_sought(pane)) {
        *changed = true;
        return fly_to_sought(pane, now, error);
    }
    if (camera_control_is_flying(&pane->camera)) {
        camera_control_advance(&pane->camera, seconds);
        *changed = true;
    } else if (follow(pane, now, seconds)) {
        *changed = true;
    }
    return true;
}

bool pane_is_busy(const struct pane *pane)
{
    return timeline_is_behind(&pane->timeline) || pane->sought.focus ||
           camera_control_is_flying(&pane->camera);
}

bool pane_is_moving(const struct pane *pane)
{
    return pane->timeline.playing || pane->timeline.settling > 0 ||
           camera_control_is_flying(&pane->camera) || pane->camera.catching_up;
}
