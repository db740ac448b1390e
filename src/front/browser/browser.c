#include "browser/browser.h"

#include "backend/gl.h"
#include "base/clock.h"
#include "base/memory.h"
#include "browser/address.h"
#include "browser/description.h"
#include "browser/host.h"
#include "browser/spoken_words.h"
#include "browser/touch.h"
#include "commands/commands.h"
#include "commands/link.h"
#include "commands/window_commands.h"
#include "controls/keys.h"
#include "window/keyboard.h"
#include "window/mouse.h"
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

static void announce_notice(const struct notice *notice)
{
    if (notice->time == announced_notice_time)
        return;
    announced_notice_time = notice->time;
    char *words = spoken_text(notice->text);
    host_announce(words);
    free(words);
}

static void draw_frame(void)
{
    double before = window.frame_at;
    window_frame(&window);
    if (window.frame_at == before)
        return;
    char *json = description_json(&window);
    host_describe(json);
    free(json);
}

void browser_work(bool draws)
{
    static bool link_has_paused;
    struct viewer *viewer = &window.viewer;
    link_has_paused = link_is_arriving && (link_has_paused || takes_time(viewer));
    window.avoids_motion = host_wants_less_motion() || (link_is_arriving && !link_has_paused);
    if (draws)
        draw_frame();
    else
        window_work(&window);
    watch_link(viewer);
    announce_notice(&viewer->notice);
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

bool browser_restore_graphics(void)
{
    gl_free(window.display.gl);
    window.display.gl = gl_new(&(struct error){0});
    viewer_set_changed(&window.viewer, true);
    return window.display.gl;
}

/* NULL unless the index is that of a control which can take the focus. */
static const struct hotspot *control_at(int index)
{
    const struct hotspots *hotspots = &window.interaction.hotspots;
    if (index < 0 || (size_t)index >= hotspots->count)
        return NULL;
    return hotspot_takes_focus(&hotspots->spots[index]) ? &hotspots->spots[index] : NULL;
}

void browser_focus(int index)
{
    struct focus *focus = &window.interaction.focus;
    const struct hotspot *spot = control_at(index);
    focus_follow(focus, &window.viewer);
    /* A field may have been clicked, and shows by itself that it has the keyboard. */
    bool by_keys = spot && (spot->role != ROLE_FIELD || focus->by_keys);
    focus_take(focus, &window.viewer, spot, by_keys);
    viewer_set_changed(&window.viewer, true);
}

void browser_press(int index)
{
    const struct hotspot *spot = control_at(index);
    if (!spot)
        return;
    browser_focus(index);
    hotspot_press(spot, &window.viewer);
}

void browser_edit(int index, const char *text)
{
    const struct hotspot *spot = control_at(index);
    if (!spot || spot->role != ROLE_FIELD)
        return;
    char *argument = memory_format("%s %s", spot->argument, text);
    command_run_by_hand(&window.viewer, spot->command, argument);
    free(argument);
}

void browser_roll(float clicks)
{
    SDL_PushEvent(&(SDL_Event){.wheel = {SDL_MOUSEWHEEL, .preciseY = clicks}});
}

void browser_pinch(float factor)
{
    browser_roll(logf(factor) / logf(WHEEL_FACTOR));
}

bool browser_has_prompt(void)
{
    return window.interaction.prompt.open;
}

void browser_paste(const char *text)
{
    keyboard_paste(&window.viewer, &window.interaction, text);
}

bool browser_has_shortcut(int character)
{
    return keys_for_code(character, KMOD_CTRL) != NULL;
}
