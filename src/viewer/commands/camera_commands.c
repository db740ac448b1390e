/* Commands that move the camera. */
#include "commands/command.h"

#include "base/memory.h"
#include "figure/figures.h"
#include "number/number_options.h"
#include "paint/painter.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#define FOLLOWS "off|newest|widest"

#define SUBJECTS "newest|widest|strip|swaps|inspected"
enum subject { SHOW_NEWEST, SHOW_WIDEST, SHOW_STRIP, SHOW_SWAPS, SHOW_INSPECTED };

/* One press of an arrow moves the view by this share of its short side. */
#define PAN_SHARE 0.12

/* A step of a zoom that steers is a short glide, so that the eye can follow it. */
#define SEEK_SECONDS 0.22

/* A drag on the minimap goes this many pixels at the deepest zoom. */
#define PIXELS_MOST 1e36

static bool run_fit(const struct call *call)
{
    /* A figure has a home of its own, and the flight starts from there. */
    if (call->board->view.style.figure) {
        struct projection now = board_projection(call->board, 0);
        pane_move(&call->board->panes[0], &now, &now.camera);
        board_leave_figure(call->board);
    }
    board_fly_home(call->board);
    return true;
}

/* The projection once any flight is over. A zoom starts from that, since the view on the way is
 * often of nothing at all. */
static struct projection at_destination(const struct pane *pane, const struct projection *now)
{
    struct camera end = camera_control_destination(&pane->camera, now);
    return projection_make(&end, &now->container, now->frame);
}

/* A flight that is under way goes on to the new end. */
static void zoom_to(struct pane *pane, const struct projection *now, const struct camera *camera,
                    double seconds)
{
    struct camera_control *control = &pane->camera;
    if (camera_control_is_flying(control))
        seconds = fmax(seconds, control->duration - control->elapsed);
    pane_move(pane, now, seconds > 0 ? &now->camera : camera);
    if (seconds > 0)
        camera_control_steer(control, now, camera, seconds);
}

static void magnify(const struct call *call, double factor)
{
    float point[2];
    viewer_find_pointer(call->viewer, point);
    struct projection now;
    struct pane *pane = board_camera_at(call->board, point, &now);
    struct projection then = at_destination(pane, &now);
    struct camera camera = projection_zoomed(&then, factor, point[0], point[1]);
    zoom_to(pane, &now, &camera, 0);
}

static bool run_magnify(const struct call *call)
{
    double factor;
    if (!number_parse(call->argument, 1 / ZOOM_MOST, ZOOM_MOST, &factor, call->error))
        return false;
    magnify(call, factor);
    return true;
}

/* Of two packings in one container with one camera, it is the one under the pointer. */
static struct pane *pane_to_search(struct board *board, struct pane *moved, const float point[2])
{
    struct pane *last = &board->panes[board->count - 1];
    struct rect frame = board_projection(board, board->count - 1).frame;
    bool alike = problem_same_container(last->timeline.problem, moved->timeline.problem);
    return alike && rect_holds(frame, point[0], point[1]) ? last : moved;
}

/* Where the subject is not the pieces, the zoom stays at the pointer. */
static bool zooms_plainly(const struct call *call)
{
    const struct style *style = &call->board->view.style;
    return call->stage->stepping != STEPPING_BY_PIECES || style->strip ||
           style->figure == FIGURE_STRIP || !call->timeline->problem->pieces.endless;
}

static bool run_seek(const struct call *call)
{
    double factor = INFINITY;
    if (call->argument &&
        !number_parse(call->argument, 1 / ZOOM_MOST, ZOOM_MOST, &factor, call->error))
        return false;
    if (factor <= 1 || (call->argument && zooms_plainly(call))) {
        magnify(call, factor);
        return true;
    }
    struct seek_view view = {.pixel = fmaxf(1, call->board->screen.interface)};
    viewer_find_pointer(call->viewer, view.pointer);
    struct projection now;
    struct pane *pane = board_camera_at(call->board, view.pointer, &now);
    struct pane *searched = pane_to_search(call->board, pane, view.pointer);
    view.tree = searched->timeline.tree;
    view.shown = searched->timeline.shown;
    view.measures = &searched->measures;
    view.projection = at_destination(pane, &now);
    struct camera camera;
    enum seek_result result = seek_step(&searched->seek, &view, factor, &camera);
    if (isinf(factor))
        pane_fly(pane, &now, &camera, false);
    else
        zoom_to(pane, &now, &camera, result == SEEK_PLAIN ? 0 : SEEK_SECONDS);
    /* The pieces that it has found would soon be large ones among smaller still. */
    if (result != SEEK_PLAIN)
        timeline_pause(call->timeline);
    if (result == SEEK_ARRIVED && call->argument &&
        camera.zoom < 1.001 * view.projection.camera.zoom)
        notice_say(call->notice, "There are no smaller pieces here. Alt and the wheel go closer.");
    return true;
}

