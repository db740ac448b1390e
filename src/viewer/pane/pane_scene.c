#include "pane/pane_scene.h"

#include "figure/figures.h"
#include "page/home_camera.h"
#include "page/page_layout.h"

#include <math.h>

/* Above this many pieces a second the marks of a step would only flicker. */
#define MARKS_RATE_MOST 12

/* Whether the marks of a step are shown where the style leaves it open. */
static bool wants_marks(const struct pane *pane)
{
    const struct timeline *timeline = &pane->timeline;
    bool slow = !timeline->playing || timeline_rate(timeline) <= MARKS_RATE_MOST;
    bool as_printed = pane->view.style.figure && timeline->shown == timeline->problem->turns;
    bool in_beat = explanation_beat(&pane->explanation, timeline) != BEAT_NONE;
    if (pane->explanation.by_hand)
        return false;
    return slow && timeline->stepped && !as_printed && !in_beat && !timeline_stuck_at(timeline);
}

static struct scene plain_scene(struct pane *pane, struct device device, bool live)
{
    const struct timeline *timeline = &pane->timeline;
    const struct style *style = &pane->view.style;
    const struct bound *bound = NULL;
    if (style->strip)
        bound = measures_bound(&pane->measures, timeline->tree, timeline->shown);
    struct scene scene = {
        .tree = timeline->tree,
        .shown = timeline->shown,
        .style = style,
        .device = device,
        .stuck_at = timeline_stuck_at(timeline),
        .doubtful = timeline_is_doubtful(timeline),
        .strip = bound ? &bound->strip : NULL,
        .omitted = figure_get(style->figure)->omitted,
        .wants_cuts = figure_get(style->figure)->cuts,
        .marks = toggle_is_on(style->marks, live && wants_marks(pane)),
        .settling = live ? timeline->settling : 0,
        .pairing = pane->pairing,
        .is_second = pane->pairing,
    };
    if (live) {
        scene.live = true;
        /* A figure speaks for itself, and needs the room. */
        if (!style->figure || pane->explanation.said[0] || pane->explanation.in_beats)
            scene.narration = explanation_narrate(&pane->explanation, timeline);
        scene.beat = explanation_beat(&pane->explanation, timeline);
        scene.marks_swaps = pane->explanation.marks_swaps;
    }
    return scene;
}

static void set_camera(struct scene *scene, const struct pane *pane, bool home)
{
    enum facing facing = pane->view.facing;
    scene->camera = home ? home_camera(scene, facing) : pane->camera.camera;
    if (facing != FACING_AUTO)
        scene->camera.sideways = facing == FACING_SIDEWAYS;
}

/* The first scene's camera for the second: on the same scale in the same container, and otherwise
 * at the same place in proportion. */
static void link_camera(struct scene *second, const struct scene *first)
{
    second->camera = first->camera;
    if (problem_same_container(first->problem, second->problem)) {
        second->camera.zoom *= scene_projection(first).scale / scene_projection(second).scale;
        return;
    }
    for (enum axis axis = AXIS_X; axis <= AXIS_Y; axis++) {
        double share = fixed_to_double(first->camera.centre[axis]) /
                       fixed_to_double(first->container.high[axis]);
        second->camera.centre[axis] =
            (fixed)(share * fixed_to_double(second->container.high[axis]));
    }
}

/* Fitted side by side, one container is drawn on one scale, even where a card takes room. */
static void level_scales(struct scene scenes[2])
{
    if (!problem_same_container(scenes[0].problem, scenes[1].problem))
        return;
    double least = fmin(scene_projection(&scenes[0]).scale, scene_projection(&scenes[1]).scale);
    for (int i = 0; i < 2; i++)
        scenes[i].camera.zoom *= least / scene_projection(&scenes[i]).scale;
}

static void set_cameras(struct scene scenes[2], struct pane *pane, bool home)
{
    struct pane *second = &pane->rival->pane;
    bool linked = pane->view.link == LINK_ON;
    if (linked)
        second->camera.home = home;
    set_camera(&scenes[0], pane, home);
    set_camera(&scenes[1], second, second->camera.home);
    if (home && second->camera.home) {
        if (scenes[1].camera.sideways != scenes[0].camera.sideways)
            scenes[1].camera = home_camera(&scenes[1], scenes[0].camera.sideways ? FACING_SIDEWAYS
                                                                                 : FACING_UPRIGHT);
        level_scales(scenes);
    } else if (linked) {
        link_camera(&scenes[1], &scenes[0]);
        second->camera.camera = scenes[1].camera;
    }
}

static struct scene paired_scene(struct pane *pane, struct device device, bool live, bool home)
{
    struct rival *rival = pane->rival;
    rival->pane.view = pane->view;
    rival->pane.explanation.on = pane->explanation.on;
    difference_describe(rival->pairing.remark, PAIRING_TEXT, &rival->difference, &pane->timeline,
                        &rival->pane.timeline);
    struct scene scenes[2] = {plain_scene(pane, device, live),
                              plain_scene(&rival->pane, device, live)};
    scenes[0].pairing = &rival->pairing;
    scenes[0].doubtful = scenes[1].doubtful = scenes[0].doubtful || scenes[1].doubtful;
    scenes[1].narration = scenes[0].narration;
    scenes[1].marks = scenes[0].marks && !scenes[1].stuck_at;
    scenes[1].beat = scenes[1].stuck_at ? BEAT_NONE : scenes[0].beat;
    page_lay_out_pair(scenes, pane->view.facing);
    set_cameras(scenes, pane, home);
    struct scene *kept = live ? &rival->live : &rival->still;
    *kept = scenes[1];
    scenes[0].second = kept;
    return scenes[0];
}

static struct scene scene_of(struct pane *pane, struct device device, bool live, bool home)
{
    if (pane->rival)
        return paired_scene(pane, device, live, home);
    struct scene scene = plain_scene(pane, device, live);
    page_lay_out(&scene, pane->view.facing);
    set_camera(&scene, pane, home);
    return scene;
}

struct scene pane_scene(struct pane *pane, struct device device, bool live)
{
    return scene_of(pane, device, live, pane->camera.home);
}

struct projection pane_projection(struct pane *pane)
{
    struct scene scene = pane_scene(pane, pane->screen, true);
    return scene_projection(&scene);
}

struct camera pane_home_camera(struct pane *pane)
{
    return scene_of(pane, pane->screen, true, true).camera;
}

struct pane *pane_camera_at(struct pane *pane, const float point[2], struct projection *projection)
{
    struct scene scene = pane_scene(pane, pane->screen, true);
    *projection = scene_projection(&scene);
    if (!scene.second || !rect_holds(scene.second->frame, point[0], point[1]))
        return pane;
    if (pane->view.link == LINK_OFF) {
        *projection = scene_projection(scene.second);
        return &pane->rival->pane;
    }
    /* The one camera looks through the middle of both frames. */
    struct rect *frame = &projection->frame;
    struct rect other = scene.second->frame;
    float dx = (other.x0 + other.x1 - frame->x0 - frame->x1) / 2;
    float dy = (other.y0 + other.y1 - frame->y0 - frame->y1) / 2;
    *frame = (struct rect){frame->x0 + dx, frame->y0 + dy, frame->x1 + dx, frame->y1 + dy};
    return pane;
}
