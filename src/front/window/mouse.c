#include "window/mouse.h"

#include "commands/commands.h"
#include "controls/button.h"
#include "paint/fitting_boxes.h"
#include "panels/hand_marks.h"
#include "panels/time_slider.h"
#include "tree/box_names.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>

/* A press that moves less than this, in scaled pixels, is a click. */
#define CLICK_SLOP 4

/* What one event acts on. */
struct mouse {
    struct viewer *viewer;
    struct interaction *state;
    float scale;
};

static bool over(const struct mouse *mouse, struct rect rect)
{
    return rect_holds(rect, mouse->viewer->pointer[0], mouse->viewer->pointer[1]);
}

static void scrub(const struct mouse *mouse)
{
    struct slider slider = {board_timeline(&mouse->viewer->board), mouse->state->targets.bar.slider,
                            mouse->state->slider_top};
    bool is_click = mouse->state->drag == DRAG_TIMELINE_UNDECIDED;
    uint64_t placed = slider_step_at(&slider, mouse->viewer->pointer[0], mouse->scale, is_click);
    command_run_formatted(mouse->viewer, "placed", "%" PRIu64, placed);
}

/* Runs `drag` or `zoom-box`. */
static void stroke(struct viewer *viewer, const char *command, const float from[2], double dx,
                   double dy)
{
    command_run_formatted(viewer, command, "%.9g,%.9g,%.17g,%.17g", from[0], from[1], dx, dy);
}

static void centre_from_map(const struct mouse *mouse)
{
    struct viewer *viewer = mouse->viewer;
    struct projection now = board_projection(&viewer->board, 0);
    const float middle[2] = {(now.frame.x0 + now.frame.x1) / 2, (now.frame.y0 + now.frame.y1) / 2};
    fixed place[2];
    double x;
    double y;
    projection_unproject(&mouse->state->targets.minimap, viewer->pointer[0], viewer->pointer[1],
                         place);
    projection_point(&now, place, &x, &y);
    stroke(viewer, "drag", middle, middle[0] - x, middle[1] - y);
}

/* Returns whether there was a box to drop the next piece in, large enough or not. */
static bool drop_piece(const struct mouse *mouse)
{
    struct viewer *viewer = mouse->viewer;
    const struct hand *hand = &viewer->stage.hand;
    struct scene scene = board_scene(&viewer->board, viewer->board.screen, true);
    uint64_t n = timeline_next_piece(&viewer->board.panes[0].timeline);
    if (viewer->stage.stepping != STEPPING_BY_HAND || !n ||
        interaction_covers(mouse->state, viewer->pointer))
        return false;
    struct part box = fitting_box_at(&scene, n, viewer->pointer, HAND_REACH * mouse->scale);
    struct move move = {.n = n};
    if (!box.kind || !box_names_to_move(scene.tree, box.box_name, &move))
        return false;
    char name[MOVE_TEXT];
    command_run_formatted(viewer, "move", "%s%s%s", move_format_box(name, &move),
                          hand->turn ? ",turn" : "", hand->recut ? ",recut" : "");
    return true;
}

/* A double click flies to what it hit, unless that is too small to have been meant, or is already
 * as large as the flight would make it. Then it goes to the smallest pieces nearby. */
static bool is_worth_a_look(const struct mouse *mouse)
{
    const struct selection *selection = &mouse->viewer->stage.selection;
    struct projection now = board_projection(&mouse->viewer->board, selection->pane);
    double width = fixed_to_double(region_width(&selection->part.region)) * now.scale;
    double zoom = projection_focusing(&now, &selection->part.region, FOCUS_SHARE).zoom;
    return width > 2 * CLICK_SLOP * mouse->scale && zoom > 1.01 * now.camera.zoom;
}

