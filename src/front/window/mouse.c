#include "window/mouse.h"

#include "commands/commands.h"
#include "figure/drawn_part.h"
#include "paint/holding.h"
#include "panels/hand_marks.h"
#include "panels/track.h"
#include "tree/box_names.h"

#include <inttypes.h>
#include <math.h>
#include <stdio.h>

/* For one click of the wheel. A touchpad's fractions of a click are powers of it. */
#define WHEEL_FACTOR 1.5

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
    struct track track = {&mouse->viewer->pane.timeline, mouse->state->targets.bar.track,
                          mouse->state->track_top};
    char count[32];
    snprintf(count, sizeof count, "%" PRIu64,
             track_step_at(&track, mouse->viewer->pointer[0], mouse->scale));
    command_run_by_hand(mouse->viewer, "placed", count);
}

static void centre_from_map(const struct mouse *mouse)
{
    struct viewer *viewer = mouse->viewer;
    struct camera camera = pane_projection(&viewer->pane).camera;
    projection_unproject(&mouse->state->targets.minimap, viewer->pointer[0], viewer->pointer[1],
                         camera.centre);
    pane_move(&viewer->pane, &camera);
}

static void zoom_to_box(const struct mouse *mouse)
{
    struct viewer *viewer = mouse->viewer;
    struct projection projection;
    struct pane *pane = pane_camera_at(&viewer->pane, mouse->state->began, &projection);
    fixed a[2], b[2];
    projection_unproject(&projection, mouse->state->pressed[0], mouse->state->pressed[1], a);
    projection_unproject(&projection, viewer->pointer[0], viewer->pointer[1], b);
    struct region box = {{fixed_min(a[0], b[0]), fixed_min(a[1], b[1])},
                         {fixed_max(a[0], b[0]), fixed_max(a[1], b[1])}};
    struct camera camera = projection_framing(&projection, &box, 1);
    pane_fly(pane, &camera);
}

/* Returns whether there was a piece to swap it with. */
static bool swap_with_inspected(const struct mouse *mouse, const struct scene *scene,
                                const struct part *part)
{
    struct interaction *state = mouse->state;
    if (!state->inspecting || state->inspects_second || scene->is_second)
        return false;
    struct part before = drawn_part_at(scene, state->inspected);
    if (part->kind != PART_PIECE || before.kind != PART_PIECE || part->n == before.n)
        return false;
    char pair[48];
    snprintf(pair, sizeof pair, "%" PRIu64 ",%" PRIu64, before.n, part->n);
    state->inspecting = false;
    notice_say(&mouse->viewer->notice, "Swapped %" PRIu64 " and %" PRIu64, before.n, part->n);
    command_run_by_hand(mouse->viewer, "swap", pair);
    return true;
}

/* A second packing that shares the first one's camera is reached through that. */
static void fly_to_part(struct pane *pane, const struct scene *scene, const struct part *part)
{
    struct projection projection = scene_projection(scene);
    struct camera camera = projection_focusing(&projection, &part->region, 1.0 / 3);
    if (scene->is_second && !problem_same_container(scene->problem, pane->timeline.problem))
        pane->view.link = LINK_OFF;
    pane_fly(scene->is_second && pane_unlinked(pane) ? pane_unlinked(pane) : pane, &camera);
}

/* Returns whether there was a box to drop the next piece in, large enough or not. */
static bool drop_piece(const struct mouse *mouse)
{
    struct viewer *viewer = mouse->viewer;
    const struct hand *hand = &viewer->hand;
    struct scene scene = pane_scene(&viewer->pane, viewer->pane.screen, true);
    uint64_t n = hand_next_piece(&viewer->pane.timeline);
    if (!hand->on || !n || interaction_covers(mouse->state, viewer->pointer))
        return false;
    struct part box = holding_box_at(&scene, n, viewer->pointer, HAND_REACH * mouse->scale);
    struct move move = {.n = n};
    if (!box.kind || !box_names_to_move(scene.tree, box.box_name, &move))
        return false;
    char name[MOVE_TEXT];
    char argument[2 * MOVE_TEXT];
    snprintf(argument, sizeof argument, "%s%s%s", move_format_box(name, &move),
             hand->turn ? ",turn" : "", hand->recut ? ",recut" : "");
    mouse->state->inspecting = false;
    command_run_by_hand(viewer, "move", argument);
    return true;
}

static void click(const struct mouse *mouse, int clicks)
{
    struct viewer *viewer = mouse->viewer;
    if (!mouse->state->drags_box && drop_piece(mouse))
        return;
    struct scene first = pane_scene(&viewer->pane, viewer->pane.screen, true);
    const struct scene *scene = drawn_scene_at(&first, viewer->pointer);
    struct part part = drawn_part_under(scene, viewer->pointer);
    if (mouse->state->drags_box && swap_with_inspected(mouse, scene, &part))
        return;
    struct projection projection = scene_projection(scene);
    projection_unproject(&projection, viewer->pointer[0], viewer->pointer[1],
                         mouse->state->inspected);
    mouse->state->inspecting = part.kind;
    mouse->state->inspects_second = scene->is_second;
    if (clicks == 2 && part.kind)
        fly_to_part(&viewer->pane, scene, &part);
}

