#include "window/window.h"

#include "base/clock.h"
#include "base/memory.h"
#include "commands/commands.h"
#include "commands/viewer_loop.h"
#include "controls/overlays.h"
#include "figure/compose.h"
#include "panels/plot.h"
#include "show/live_scene.h"
#include "window/keyboard.h"
#include "window/mouse.h"

#include <math.h>
#include <stdlib.h>

#define FRAME_SECONDS (1.0 / 60)

/* While only the engine's progress changes, frames make way for it. */
#define PROGRESS_FRAME_SECONDS 0.1
#define DRAIN_SECONDS 0.008
#define REMAKE_SECONDS 0.05

/* After a stall, time moves on by no more than this. */
#define STEP_SECONDS_MOST 0.25

/* A window for a page in print has its shape, within this size. */
#define PAGE_WINDOW_WIDTH 1280
#define PAGE_WINDOW_HEIGHT 900

/* Up to this size, the interface has its usual one. */
#define USUAL_WIDTH 1280
#define USUAL_HEIGHT 720

/* At most one such event is ever waiting. */
static void wake(void *context)
{
    struct window *window = context;
    if (!atomic_exchange(&window->wake_pending, true))
        SDL_PushEvent(&(SDL_Event){.type = SDL_USEREVENT});
}

/* A large window is most likely on a projector, so its interface is larger too. */
static float enlargement(const struct window *window)
{
    const struct display *display = &window->display;
    if (window->viewer.panels.interface > 0)
        return (float)window->viewer.panels.interface;
    float times_usual =
        fminf((float)display->width / USUAL_WIDTH, (float)display->height / USUAL_HEIGHT) /
        display->scale;
    return fmaxf(1, floorf(4 * times_usual) / 4);
}

static float interface_scale(const struct window *window)
{
    return window->display.scale * enlargement(window);
}

static float covered_height(const struct window *window)
{
    return window->viewer.panels.hidden ? 0 : roundf(interface_scale(window) * PANEL_BAR_HEIGHT);
}

static float docked_width(const struct window *window)
{
    const struct panel_switches *panels = &window->viewer.panels;
    float wanted = interface_scale(window) * (PLOT_WIDTH + 2 * PANEL_MARGIN);
    return !panels->hidden && panels->plot ? roundf(fminf(wanted, (float)window->display.width / 2))
                                           : 0;
}

/* Unless the user has chosen a size for exports, they are what the window shows. */
static void take_size(struct window *window, bool for_page)
{
    struct viewer *viewer = &window->viewer;
    const struct display *display = &window->display;
    struct device screen = {
        .width = (float)display->width,
        .height = (float)display->height,
        .point = interface_scale(window) * 96 / 72,
        .enlargement = enlargement(window),
        .grain = 1,
        .covered = covered_height(window),
        .docked = docked_width(window),
        .interface = interface_scale(window),
        .raster = true,
    };
    board_set_screen(&viewer->board, screen);
    struct page page = {fmax(PAGE_MIN_PIXELS, display->width),
                        fmax(PAGE_MIN_PIXELS, display->height), PAGE_PIXELS,
                        screen.interface == 1 ? 0 : roundf(96 * screen.interface)};
    board_set_window_page(&viewer->board, page, for_page);
    viewer_set_changed(viewer, true);
}

void window_init(struct window *window)
{
    /* The packer gets going before the window opens, and until then there is nobody to wake. */
    *window = (struct window){.wake_pending = true, .frame_seconds = FRAME_SECONDS};
    viewer_init(&window->viewer, (struct waker){wake, window});
    system_keep_freed_memory();
}

bool window_open(struct window *window, enum renderer renderer, bool sized, struct error *error)
{
    struct viewer *viewer = &window->viewer;
    struct device page = viewer->board.screen;
    if (page.print) {
        board_own_page(&viewer->board, true);
        float factor = fminf(PAGE_WINDOW_WIDTH / page.width, PAGE_WINDOW_HEIGHT / page.height);
        page.width = fmaxf(PAGE_WINDOW_WIDTH / 2.0F, page.width * factor);
        page.height = fmaxf(PAGE_WINDOW_HEIGHT / 2.0F, page.height * factor);
    }
    if (!display_open(&window->display, (int)page.width, (int)page.height, !sized || page.print,
                      renderer, error))
        return false;

    take_size(window, !sized);
    SDL_StartTextInput();
    if (!timeline_tick(board_timeline(&viewer->board), 0, DRAIN_SECONDS, &(bool){false}, error))
        return false;
    window_draw(window);
    return true;
}

void window_destroy(struct window *window)
{
    /* The viewer goes first, since its threads wake the window. */
    viewer_destroy(&window->viewer);
    display_close(&window->display);
    picture_destroy(&window->picture);
    prompt_destroy(&window->interaction.prompt);
    hotspots_destroy(&window->interaction.hotspots);
}

void window_draw(struct window *window)
{
    struct viewer *viewer = &window->viewer;
    viewer_set_changed(viewer, false);
    if (!display_is_visible(&window->display))
        return;
    struct live_scene live;
    live_scene_make(&live, &viewer->stage, viewer->board.screen);
    struct style opaque = *live.scene.style;
    opaque.transparent = false;
    live.scene.style = &opaque;
    if (window->avoids_motion)
        live.scene.settling = 0;
    compose(&window->picture, &live.scene);
    window->notice_showing =
        overlays_draw(&window->picture, &live.scene, viewer, &window->interaction);
    display_show(&window->display, &window->picture);
}

