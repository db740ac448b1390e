#include "pane/pane.h"

#include "base/memory.h"
#include "figure/figures.h"
#include "view/coordinates.h"
#include "view/versus.h"

#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

/* Above this many pieces a second, a following camera jumps rather than lose its subject. */
#define GLIDE_RATE_MOST 4

/* The share of the picture's short side that each subject takes. */
#define FOCUS_SHARE (1.0 / 3)
#define WIDEST_SHARE 0.5
#define NEWEST_SHARE 0.1

void pane_init(struct pane *pane, struct waker waker)
{
    *pane = (struct pane){0};
    timeline_init(&pane->timeline, waker);
    camera_control_init(&pane->camera, false);
    view_init(&pane->view);
}

static void destroy_own(struct pane *pane)
{
    measures_clear(&pane->measures);
    timeline_destroy(&pane->timeline);
}

static void drop_rival(struct pane *pane)
{
    if (pane->rival)
        destroy_own(&pane->rival->pane);
    free(pane->rival);
    pane->rival = NULL;
    pane->timeline.bytes_beside = 0;
}

void pane_destroy(struct pane *pane)
{
    drop_rival(pane);
    destroy_own(pane);
}

static void take_screen(struct pane *pane, struct device screen, bool on_screen)
{
    pane->screen = screen;
    pane->on_screen = pane->camera.glides = on_screen;
}

void pane_set_screen(struct pane *pane, struct device screen)
{
    take_screen(pane, screen, true);
    if (pane->rival)
        take_screen(&pane->rival->pane, screen, true);
}

struct pane *pane_unlinked(const struct pane *pane)
{
    return pane->rival && pane->view.link == LINK_OFF ? &pane->rival->pane : NULL;
}

static bool switch_own(struct pane *pane, const struct problem *problem, uint64_t goal,
                       struct error *error)
{
    const struct problem *old = pane->timeline.problem;
    bool same_container = old && problem_same_container(old, problem);
    if (!timeline_show(&pane->timeline, problem, goal, error))
        return false;
    if (!same_container)
        camera_control_init(&pane->camera, pane->on_screen);
    measures_clear(&pane->measures);
    pane->sought = (struct camera_request){0};
    pane->explanation.beat = BEAT_NONE;
    pane->explanation.marks_swaps = false;
    pane->view.style.figure = 0;
    return true;
}

/* Shows a second problem beside the first, or none if it is NULL. */
static bool switch_rival(struct pane *pane, const struct problem *problem, struct error *error)
{
    if (!problem) {
        drop_rival(pane);
        return true;
    }
    if (!pane->rival) {
        pane->rival = memory_new(1, sizeof *pane->rival);
        pane_init(&pane->rival->pane, pane->timeline.waker);
        take_screen(&pane->rival->pane, pane->screen, pane->on_screen);
        pane->rival->pane.timeline.stays_at_goal = pane->timeline.stays_at_goal;
        pane->rival->pane.pairing = &pane->rival->pairing;
    }
    struct rival *rival = pane->rival;
    const struct problem *first = pane->timeline.problem;
    rival->difference = (struct difference){0};
    versus_title(rival->pairing.titles[0], first, problem);
    versus_title(rival->pairing.titles[1], problem, first);
    uint64_t goal = timeline_match(problem, first, pane->timeline.goal);
    if (switch_own(&rival->pane, problem, goal, error))
        return true;
    drop_rival(pane);
    pane->view.versus[0] = '\0';
    return false;
}

/* `versus` has the flags of the second packing, if there is to be one. */
static bool switch_both(struct pane *pane, const struct problem *problem, uint64_t goal,
                        const char *versus, struct error *error)
{
    const struct problem *second = *versus ? versus_problem(problem, versus, error) : NULL;
    if (*versus && !second)
        return false;
    bool switched = switch_own(pane, problem, goal, error) && switch_rival(pane, second, error);
    problem_release(second);
    return switched;
}

bool pane_switch(struct pane *pane, const struct problem *problem, uint64_t goal,
                 struct error *error)
{
    return switch_both(pane, problem, goal, pane->view.versus, error);
}

bool pane_restore(struct pane *pane, const struct saved_view *saved, struct error *error)
{
    timeline_pause(&pane->timeline);
    if (!switch_both(pane, saved->problem, saved->turns, saved->view.versus, error))
        return false;
    memcpy(pane->view.versus, saved->view.versus, VERSUS_TEXT);
    camera_control_init(&pane->camera, pane->on_screen);
    if (pane->rival)
        camera_control_init(&pane->rival->pane.camera, pane->on_screen);
    return pane_set_view(pane, &saved->view, error);
}