static bool run_pan(const struct call *call)
{
    /* The picture is dragged the opposite way to the view. */
    static const double drags[][2] = {{1, 0}, {-1, 0}, {0, 1}, {0, -1}};
    int way = option_choose("left|right|up|down", call->argument, call->error);
    if (way < 0)
        return false;
    float point[2];
    viewer_find_pointer(call->viewer, point);
    struct projection now;
    struct pane *pane = board_camera_at(call->board, point, &now);
    double distance = round(PAN_SHARE * fminf(rect_width(now.frame), rect_height(now.frame)));
    struct camera camera =
        projection_panned(&now, drags[way][0] * distance, drags[way][1] * distance);
    pane_move(pane, &now, &camera);
    return true;
}

/* Reads a point of the screen and a way from it, and finds the pane that is there. */
static struct pane *read_stroke(const struct call *call, double stroke[4], struct projection *now)
{
    char *copy = memory_text(call->argument);
    char *rest = copy;
    size_t count = 0;
    while (rest && count < 4 &&
           number_parse(strsep(&rest, ","), -PIXELS_MOST, PIXELS_MOST, &stroke[count], call->error))
        count++;
    bool readable = count == 4 && !rest;
    free(copy);
    if (readable)
        return board_camera_at(call->board, (float[]){(float)stroke[0], (float)stroke[1]}, now);
    error_set(call->error, STATUS_USAGE, "'%.60s' is not four numbers such as 600,400,-50,20",
              call->argument);
    return NULL;
}

static bool run_drag(const struct call *call)
{
    double stroke[4];
    struct projection now;
    struct pane *pane = read_stroke(call, stroke, &now);
    if (!pane)
        return false;
    struct camera camera = projection_panned(&now, stroke[2], stroke[3]);
    if (stroke[2] != 0 || stroke[3] != 0)
        pane_move(pane, &now, &camera);
    return true;
}

static bool run_zoom_box(const struct call *call)
{
    double stroke[4];
    struct projection now;
    struct pane *pane = read_stroke(call, stroke, &now);
    if (!pane)
        return false;
    fixed a[2];
    fixed b[2];
    projection_unproject(&now, stroke[0], stroke[1], a);
    projection_unproject(&now, stroke[0] + stroke[2], stroke[1] + stroke[3], b);
    struct region box = region_between(a, b);
    struct camera camera = projection_framing(&now, &box, 1);
    pane_fly(pane, &now, &camera, false);
    return true;
}

static bool run_turn(const struct call *call)
{
    bool sideways = board_projection(call->board, 0).camera.sideways;
    return viewer_set_view(call->viewer, sideways ? "upright" : "sideways", NULL, call->error);
}

static bool run_back(const struct call *call)
{
    struct projection now = board_projection(call->board, 0);
    if (!camera_control_back(&call->board->panes[0].camera, &now))
        notice_say(call->notice, "There is no earlier view");
    return true;
}

static bool run_forward(const struct call *call)
{
    struct projection now = board_projection(call->board, 0);
    if (!camera_control_forward(&call->board->panes[0].camera, &now))
        notice_say(call->notice, "There is no later view");
    return true;
}

static bool show_inspected(const struct call *call)
{
    struct board *board = call->board;
    struct selection selection = call->stage->selection;
    if (!selection.part.kind)
        return error_usage(call->error, "nothing is inspected");
    /* In another container, the one camera cannot reach a part of the second packing. */
    const struct problem *problem = board->panes[selection.pane].timeline.problem;
    if (!problem_same_container(problem, board_problem(board)) &&
        !viewer_set_view(call->viewer, "link", "off", call->error))
        return false;
    struct projection seen = board_projection(board, selection.pane);
    struct camera camera = projection_focusing(&seen, &selection.part.region, FOCUS_SHARE);
    size_t flown = selection.pane < board_cameras(board) ? selection.pane : 0;
    struct projection now = board_projection(board, flown);
    pane_fly(&board->panes[flown], &now, &camera, false);
    return true;
}