/* What commands have left for the window to do. */
static void serve_viewer(struct window *window)
{
    struct viewer *viewer = &window->viewer;
    struct window_requests requests = viewer_take_requests(viewer);
    if (requests.clipboard)
        display_copy(requests.clipboard, requests.copied, &viewer->notice);
    if (requests.prompt)
        prompt_open(&window->interaction.prompt, requests.prompt);
    free(requests.clipboard);
    free(requests.prompt);
    if (viewer->panels.fullscreen != window->fullscreen)
        display_set_fullscreen(&window->display, viewer->panels.fullscreen);
    window->fullscreen = viewer->panels.fullscreen;
    const struct device *screen = &viewer->board.screen;
    if (screen->covered != covered_height(window) || screen->docked != docked_width(window) ||
        screen->interface != interface_scale(window))
        take_size(window, screen->interface != interface_scale(window));
}

/* Returns whether a person did it. */
static bool handle(struct window *window, const SDL_Event *event)
{
    struct viewer *viewer = &window->viewer;
    if (event->type == SDL_USEREVENT)
        return false;
    if (event->type == SDL_QUIT) {
        viewer_quit(viewer);
    } else if (event->type == SDL_DROPFILE) {
        command_run_by_hand(viewer, "open", event->drop.file);
        SDL_free(event->drop.file);
    } else if (event->type == SDL_DROPTEXT) {
        SDL_free(event->drop.file);
    } else if (event->type == SDL_WINDOWEVENT) {
        if (display_measure(&window->display))
            take_size(window, true);
        viewer_set_changed(viewer, true);
    }
    keyboard_handle(viewer, &window->interaction, event);
    mouse_handle(viewer, &window->interaction, &window->display, event);
    serve_viewer(window);
    return true;
}

/* A recording has a frame for every change of the picture, and none while it is still. */
static void record(struct viewer *viewer)
{
    struct live_scene live;
    live_scene_make(&live, &viewer->stage, viewer->recording.device);
    if (!viewer_is_moving(viewer) && recording_is_still(&viewer->recording, &live.scene))
        return;
    struct error error;
    if (!recording_add(&viewer->recording, &viewer->board, &live.scene, &error))
        viewer_fail(viewer, &error);
}

static double frame_interval(const struct window *window)
{
    return window->viewer.recording.film ? 1.0 / RECORDING_RATE : window->frame_seconds;
}

static void take_events(struct window *window)
{
    SDL_Event event;
    while (SDL_PollEvent(&event))
        if (handle(window, &event))
            window->frame_due = fmin(window->frame_due, window->frame_at + frame_interval(window));
    window->wake_pending = false;
}

static void move_on(struct window *window, double seconds)
{
    struct viewer *viewer = &window->viewer;
    viewer_tick(viewer, seconds, DRAIN_SECONDS);
    if (window->avoids_motion && board_land(&viewer->board))
        viewer_set_changed(viewer, true);
    serve_viewer(window);
}

void window_work(struct window *window)
{
    take_events(window);
    move_on(window, 0);
}

/* A packing that is made again within a moment is never drawn half made. */
static bool holds_frame(struct window *window, double now)
{
    const struct board *board = &window->viewer.board;
    if (board->packing != window->packing)
        window->hold_until = now + REMAKE_SECONDS;
    window->packing = board->packing;
    return board_is_behind(board) && now < window->hold_until;
}

void window_frame(struct window *window)
{
    struct viewer *viewer = &window->viewer;
    take_events(window);
    bool recording = viewer->recording.film;
    double now = system_seconds();
    double interval = frame_interval(window);
    bool due = now >= window->frame_due;
    /* A film's time is its frames', however long they take to write. */
    double seconds = recording ? interval : fmin(now - window->frame_at, STEP_SECONDS_MOST);
    move_on(window, due && window->was_moving ? seconds : 0);
    if (window->notice_showing && now >= notice_end(&viewer->notice))
        viewer_set_changed(viewer, true);
    if (!due || viewer->quitting)
        return;
    if (holds_frame(window, now)) {
        window->frame_due = now + interval / 2;
        return;
    }
    window->was_moving = viewer_is_moving(viewer);
    if (!viewer->changed && !window->was_moving)
        return;

    if (viewer->changed)
        window_draw(window);
    if (viewer->recording.film)
        record(viewer);
    window->frame_at = now;
    bool only_packing = !window->was_moving &&
                        (board_is_behind(&viewer->board) || hand_is_moving(&viewer->stage.hand));
    window->frame_due = only_packing ? system_seconds() + PROGRESS_FRAME_SECONDS : now + interval;
}

double window_next_frame(const struct window *window)
{
    const struct viewer *viewer = &window->viewer;
    if (viewer->changed || viewer_is_moving(viewer))
        return window->frame_due;
    if (window->notice_showing)
        return notice_end(&viewer->notice);
    return INFINITY;
}

/* Sleeps until an event comes, or the next frame could differ from the last. */
static void await_frame(const struct window *window)
{
    double until = window_next_frame(window);
    if (isinf(until))
        SDL_WaitEvent(NULL);
    else
        SDL_WaitEventTimeout(NULL, (int)ceil(1000 * fmax(0, until - system_seconds())));
}

bool window_run(struct window *window, struct error *error)
{
    if (!display_finish(&window->display, error))
        return false;
    viewer_set_changed(&window->viewer, true);
    window->frame_at = window->frame_due = system_seconds();
    while (!window->viewer.quitting) {
        await_frame(window);
        window_frame(window);
    }
    return viewer_finish(&window->viewer, error);
}
