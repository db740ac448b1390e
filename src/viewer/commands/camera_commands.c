/* Commands that move the camera. */
#include "commands/command.h"

#include "number/number_options.h"
#include "paint/painter.h"

#include <math.h>

#define FOLLOWS "off|newest|widest"

/* One press of an arrow moves the view by this share of its short side. */
#define PAN_SHARE 0.12

static bool run_fit(struct viewer *viewer, const char *argument, struct error *error)
{
    (void)argument, (void)error;
    struct pane *pane = &viewer->pane;
    /* A figure has a home of its own, and the flight starts from there. */
    if (pane->view.style.figure) {
        struct camera now = pane_projection(pane).camera;
        pane_move(pane, &now);
        pane->view.style.figure = 0;
    }
    pane_fly_home(pane);
    return true;
}

/* Of two packings, the one under the pointer is moved. */
static struct pane *pointed_pane(struct viewer *viewer, struct projection *now)
{
    static const float nowhere[2] = {-1, -1};
    return pane_camera_at(&viewer->pane, viewer->has_pointer ? viewer->pointer : nowhere, now);
}

static bool run_magnify(struct viewer *viewer, const char *argument, struct error *error)
{
    double factor;
    if (!number_parse(argument, 1 / ZOOM_MOST, ZOOM_MOST, &factor, error))
        return false;
    struct projection now;
    struct pane *pane = pointed_pane(viewer, &now);
    float x = viewer->has_pointer ? viewer->pointer[0] : (now.frame.x0 + now.frame.x1) / 2;
    float y = viewer->has_pointer ? viewer->pointer[1] : (now.frame.y0 + now.frame.y1) / 2;
    struct camera camera = projection_zoomed(&now, factor, x, y);
    pane_move(pane, &camera);
    return true;
}

static bool run_pan(struct viewer *viewer, const char *argument, struct error *error)
{
    /* The picture is dragged the opposite way to the view. */
    static const double drags[][2] = {{1, 0}, {-1, 0}, {0, 1}, {0, -1}};
    int way = option_choose("left|right|up|down", argument, error);
    if (way < 0)
        return false;
    struct projection now;
    struct pane *pane = pointed_pane(viewer, &now);
    double distance = round(PAN_SHARE * fminf(rect_width(now.frame), rect_height(now.frame)));
    struct camera camera =
        projection_panned(&now, drags[way][0] * distance, drags[way][1] * distance);
    pane_move(pane, &camera);
    return true;
}

static bool run_turn(struct viewer *viewer, const char *argument, struct error *error)
{
    (void)argument;
    bool sideways = pane_projection(&viewer->pane).camera.sideways;
    return viewer_set_view(viewer, sideways ? "upright" : "sideways", NULL, error);
}

static bool run_back(struct viewer *viewer, const char *argument, struct error *error)
{
    (void)argument, (void)error;
    struct projection now = pane_projection(&viewer->pane);
    if (!camera_control_back(&viewer->pane.camera, &now))
        notice_say(&viewer->notice, "There is no earlier view");
    return true;
}

static bool run_forward(struct viewer *viewer, const char *argument, struct error *error)
{
    (void)argument, (void)error;
    struct projection now = pane_projection(&viewer->pane);
    if (!camera_control_forward(&viewer->pane.camera, &now))
        notice_say(&viewer->notice, "There is no later view");
    return true;
}

static bool show_strip(struct pane *pane, struct error *error)
{
    const struct bound *bound = pane_bound(pane);
    if (!bound || !bound->strip.row_count)
        return error_usage(error, "there is no strip at this step");
    struct projection now = pane_projection(pane);
    struct region start = paint_strip_region(&now.container, &bound->strip);
    start.high[bound->strip.along] = fixed_min(bound->strip.length, 4 * bound->strip.width);
    struct camera camera = projection_focusing(&now, &start, 0.8);
    pane->view.style.strip = true;
    timeline_pause(&pane->timeline);
    pane_fly(pane, &camera);
    return true;
}

static bool run_show(struct viewer *viewer, const char *argument, struct error *error)
{
    enum { SHOW_SWAPS = FOLLOW_WIDEST + 1 };
    int subject = option_choose("strip|newest|widest|swaps", argument, error);
    if (subject < 0)
        return false;
    if (subject == SHOW_SWAPS) {
        viewer->pane.explanation.marks_swaps = true;
        return true;
    }
    if (subject != FOLLOW_NEWEST && subject != FOLLOW_WIDEST)
        return show_strip(&viewer->pane, error);
    struct camera camera;
    if (!pane_subject_camera(&viewer->pane, (enum follow)subject, &camera))
        return error_usage(error, "there is no %s",
                           subject == FOLLOW_NEWEST ? "piece yet" : "free box");
    pane_fly(&viewer->pane, &camera);
    return true;
}

static bool run_follow(struct viewer *viewer, const char *argument, struct error *error)
{
    static const struct {
        const char *news;
        int next;
    } subjects[] = {
        [FOLLOW_NONE] = {"Not following", FOLLOW_WIDEST},
        [FOLLOW_WIDEST] = {"Following the widest box", FOLLOW_NEWEST},
        [FOLLOW_NEWEST] = {"Following the newest piece", FOLLOW_NONE},
    };
    struct pane *pane = &viewer->pane;
    int subject =
        argument ? option_choose(FOLLOWS, argument, error) : subjects[pane->camera.follow].next;
    if (subject < 0)
        return false;
    struct camera camera;
    if (subject != FOLLOW_NONE && pane_subject_camera(pane, (enum follow)subject, &camera))
        pane_fly(pane, &camera);
    camera_control_follow(&pane->camera, (enum follow)subject);
    notice_say(&viewer->notice, "%s", subjects[subject].news);
    return true;
}

const struct command camera_commands[] = {
    {"fit", NULL, "Fit the container", run_fit, IN_LINKS},
    {"magnify", "F", "Multiply the zoom by F, at the pointer", run_magnify, IN_LINKS},
    {"pan", "left|right|up|down", "Move the view", run_pan, IN_LINKS},
    {"turn", NULL, "Turn between upright and sideways", run_turn, IN_LINKS},
    {"back", NULL, "Return to the view before", run_back, IN_LINKS},
    {"forward", NULL, "Undo back", run_forward, IN_LINKS},
    {"show", "newest|widest|strip|swaps",
     "Fly to the newest piece, the widest box or the bound's strip, or mark the swaps", run_show,
     IN_LINKS},
    {"follow", "[" FOLLOWS "]", "Keep something in view as it shrinks", run_follow, IN_LINKS},
    {0},
};