static bool show_strip(const struct call *call)
{
    const struct bound *bound = pane_bound(&call->board->panes[0]);
    if (!bound || !bound->strip.row_count)
        return error_usage(call->error, "there is no strip at this step");
    struct projection now = board_projection(call->board, 0);
    struct region start = paint_strip_region(&now.container, &bound->strip);
    start.high[bound->strip.along] = fixed_min(bound->strip.length, 4 * bound->strip.width);
    struct camera camera = projection_focusing(&now, &start, 0.8);
    timeline_pause(call->timeline);
    if (!viewer_set_view(call->viewer, "strip", "on", call->error))
        return false;
    board_fly(call->board, &camera);
    return true;
}

/* False if there is no such thing. */
static bool fly_to_subject(struct board *board, enum follow subject)
{
    struct projection now = board_projection(board, 0);
    struct camera camera;
    bool found = pane_subject_camera(&board->panes[0], &now, subject, &camera);
    if (found)
        board_fly(board, &camera);
    return found;
}

static bool run_show(const struct call *call)
{
    switch (option_choose(SUBJECTS, call->argument, call->error)) {
    case SHOW_NEWEST:
        return fly_to_subject(call->board, FOLLOW_NEWEST) ||
               error_usage(call->error, "there is no piece yet");
    case SHOW_WIDEST:
        stage_mark_widest(call->stage);
        return fly_to_subject(call->board, FOLLOW_WIDEST) ||
               error_usage(call->error, "there is no free box");
    case SHOW_STRIP:
        return show_strip(call);
    case SHOW_SWAPS:
        stage_mark_swaps(call->stage);
        return true;
    case SHOW_INSPECTED:
        return show_inspected(call);
    default:
        return false;
    }
}

static bool run_follow(const struct call *call)
{
    static const struct {
        const char *news;
        int next;
    } subjects[] = {
        [FOLLOW_NONE] = {"Not following", FOLLOW_WIDEST},
        [FOLLOW_WIDEST] = {"Following the widest box", FOLLOW_NEWEST},
        [FOLLOW_NEWEST] = {"Following the newest piece", FOLLOW_NONE},
    };
    struct camera_control *control = &call->board->panes[0].camera;
    int subject = subjects[control->follow].next;
    if (call->argument)
        subject = option_choose(FOLLOWS, call->argument, call->error);
    if (subject < 0)
        return false;
    if (subject != FOLLOW_NONE)
        fly_to_subject(call->board, (enum follow)subject);
    camera_control_follow(control, (enum follow)subject);
    notice_say(call->notice, "%s", subjects[subject].news);
    return true;
}

const struct command camera_commands[] = {
    {"fit", NULL, "Fit the container", run_fit, CHANGES_VIEW},
    {"magnify", "F", "Multiply the zoom by F, at the pointer", run_magnify, CHANGES_VIEW | REPEATS},
    {"seek", "[F]", "Zoom by F towards the smallest pieces near the pointer; default all the way",
     run_seek, CHANGES_VIEW | REPEATS},
    {"pan", "left|right|up|down", "Move the view", run_pan, CHANGES_VIEW | REPEATS},
    {"drag", "X,Y,DX,DY", "Drag the picture from a pixel, by so many", run_drag,
     CHANGES_VIEW | REPEATS},
    {"zoom-box", "X,Y,DX,DY", "Zoom to the box that such a drag spans", run_zoom_box, CHANGES_VIEW},
    {"turn", NULL, "Turn between upright and sideways", run_turn, CHANGES_VIEW},
    {"back", NULL, "Return to the view before", run_back, CHANGES_VIEW},
    {"forward", NULL, "Undo back", run_forward, CHANGES_VIEW},
    {"show", SUBJECTS, "Fly to one of these, or mark the swaps", run_show, CHANGES_VIEW},
    {"follow", "[" FOLLOWS "]", "Keep something in view as it shrinks", run_follow, CHANGES_VIEW},
    {0},
};
