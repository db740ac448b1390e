#include "window/window.h"

#include "window/panels.h"

#include <inttypes.h>
#include <math.h>
#include <stdio.h>

/* For one click of the wheel. A touchpad's fractions of a click are powers of it. */
#define WHEEL_FACTOR 1.5

/* A press that moves less than this, in scaled pixels, is a click. */
#define CLICK_SLOP 4

static bool over(const struct window *window, struct rect rect)
{
    return rect_holds(rect, window->viewer->pointer[0], window->viewer->pointer[1]);
}

static void scrub(struct window *window)
{
    char count[32];
    snprintf(count, sizeof count, "%" PRIu64, track_step_at(window, window->viewer->pointer[0]));
    window_command(window, "placed", count);
}

static void centre_from_map(struct window *window)
{
    struct viewer *viewer = window->viewer;
    struct camera camera = gaze_projection(viewer).camera;
    projection_unproject(&window->targets.map, viewer->pointer[0], viewer->pointer[1],
                         camera.centre);
    gaze_move(viewer, &camera);
}

static void zoom_to_box(struct window *window)
{
    struct viewer *viewer = window->viewer;
    struct projection projection = gaze_projection(viewer);
    fixed a[2], b[2];
    projection_unproject(&projection, window->pressed[0], window->pressed[1], a);
    projection_unproject(&projection, viewer->pointer[0], viewer->pointer[1], b);
    struct region box = {{fixed_min(a[0], b[0]), fixed_min(a[1], b[1])},
                         {fixed_max(a[0], b[0]), fixed_max(a[1], b[1])}};
    struct camera camera = projection_framing(&projection, &box, 1);
    gaze_fly(viewer, &camera);
}

static void click(struct window *window, int clicks)
{
    struct viewer *viewer = window->viewer;
    struct projection projection = gaze_projection(viewer);
    fixed point[2];
    projection_unproject(&projection, viewer->pointer[0], viewer->pointer[1], point);
    struct part part = inspector_part_at(viewer, point),
                before = inspector_part_at(viewer, window->inspected);
    if (window->drags_box && window->inspecting && part.kind == PART_PIECE &&
        before.kind == PART_PIECE && part.n != before.n) {
        char pair[48];
        snprintf(pair, sizeof pair, "%" PRIu64 ",%" PRIu64, before.n, part.n);
        window->inspecting = false;
        viewer_say(viewer, "--swap %s", pair);
        window_command(window, "swap", pair);
        return;
    }
    window->inspecting = part.kind;
    window->inspected[AXIS_X] = point[AXIS_X];
    window->inspected[AXIS_Y] = point[AXIS_Y];
    if (clicks == 2 && part.kind) {
        struct camera camera = projection_focusing(&projection, &part.region, 1.0 / 3);
        gaze_fly(viewer, &camera);
    }
}

static void press(struct window *window, int button)
{
    const struct targets *targets = &window->targets;
    struct viewer *viewer = window->viewer;
    if (button == SDL_BUTTON_X1 || button == SDL_BUTTON_X2) {
        window_command(window, button == SDL_BUTTON_X1 ? "back" : "forward", NULL);
    } else if (viewer->panels.help || over(window, targets->help)) {
        window_command(window, "help", NULL);
    } else if (over(window, targets->play)) {
        window_command(window, "play", "toggle");
    } else if (over(window, targets->problem)) {
        window_command(window, "problem", NULL);
    } else if (over(window, rect_grown(targets->track, 6 * window->display.scale))) {
        window->timeline_top = track_top(window);
        window->drag = DRAG_TIMELINE;
        scrub(window);
    } else if (over(window, targets->minimap)) {
        window->drag = DRAG_MINIMAP;
        centre_from_map(window);
    } else if (!panels_cover_pointer(window)) {
        window->drag = DRAG_UNDECIDED;
        window->drags_box = button == SDL_BUTTON_RIGHT || window->shift;
        window->pressed[0] = viewer->pointer[0];
        window->pressed[1] = viewer->pointer[1];
    }
}

static void move(struct window *window)
{
    struct viewer *viewer = window->viewer;
    float dx = viewer->pointer[0] - window->pressed[0],
          dy = viewer->pointer[1] - window->pressed[1];
    if (window->drag == DRAG_UNDECIDED && hypotf(dx, dy) > CLICK_SLOP * window->display.scale)
        window->drag = window->drags_box ? DRAG_BOX : DRAG_PAN;
    if (window->drag == DRAG_PAN) {
        struct projection projection = gaze_projection(viewer);
        struct camera camera = projection_panned(&projection, dx, dy);
        gaze_move(viewer, &camera);
        window->pressed[0] = viewer->pointer[0];
        window->pressed[1] = viewer->pointer[1];
    } else if (window->drag == DRAG_TIMELINE) {
        scrub(window);
    } else if (window->drag == DRAG_MINIMAP) {
        centre_from_map(window);
    }
}

static void release(struct window *window, int clicks)
{
    if (window->drag == DRAG_UNDECIDED)
        click(window, clicks);
    else if (window->drag == DRAG_BOX)
        zoom_to_box(window);
    window->drag = DRAG_NONE;
}

static void roll(struct window *window, float clicks)
{
    char factor[32];
    snprintf(factor, sizeof factor, "%.17g", pow(WHEEL_FACTOR, fmaxf(-50, fminf(50, clicks))));
    if (clicks != 0)
        window_command(window, "magnify", factor);
}

static void point_at(struct window *window, int x, int y)
{
    window->viewer->pointer[0] = (float)x * window->display.density;
    window->viewer->pointer[1] = (float)y * window->display.density;
    window->viewer->has_pointer = true;
}

void mouse_handle(struct window *window, const SDL_Event *event)
{
    switch (event->type) {
    case SDL_MOUSEMOTION:
        point_at(window, event->motion.x, event->motion.y);
        window->hovering = true;
        move(window);
        break;
    case SDL_MOUSEBUTTONDOWN:
        point_at(window, event->button.x, event->button.y);
        press(window, event->button.button);
        break;
    case SDL_MOUSEBUTTONUP:
        release(window, event->button.clicks);
        break;
    case SDL_MOUSEWHEEL:
        roll(window, event->wheel.preciseY);
        break;
    case SDL_KEYDOWN:
    case SDL_KEYUP:
        /* From the events, since SDL's own state is ahead of a queue that is being worked off. */
        window->shift = event->key.keysym.mod & KMOD_SHIFT;
        window->hovering = false;
        return;
    case SDL_WINDOWEVENT:
        if (event->window.event == SDL_WINDOWEVENT_LEAVE)
            window->viewer->has_pointer = false;
        window->hovering &= event->window.event != SDL_WINDOWEVENT_ENTER;
        return;
    default:
        return;
    }
    window->viewer->changed = true;
}