static void click(const struct mouse *mouse, int clicks)
{
    struct viewer *viewer = mouse->viewer;
    const struct selection *selection = &viewer->stage.selection;
    if (!mouse->state->drags_box && !selection->awaits_swap && drop_piece(mouse))
        return;
    bool may_swap = selection->part.kind == PART_PIECE && selection->pane == 0;
    if (mouse->state->shift && may_swap && !selection->awaits_swap)
        command_run_by_hand(viewer, "card", "swap");
    command_run_by_hand(viewer, "inspect", "here");
    if (clicks != 2 || mouse->state->drags_box || !selection->part.kind)
        return;
    if (is_worth_a_look(mouse)) {
        command_run_by_hand(viewer, "show", "inspected");
    } else {
        command_run_by_hand(viewer, "inspect", "off");
        command_run_by_hand(viewer, "seek", NULL);
    }
}

static void point_in_field(const struct mouse *mouse, bool extends)
{
    struct focus *focus = &mouse->state->focus;
    /* A card may have shrunk, and the height of its field tells by how much. */
    float scale = rect_height(focus->rect) / BUTTON_HEIGHT;
    float x = mouse->viewer->pointer[0] - focus->rect.x0 - FIELD_PAD * scale;
    field_point_at(&focus->field, x / (PANEL_TEXT * scale), extends);
}

static void press_field(const struct mouse *mouse, int clicks)
{
    point_in_field(mouse, mouse->state->shift);
    if (clicks > 1)
        field_edit(&mouse->state->focus.field, clicks == 2 ? FIELD_SELECT_WORD : FIELD_SELECT_ALL,
                   false);
    else
        mouse->state->drag = DRAG_TEXT;
}

/* Returns whether the press was for a control, or served to close a menu. */
static bool press_control(const struct mouse *mouse, int button, int clicks)
{
    struct viewer *viewer = mouse->viewer;
    struct focus *focus = &mouse->state->focus;
    const struct hotspot *spot = hotspots_at(&mouse->state->hotspots, viewer->pointer);
    enum menu menu = viewer->panels.menu;
    bool is_field = spot && spot->role == ROLE_FIELD;
    /* Where a dialog has only one field, that keeps the keyboard. */
    bool stays = !is_field && focus_is_in_field(focus) && menu != MENU_EXPORT;
    if (stays)
        focus->by_keys = false;
    else
        focus_take(focus, viewer, is_field ? spot : NULL, false);
    if (is_field)
        press_field(mouse, clicks);
    else if (!spot || button == SDL_BUTTON_LEFT)
        hotspot_press(spot, viewer);
    return spot || menu != MENU_NONE;
}

static void press(const struct mouse *mouse, int button, int clicks)
{
    const struct targets *targets = &mouse->state->targets;
    struct viewer *viewer = mouse->viewer;
    if (button == SDL_BUTTON_X1 || button == SDL_BUTTON_X2) {
        command_run_by_hand(viewer, button == SDL_BUTTON_X1 ? "back" : "forward", NULL);
    } else if (viewer->panels.help) {
        command_run_by_hand(viewer, "help", NULL);
    } else if (press_control(mouse, button, clicks)) {
        return;
    } else if (over(mouse, rect_grown(targets->bar.slider, SLIDER_REACH * mouse->scale))) {
        mouse->state->drag = DRAG_TIMELINE_UNDECIDED;
        memcpy(mouse->state->pressed, viewer->pointer, sizeof mouse->state->pressed);
        scrub(mouse);
    } else if (over(mouse, targets->queue)) {
        command_run_by_hand(viewer, "hand", "on");
        mouse->state->drag = DRAG_PIECE;
    } else if (over(mouse, targets->minimap.frame)) {
        mouse->state->drag = DRAG_MINIMAP;
        centre_from_map(mouse);
    } else if (!interaction_covers(mouse->state, viewer->pointer)) {
        /* A drag by nothing holds the picture still, for whatever the press turns out to be. */
        stroke(viewer, "drag", viewer->pointer, 0, 0);
        mouse->state->drag = DRAG_UNDECIDED;
        mouse->state->drags_box = button == SDL_BUTTON_RIGHT || mouse->state->shift;
        mouse->state->began[0] = mouse->state->pressed[0] = viewer->pointer[0];
        mouse->state->began[1] = mouse->state->pressed[1] = viewer->pointer[1];
    }
}