static struct camera_request request_of(const struct scene *scene)
{
    struct camera_request request = {.zoom = scene->camera.zoom};
    for (enum axis axis = AXIS_X; axis <= AXIS_Y; axis++)
        coordinate_write(request.centre[axis], scene->camera.centre[axis], scene->problem->bits);
    return request;
}

struct saved_view pane_save(struct pane *pane, struct device device)
{
    struct saved_view saved = {
        .problem = problem_share(pane->timeline.problem),
        .turns = timeline_turns_shown(&pane->timeline),
        .view = pane->view,
    };
    struct scene scene = pane_scene(pane, device, false);
    saved.view.facing = scene.camera.sideways ? FACING_SIDEWAYS : FACING_UPRIGHT;
    if (!pane->camera.home)
        saved.view.request = request_of(&scene);
    const struct pane *second = pane_unlinked(pane);
    if (second && !(second->camera.home && pane->camera.home))
        saved.view.second_request = request_of(scene.second);
    /* A stuck packing stays behind, while the one beside it goes on. */
    if (pane->rival && timeline_stuck_at(&pane->timeline))
        saved.turns = pane->timeline.goal;
    return saved;
}

static bool aim(struct pane *pane, const struct camera_request *request, struct error *error)
{
    if (camera_request_is_empty(request))
        return true;
    if (request->focus) {
        if (!timeline_reach(&pane->timeline, request->focus, error))
            return false;
        pane->sought = *request;
        return true;
    }
    struct camera camera = pane_destination(pane);
    const struct tree_facts *facts = tree_facts(pane->timeline.tree);
    if (request->centre[AXIS_X][0])
        for (enum axis axis = AXIS_X; axis <= AXIS_Y; axis++)
            if (!coordinate_read(facts, axis, request->centre[axis], &camera.centre[axis], error))
                return false;
    if (request->zoom > 0)
        camera.zoom = request->zoom;
    pane_fly(pane, &camera);
    return true;
}

static bool check_versus(const struct view *view, struct error *error)
{
    if (view->versus[0] && view->style.figure)
        return error_usage(error, "one of the paper's figures cannot have a second packing");
    if (!view->versus[0] && !camera_request_is_empty(&view->second_request))
        return error_usage(error, "there is no second packing; add one with versus");
    return true;
}

/* Without a request of its own, the second packing follows the first one's. */
static bool aim_second(struct pane *pane, const struct view *view, struct error *error)
{
    struct pane *second = pane_unlinked(pane);
    if (!second)
        return true;
    second->view = pane->view;
    second->screen = pane->screen;
    bool has_own = !camera_request_is_empty(&view->second_request);
    return aim(second, has_own ? &view->second_request : &view->request, error);
}

bool pane_set_view(struct pane *pane, const struct view *view, struct error *error)
{
    if (!figure_suits(view->style.figure, pane->timeline.problem, error) ||
        !check_versus(view, error))
        return false;
    if (!pane->on_screen && !view_device(view, true, &pane->screen, error))
        return false;
    if (strcmp(view->versus, pane->view.versus) != 0 &&
        !switch_both(pane, pane->timeline.problem, pane->timeline.goal, view->versus, error))
        return false;
    pane->view = *view;
    pane->view.request = pane->view.second_request = (struct camera_request){0};
    if (!camera_request_is_empty(&view->second_request))
        pane->view.link = LINK_OFF;
    return aim(pane, &view->request, error) && aim_second(pane, view, error);
}

struct camera pane_destination(struct pane *pane)
{
    struct projection now = pane_projection(pane);
    return camera_control_destination(&pane->camera, &now);
}

static void fly(struct pane *pane, const struct camera *to, bool homeward)
{
    struct projection now = pane_projection(pane);
    pane->sought.focus = 0;
    camera_control_fly(&pane->camera, &now, to, homeward);
}

void pane_fly(struct pane *pane, const struct camera *to)
{
    fly(pane, to, false);
}

static void fly_home(struct pane *pane)
{
    struct camera home = pane_home_camera(pane);
    fly(pane, &home, true);
}

void pane_fly_home(struct pane *pane)
{
    fly_home(pane);
    if (pane_unlinked(pane))
        fly_home(pane_unlinked(pane));
}

