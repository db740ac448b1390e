/* It listens on SDL's own connection, so its handlers run while SDL gathers events. */
#include "window/scale_watch.h"

#ifdef SQUAREPACK_WAYLAND

#include "base/memory.h"

#include <SDL_events.h>
#include <SDL_syswm.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>
#include <wayland-client.h>

/* The first version of wl_output that tells its scale. */
#define OUTPUT_VERSION 2

struct screen {
    struct screen *next;
    struct scale_watch *watch;
    struct wl_output *output;
    int32_t scale; /* 0 until it is told */
};

struct scale_watch {
    struct wl_registry *registry;
    struct screen *screens;
    int new_scale;
};

/* Unlike a listener, a dispatcher needs no function for each kind of event that it ignores. */
static int hear_output(const void *unused, void *output, uint32_t opcode,
                       const struct wl_message *message, union wl_argument *arguments)
{
    (void)unused;
    (void)opcode;
    if (strcmp(message->name, "scale") != 0)
        return 0;
    struct screen *screen = wl_output_get_user_data(output);
    if (screen->scale != 0 && screen->scale != arguments[0].i) {
        screen->watch->new_scale = arguments[0].i;
        SDL_PushEvent(
            &(SDL_Event){.window = {.type = SDL_WINDOWEVENT, .event = SDL_WINDOWEVENT_EXPOSED}});
    }
    screen->scale = arguments[0].i;
    return 0;
}

static void add_global(void *context, struct wl_registry *registry, uint32_t name,
                       const char *interface, uint32_t version)
{
    if (strcmp(interface, wl_output_interface.name) != 0 || version < OUTPUT_VERSION)
        return;
    struct scale_watch *watch = context;
    struct screen *screen = memory_new(1, sizeof *screen);
    *screen = (struct screen){
        .next = watch->screens,
        .watch = watch,
        .output = wl_registry_bind(registry, name, &wl_output_interface, OUTPUT_VERSION),
    };
    watch->screens = screen;
    wl_proxy_add_dispatcher((struct wl_proxy *)screen->output, hear_output, NULL, screen);
}

/* A screen that is unplugged just falls silent. */
static void remove_global(void *context, struct wl_registry *registry, uint32_t name)
{
    (void)context;
    (void)registry;
    (void)name;
}

static bool sdl_follows_scale(void)
{
    SDL_version linked;
    SDL_GetVersion(&linked);
    return linked.minor >= 32;
}

struct scale_watch *scale_watch_new(SDL_Window *window)
{
    static const struct wl_registry_listener listener = {add_global, remove_global};
    if (sdl_follows_scale())
        return NULL;
    SDL_SysWMinfo system;
    SDL_VERSION(&system.version);
    if (!SDL_GetWindowWMInfo(window, &system) || system.subsystem != SDL_SYSWM_WAYLAND)
        return NULL;
    struct scale_watch *watch = memory_new(1, sizeof *watch);
    watch->registry = wl_display_get_registry(system.info.wl.display);
    wl_registry_add_listener(watch->registry, &listener, watch);
    /* This finds the screens now, so that no change after the first frame is missed. */
    wl_display_roundtrip(system.info.wl.display);
    return watch;
}

void scale_watch_free(struct scale_watch *watch)
{
    if (!watch)
        return;
    while (watch->screens) {
        struct screen *screen = watch->screens;
        watch->screens = screen->next;
        wl_output_destroy(screen->output);
        free(screen);
    }
    wl_registry_destroy(watch->registry);
    free(watch);
}

int scale_watch_take_change(struct scale_watch *watch)
{
    if (!watch)
        return 0;
    int scale = watch->new_scale;
    watch->new_scale = 0;
    return scale;
}

#else

struct scale_watch *scale_watch_new(SDL_Window *window)
{
    (void)window;
    return NULL;
}

void scale_watch_free(struct scale_watch *watch)
{
    (void)watch;
}

int scale_watch_take_change(struct scale_watch *watch)
{
    (void)watch;
    return 0;
}

#endif
