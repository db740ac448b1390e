#include "browser/browser.h"

#include "base/clock.h"
#include "browser/address.h"
#include "browser/host.h"
#include "browser/touch.h"
#include "commands/commands.h"
#include "commands/link.h"
#include "commands/window_commands.h"
#include "controls/keys.h"
#include "window/keyboard.h"
#include "window/window.h"

#include <math.h>
#include <stdlib.h>
#include <unistd.h>

/* The build puts the sample lists here, and the page adds the files that it is given. */
#define FOLDER "/lists"

static struct window window;
static struct address address;
static struct touch touch;

/* Until a link does something that takes time, its camera is at once where it is sent. */
static bool link_is_arriving;
static double announced_notice_time;

static void refuse_link(struct error *error)
{
    error_prefix(error, "This link cannot be shown");
    host_warn(error->message);
}

/* For somebody who wants less motion, it waits at the picture that the desktop draws by default. */
static void start_show(struct viewer *viewer)
{
    struct error unused;
    stage_set_narrates(&viewer->stage, true);
    if (!host_wants_less_motion() && timeline_go(board_timeline(&viewer->board), 0, &unused) &&
        viewer_set_view(viewer, "colour", "view", &unused))
        stage_start_show(&viewer->stage);
}

void browser_follow(const char *link)
{
    struct viewer *viewer = &window.viewer;
    struct error error;
    window.interaction.prompt.open = false;
    address_await_link(&address);
    link_is_arriving = true;
    if (!link_follow(viewer, link, &error))
        refuse_link(&error);
    else if (!script_has_more(&viewer->script))
        start_show(viewer);
}

static int watch_event(void *context, SDL_Event *event)
{
    (void)context;
    touch_handle(&touch, &window, event);
    return 0;
}

bool browser_start(const char *link)
{
    struct error error;
    window_init(&window);
    /* The browser paces the frames. */
    window.frame_seconds = 0;
    if (chdir(FOLDER) != 0) {
        host_warn("This site was built without its sample lists.");
        return false;
    }
    browser_follow(link);
    if (!window_open(&window, RENDERER_GL, false, &error)) {
        host_warn(error.message);
        return false;
    }
    SDL_AddEventWatch(watch_event, NULL);
    viewer_set_changed(&window.viewer, true);
    return true;
}

/* A script that fails at the start would end the desktop's program. A page goes on. */
static void watch_link(struct viewer *viewer)
{
    struct error error;
    if (link_is_arriving && !link_check_reach(viewer, &error))
        refuse_link(&error);
    if (viewer_recover(viewer, &error))
        refuse_link(&error);
    if (viewer->board.attended)
        link_is_arriving = false;
}

static bool takes_time(const struct viewer *viewer)
{
    return viewer->script.waiting > 0 || viewer->stage.director.shot != SHOT_NONE ||
           tour_is_on(&viewer->stage.tour);
}

void browser_work(bool draws)
{
    static bool link_has_paused;
    struct viewer *viewer = &window.viewer;
    link_has_paused = link_is_arriving && (link_has_paused || takes_time(viewer));
    window.avoids_motion = host_wants_less_motion() || (link_is_arriving && !link_has_paused);
    if (draws)
        window_frame(&window);
    else
        window_work(&window);
    watch_link(viewer);
    if (viewer->notice.time != announced_notice_time)
        host_announce(viewer->notice.text);
    announced_notice_time = viewer->notice.time;
    address_follow(&address, viewer);
    host_set_busy(!viewer_is_at_rest(viewer) || address_is_behind(&address));
}

bool browser_has_work(void)
{
    return window.wake_pending;
}

double browser_frame_delay(void)
{
    double until = fmin(window_next_frame(&window), address_next_change(&address));
    return fmax(0, until - system_seconds());
}

void browser_resized(void)
{
    SDL_PushEvent(&(SDL_Event){.window = {SDL_WINDOWEVENT, .event = SDL_WINDOWEVENT_EXPOSED}});
}

void browser_fullscreen_changed(bool on)
{
    window.fullscreen = on;
    panels_note_fullscreen(&window.viewer.panels, on);
    viewer_set_changed(&window.viewer, true);
}

void browser_open(const char *name)
{
    command_run_by_hand(&window.viewer, "menu", "off");
    command_run_by_hand(&window.viewer, "open", name);
}

void browser_notify(const char *text)
{
    /* An export that has just ended gives its own notice first. */
    window_work(&window);
    notice_say(&window.viewer.notice, "%s", text);
    viewer_set_changed(&window.viewer, true);
}

bool browser_is_typing(void)
{
    return keyboard_is_typing(&window.viewer, &window.interaction);
}

void browser_paste(const char *text)
{
    keyboard_paste(&window.viewer, &window.interaction, text);
}

bool browser_has_shortcut(int character)
{
    return keys_for_code(character, KMOD_CTRL) != NULL;
}