void pane_move(struct pane *pane, const struct camera *to)
{
    struct projection now = pane_projection(pane);
    pane->sought.focus = 0;
    camera_control_move(&pane->camera, &now, to);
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

bool pane_subject_camera(struct pane *pane, enum follow subject, struct camera *camera)
{
    const struct timeline *timeline = &pane->timeline;
    struct part part = {0};
    if (subject == FOLLOW_WIDEST)
        part = *pane_widest(pane);
    else if (timeline->shown)
        part = search_placement(timeline->tree, timeline->shown - 1, timeline->shown);
    struct projection now = pane_projection(pane);
    double share = subject == FOLLOW_WIDEST ? WIDEST_SHARE : NEWEST_SHARE;
    *camera = projection_focusing(&now, &part.region, share);
    camera->zoom = fmax(1, camera->zoom);
    return part.kind != PART_NONE;
}

/* Returns whether the camera moved. */
static bool follow(struct pane *pane, double seconds)
{
    struct projection now = pane_projection(pane);
    struct camera target;
    if (!pane_subject_camera(pane, pane->camera.follow, &target))
        target = now.camera;
    bool hurried = pane->timeline.playing && timeline_rate(&pane->timeline) > GLIDE_RATE_MOST;
    return camera_control_chase(&pane->camera, &now, &target, seconds, hurried);
}

static bool fly_to_sought(struct pane *pane, struct error *error)
{
    const struct timeline *timeline = &pane->timeline;
    uint64_t n = pane->sought.focus;
    pane->sought.focus = 0;
    struct part piece = search_piece(timeline->tree, n, timeline->shown);
    if (!piece.kind)
        return error_usage(error, "piece %" PRIu64 " is not placed: %s", n,
                           timeline_stuck_at(timeline) ? "the packing is stuck before it"
                                                       : "it was left out");
    struct projection now = pane_projection(pane);
    struct camera camera = projection_focusing(&now, &piece.region, FOCUS_SHARE);
    if (pane->sought.zoom > 0)
        camera.zoom = pane->sought.zoom;
    pane_fly(pane, &camera);
    return true;
}

static bool tick_own(struct pane *pane, double seconds, double drain_seconds, bool *changed,
                     struct error *error)
{
    struct timeline *timeline = &pane->timeline;
    if (!timeline_tick(timeline, seconds, drain_seconds, changed, error)) {
        pane->sought.focus = 0;
        return false;
    }
    /* The schematic shows no step, so moving on from it leaves it. */
    if (pane->view.style.figure == FIGURE_STRIP && timeline->goal != timeline->problem->turns)
        pane->view.style.figure = 0;

    if (pane->sought.focus && !timeline_is_behind(timeline)) {
        *changed = true;
        return fly_to_sought(pane, error);
    }
    if (camera_control_is_flying(&pane->camera)) {
        camera_control_advance(&pane->camera, seconds);
        *changed = true;
    } else if (pane->camera.follow && follow(pane, seconds)) {
        *changed = true;
    }
    return true;
}

/* If the second packing cannot go on, the first goes back to it, so that both show one n. */
static bool tick_rival(struct pane *pane, double seconds, double drain_seconds, bool *changed,
                       struct error *error)
{
    struct pane *second = &pane->rival->pane;
    pane->timeline.bytes_beside = second->timeline.bytes;
    second->timeline.bytes_beside = pane->timeline.bytes;
    second->camera.follow = pane_unlinked(pane) ? pane->camera.follow : FOLLOW_NONE;
    bool going = timeline_follow(&second->timeline, &pane->timeline, error) &&
                 tick_own(second, seconds, drain_seconds, changed, error);
    difference_advance(&pane->rival->difference, &pane->timeline, &second->timeline);
    if (going)
        return true;
    uint64_t goal =
        timeline_match(pane->timeline.problem, second->timeline.problem, second->timeline.shown);
    timeline_go(&pane->timeline, goal, &(struct error){0});
    error_prefix(error, "the second packing");
    return false;
}

bool pane_rival_is_behind(const struct pane *pane)
{
    return pane->rival && timeline_is_behind(&pane->rival->pane.timeline);
}

bool pane_tick(struct pane *pane, double seconds, double drain_seconds, bool *changed,
               struct error *error)
{
    if (!pane->rival)
        return tick_own(pane, seconds, drain_seconds, changed, error);
    bool waits = pane->timeline.playing && pane_rival_is_behind(pane);
    if (!waits && !tick_own(pane, seconds, drain_seconds / 2, changed, error))
        return false;
    return tick_rival(pane, seconds, drain_seconds / 2, changed, error);
}

void pane_await(const struct pane *pane, double seconds)
{
    timeline_await(pane_rival_is_behind(pane) ? &pane->rival->pane.timeline : &pane->timeline,
                   seconds);
}

static bool own_is_busy(const struct pane *pane)
{
    return timeline_is_behind(&pane->timeline) || pane->sought.focus ||
           camera_control_is_flying(&pane->camera);
}

bool pane_is_busy(const struct pane *pane)
{
    return own_is_busy(pane) || (pane->rival && own_is_busy(&pane->rival->pane));
}

static bool own_is_moving(const struct pane *pane)
{
    return pane->timeline.playing || pane->timeline.settling > 0 ||
           camera_control_is_flying(&pane->camera) || pane->camera.catching_up;
}

bool pane_is_moving(const struct pane *pane)
{
    return own_is_moving(pane) || (pane->rival && own_is_moving(&pane->rival->pane));
}