/* Returns whether the press was for a control, or served to close a menu. */
static bool press_control(const struct mouse *mouse, int button)
{
    struct viewer *viewer = mouse->viewer;
    const struct hotspot *spot = hotspots_at(&mouse->state->hotspots, viewer->pointer);
    bool had_menu = viewer->panels.menu != MENU_NONE;
    if (had_menu && !(spot && spot->keeps_menu))
        command_run_by_hand(viewer, "menu", "off");
    if (spot && spot->command && button == SDL_BUTTON_LEFT)
        command_run_by_hand(viewer, spot->command, spot->argument);
    return spot || had_menu;
}

static void press(const struct mouse *mouse, int button)
{
    const struct targets *targets = &mouse->state->targets;
    struct viewer *viewer = mouse->viewer;
    if (button == SDL_BUTTON_X1 || button == SDL_BUTTON_X2) {
        command_run_by_hand(viewer, button == SDL_BUTTON_X1 ? "back" : "forward", NULL);
    } else if (viewer->panels.help) {
        command_run_by_hand(viewer, "help", NULL);
    } else if (press_control(mouse, button)) {
        return;
    } else if (over(mouse, rect_grown(targets->bar.track, TRACK_REACH * mouse->scale))) {
        mouse->state->drag = DRAG_TIMELINE;
        scrub(mouse);
    } else if (over(mouse, targets->queue)) {
        command_run_by_hand(viewer, "hand", "on");
        mouse->state->drag = DRAG_PIECE;
    } else if (over(mouse, targets->minimap.frame)) {
        viewer_take_over(viewer);
        mouse->state->drag = DRAG_MINIMAP;
        centre_from_map(mouse);
    } else if (!interaction_covers(mouse->state, viewer->pointer)) {
        viewer_take_over(viewer);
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
    if (mouse->state->drag == DRAG_UNDECIDED && hypotf(dx, dy) > CLICK_SLOP * mouse->scale)
        mouse->state->drag = mouse->state->drags_box ? DRAG_BOX : DRAG_PAN;
    if (mouse->state->drag == DRAG_PAN) {
        struct projection projection;
        struct pane *pane = pane_camera_at(&viewer->pane, mouse->state->began, &projection);
        struct camera camera = projection_panned(&projection, dx, dy);
        pane_move(pane, &camera);
        mouse->state->pressed[0] = viewer->pointer[0];
        mouse->state->pressed[1] = viewer->pointer[1];
    } else if (mouse->state->drag == DRAG_TIMELINE) {
        scrub(mouse);
    } else if (mouse->state->drag == DRAG_MINIMAP) {
        centre_from_map(mouse);
    }
}

static void release(const struct mouse *mouse, int clicks)
{
    if (mouse->state->drag == DRAG_UNDECIDED)
        click(mouse, clicks);
    else if (mouse->state->drag == DRAG_BOX)
        zoom_to_box(mouse);
    else if (mouse->state->drag == DRAG_PIECE)
        drop_piece(mouse);
    mouse->state->drag = DRAG_NONE;
}

static void roll(const struct mouse *mouse, float clicks)
{
    if (mouse->viewer->panels.menu == MENU_OPEN && clicks != 0) {
        command_run_by_hand(mouse->viewer, "browse", clicks < 0 ? "+" : "-");
        return;
    }
    char factor[32];
    snprintf(factor, sizeof factor, "%.17g", pow(WHEEL_FACTOR, fmaxf(-50, fminf(50, clicks))));
    if (clicks != 0)
        command_run_by_hand(mouse->viewer, "magnify", factor);
}

static void point_at(struct viewer *viewer, const struct display *display, int x, int y)
{
    viewer->pointer[0] = (float)x * display->density;
    viewer->pointer[1] = (float)y * display->density;
    viewer->has_pointer = true;
}

void mouse_handle(struct viewer *viewer, struct interaction *interaction,
                  const struct display *display, const SDL_Event *event)
{
    const struct mouse *mouse = &(struct mouse){viewer, interaction, viewer->pane.screen.interface};
    switch (event->type) {
    case SDL_MOUSEMOTION:
        point_at(viewer, display, event->motion.x, event->motion.y);
        interaction->hovering = true;
        move(mouse);
        break;
    case SDL_MOUSEBUTTONDOWN:
        point_at(viewer, display, event->button.x, event->button.y);
        press(mouse, event->button.button);
        break;
    case SDL_MOUSEBUTTONUP:
        release(mouse, event->button.clicks);
        break;
    case SDL_MOUSEWHEEL:
        roll(mouse, event->wheel.preciseY);
        break;
    case SDL_KEYDOWN:
    case SDL_KEYUP:
        /* From the events, since SDL's own state is ahead of a queue that is being worked off. */
        interaction->shift = event->key.keysym.mod & KMOD_SHIFT;
        interaction->hovering = false;
        return;
    case SDL_WINDOWEVENT:
        if (event->window.event == SDL_WINDOWEVENT_LEAVE)
            viewer->has_pointer = false;
        if (event->window.event == SDL_WINDOWEVENT_ENTER)
            interaction->hovering = false;
        return;
    default:
        return;
    }
    viewer->changed = true;
}