static void move(const struct mouse *mouse)
{
    struct viewer *viewer = mouse->viewer;
    float dx = viewer->pointer[0] - mouse->state->pressed[0];
    float dy = viewer->pointer[1] - mouse->state->pressed[1];
    bool has_moved = hypotf(dx, dy) > CLICK_SLOP * mouse->scale;
    if (mouse->state->drag == DRAG_UNDECIDED && has_moved)
        mouse->state->drag = mouse->state->drags_box ? DRAG_BOX : DRAG_PAN;
    if (mouse->state->drag == DRAG_TIMELINE_UNDECIDED && has_moved)
        mouse->state->drag = DRAG_TIMELINE;
    if (mouse->state->drag == DRAG_PAN) {
        stroke(viewer, "drag", mouse->state->began, dx, dy);
        mouse->state->pressed[0] = viewer->pointer[0];
        mouse->state->pressed[1] = viewer->pointer[1];
    } else if (mouse->state->drag == DRAG_TIMELINE) {
        scrub(mouse);
    } else if (mouse->state->drag == DRAG_MINIMAP) {
        centre_from_map(mouse);
    } else if (mouse->state->drag == DRAG_TEXT) {
        point_in_field(mouse, true);
    }
}

static void release(const struct mouse *mouse, int clicks)
{
    const float *from = mouse->state->began;
    const float *to = mouse->viewer->pointer;
    if (mouse->state->drag == DRAG_UNDECIDED)
        click(mouse, clicks);
    else if (mouse->state->drag == DRAG_BOX)
        stroke(mouse->viewer, "zoom-box", from, to[0] - from[0], to[1] - from[1]);
    else if (mouse->state->drag == DRAG_PIECE)
        drop_piece(mouse);
    mouse->state->drag = DRAG_NONE;
}

static void roll(struct viewer *viewer, float clicks, bool plain)
{
    enum menu menu = viewer->panels.menu;
    if (clicks == 0 || menu == MENU_EXPORT || step_film_is_on(&viewer->step_film))
        return;
    if (menu == MENU_OPEN || menu == MENU_SAVE)
        command_run_by_hand(viewer, "browse", clicks < 0 ? "+" : "-");
    else
        command_run_formatted(viewer, plain ? "magnify" : "seek", "%.17g",
                              pow(WHEEL_FACTOR, fmaxf(-50, fminf(50, clicks))));
}

static void point_at(struct viewer *viewer, const struct display *display, int x, int y)
{
    viewer_point_at(viewer, (float[]){(float)x * display->density, (float)y * display->density});
}

void mouse_handle(struct viewer *viewer, struct interaction *interaction,
                  const struct display *display, const SDL_Event *event)
{
    const struct mouse *mouse =
        &(struct mouse){viewer, interaction, viewer->board.screen.interface};
    switch (event->type) {
    case SDL_MOUSEMOTION:
        point_at(viewer, display, event->motion.x, event->motion.y);
        interaction->hovering = true;
        move(mouse);
        break;
    case SDL_MOUSEBUTTONDOWN:
        point_at(viewer, display, event->button.x, event->button.y);
        interaction->by_touch = event->button.which == SDL_TOUCH_MOUSEID;
        press(mouse, event->button.button, event->button.clicks);
        break;
    case SDL_MOUSEBUTTONUP:
        release(mouse, event->button.clicks);
        break;
    case SDL_MOUSEWHEEL:
        /* Some window managers keep Alt and the wheel for themselves. */
        roll(viewer, event->wheel.preciseY, interaction->alt || interaction->shift);
        break;
    case SDL_KEYDOWN:
    case SDL_KEYUP:
        /* From the events, since SDL's own state is ahead of a queue that is being worked off. */
        interaction->shift = event->key.keysym.mod & KMOD_SHIFT;
        interaction->alt = event->key.keysym.mod & KMOD_ALT;
        interaction->hovering = false;
        return;
    case SDL_WINDOWEVENT:
        if (event->window.event == SDL_WINDOWEVENT_LEAVE)
            viewer_point_at(viewer, NULL);
        if (event->window.event == SDL_WINDOWEVENT_ENTER)
            interaction->hovering = false;
        return;
    default:
        return;
    }
    viewer_set_changed(viewer, true);
}
