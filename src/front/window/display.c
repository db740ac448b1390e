#include "window/display.h"

#include "backend/gl.h"
#include "backend/raster_window.h"
#include "base/memory.h"
#include "window/scale_watch.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#ifdef SQUAREPACK_X11
#include <X11/Xlib.h>
#endif

/* What a window manager's frame may add, which it does not tell until the window is on the screen.
 */
#define FRAME_WIDTH 16
#define FRAME_HEIGHT 64

#define DRIVERS_MOST 4

static bool driver_is(const char *name)
{
    return strcmp(SDL_GetCurrentVideoDriver(), name) == 0;
}

static bool is_set(const char *variable)
{
    const char *value = getenv(variable);
    return value && *value;
}

static void set_hints(void)
{
    SDL_SetHint(SDL_HINT_VIDEO_ALLOW_SCREENSAVER, "1");
    SDL_SetHint(SDL_HINT_VIDEO_X11_NET_WM_BYPASS_COMPOSITOR, "0");
    SDL_SetHint(SDL_HINT_NO_SIGNAL_HANDLERS, "1");
    SDL_SetHint(SDL_HINT_MOUSE_FOCUS_CLICKTHROUGH, "1");
    SDL_SetHint(SDL_HINT_APP_NAME, "squarepack");
}

/* 0 unless the text is a number that is a sensible multiple of `unit`. */
static float scale_from(const char *text, float unit)
{
    float scale = text ? strtof(text, NULL) / unit : 0;
    return scale >= 0.5F && scale <= 3 ? scale : 0;
}

/* Most desktops state their scale in this resource, which SDL ignores if the server has RandR. */
static float scale_of_xft(void)
{
    float scale = 0;
#ifdef SQUAREPACK_X11
    Display *server = XOpenDisplay(NULL);
    if (server) {
        scale = scale_from(XGetDefault(server, "Xft", "dpi"), 96);
        XCloseDisplay(server);
    }
#endif
    return scale;
}

static float scale_of_monitor(void)
{
    float dpi;
    if (SDL_GetDisplayDPI(0, NULL, &dpi, NULL) == 0 && dpi >= 140 && dpi < 400)
        return fminf(3, floorf(dpi / 48 + 0.25F) / 2);
    return 1;
}

/* X11 has no scaled coordinates, so there each program has to find the scale for itself. */
static float desktop_scale(void)
{
    float scale = scale_from(getenv("SQUAREPACK_SCALE"), 1);
    if (scale > 0)
        return scale;
    if (!driver_is("x11"))
        return 1;
    scale = scale_from(getenv("GDK_SCALE"), 1);
    if (scale == 0)
        scale = scale_from(getenv("QT_SCALE_FACTOR"), 1);
    if (scale == 0)
        scale = scale_of_xft();
    if (scale == 0)
        scale = scale_of_monitor();
    return scale;
}

/* The window is centred in the part of the desktop that no dock or menu bar takes. */
static bool create_window(struct display *display, int width, int height, Uint32 flags,
                          struct error *error)
{
    int x = SDL_WINDOWPOS_CENTERED;
    int y = SDL_WINDOWPOS_CENTERED;
    SDL_Rect desktop;
    if (SDL_GetDisplayUsableBounds(0, &desktop) == 0) {
        x = desktop.x + (desktop.w - width) / 2;
        y = desktop.y + (desktop.h - height) / 2;
    }
    display->window = SDL_CreateWindow("squarepack", x, y, width, height,
                                       flags | SDL_WINDOW_RESIZABLE | SDL_WINDOW_ALLOW_HIGHDPI |
                                           SDL_WINDOW_HIDDEN);
    return display->window || error_failed(error, "cannot open a window on %s: %s",
                                           SDL_GetCurrentVideoDriver(), SDL_GetError());
}

static void destroy_window(struct display *display)
{
    gl_free(display->gl);
    raster_window_free(display->raster);
    if (display->context)
        SDL_GL_DeleteContext(display->context);
    if (display->window)
        SDL_DestroyWindow(display->window);
    *display = (struct display){
        .renderer = display->renderer,
        .scale_watch = display->scale_watch,
        .density = 1,
        .scale = display->scale / display->density,
    };
}

static bool create_gl_window(struct display *display, int width, int height, struct error *error)
{
    SDL_GL_SetAttribute(SDL_GL_CONTEXT_PROFILE_MASK, SDL_GL_CONTEXT_PROFILE_CORE);
    SDL_GL_SetAttribute(SDL_GL_CONTEXT_FLAGS, SDL_GL_CONTEXT_FORWARD_COMPATIBLE_FLAG);
    SDL_GL_SetAttribute(SDL_GL_CONTEXT_MAJOR_VERSION, 3);
    SDL_GL_SetAttribute(SDL_GL_CONTEXT_MINOR_VERSION, 3);
    SDL_GL_SetAttribute(SDL_GL_DEPTH_SIZE, 0);
    if (!create_window(display, width, height, SDL_WINDOW_OPENGL, error))
        return false;
    display->context = SDL_GL_CreateContext(display->window);
    return display->context || error_failed(error, "%s", SDL_GetError());
}

/* Where OpenGL has no graphics card behind it, cairo is the faster. */
static bool gl_is_software(void)
{
    static const char *const names[] = {"llvmpipe",    "softpipe", "swrast",
                                        "SwiftShader", "Software", "Basic Render"};
    const char *renderer = gl_renderer_name();
    for (size_t i = 0; i < COUNT_OF(names); i++)
        if (strstr(renderer, names[i]))
            return true;
    return false;
}

static void measure(struct display *display)
{
    int units = 0;
    SDL_GetWindowSize(display->window, &units, NULL);
    if (display->raster)
        raster_window_size(display->raster, &display->width, &display->height);
    else
        SDL_GL_GetDrawableSize(display->window, &display->width, &display->height);
    if (units > 0 && display->width > 0) {
        float density = (float)display->width / (float)units;
        display->scale *= density / display->density;
        display->density = density;
    }
}

static void show_window(struct display *display)
{
    SDL_ShowWindow(display->window);
    measure(display);
}

/* `cause` is why OpenGL cannot be used, or NULL if it is not wanted. */
static bool open_plain(struct display *display, int width, int height, const struct error *cause,
                       struct error *error)
{
    destroy_window(display);
    if (cause && display->renderer == RENDERER_GL)
        return error_failed(error, "there is no usable OpenGL 3.3: %.300s", cause->message);
    /* Wayland shows even cairo's pixels through OpenGL, but there any version will do. The
     * window asks for it at once, since SDL 2.32 crashes if it fails to add OpenGL later. */
    SDL_GL_ResetAttributes();
    Uint32 flags = driver_is("wayland") ? SDL_WINDOW_OPENGL : 0;
    if (!create_window(display, width, height, flags, error))
        return false;
    display->raster = raster_window_new(display->window, error);
    if (!display->raster)
        return false;
    if (cause)
        fprintf(stderr, "squarepack: drawing with cairo, since there is no usable OpenGL 3.3: %s\n",
                cause->message);
    show_window(display);
    return true;
}

static bool open_window(struct display *display, int width, int height, struct error *error)
{
    struct error cause;
    if (display->renderer == RENDERER_CAIRO)
        return open_plain(display, width, height, NULL, error);
    if (!create_gl_window(display, width, height, &cause))
        return open_plain(display, width, height, &cause, error);
    if (display->renderer == RENDERER_AUTO && gl_is_software())
        return open_plain(display, width, height, NULL, error);
    show_window(display);
    return true;
}

static bool open_on_desktop(struct display *display, int width, int height, bool scaled,
                            struct error *error)
{
    display->scale = desktop_scale();
    float factor = scaled ? display->scale : 1;
    float across = (float)width * factor;
    float down = (float)height * factor;
    SDL_Rect desktop;
    if (SDL_GetDisplayUsableBounds(0, &desktop) == 0) {
        across = fminf(across, (float)desktop.w - FRAME_WIDTH * display->scale);
        down = fminf(down, (float)desktop.h - FRAME_HEIGHT * display->scale);
    }
    return open_window(display, (int)fmaxf(1, roundf(across)), (int)fmaxf(1, roundf(down)), error);
}

/* Left to itself, SDL falls back on a driver that shows nothing, which only someone who names it
 * wants. Returns how many drivers there are to try; a null one stands for the user's choice. */
static size_t list_drivers(const char *drivers[static DRIVERS_MOST])
{
    size_t count = 0;
    if (is_set("SDL_VIDEODRIVER")) {
        drivers[count++] = NULL;
        return count;
    }
    drivers[count++] = "cocoa";
    drivers[count++] = "windows";
    if (is_set("WAYLAND_DISPLAY"))
        drivers[count++] = "wayland";
    drivers[count++] = "x11";
    return count;
}

bool display_open(struct display *display, int width, int height, bool scaled,
                  enum renderer renderer, struct error *error)
{
    *display = (struct display){.renderer = renderer, .density = 1};
    set_hints();
    const char *drivers[DRIVERS_MOST];
    size_t count = list_drivers(drivers);
    struct error fault;
    error_set(&fault, STATUS_FAILED,
              "there is no display to open a window on; "
              "'squarepack render -o FILE.png' draws without one");
    /* Without EGL, Wayland starts and then cannot show anything, while X11 still can. */
    for (size_t i = 0; i < count; i++) {
        if (SDL_VideoInit(drivers[i]) != 0)
            continue;
        if (open_on_desktop(display, width, height, scaled, &fault)) {
            display->scale_watch = scale_watch_new(display->window);
            return true;
        }
        destroy_window(display);
        SDL_VideoQuit();
    }
    *error = fault;
    return false;
}

bool display_finish(struct display *display, struct error *error)
{
    if (!display->context || display->gl)
        return true;
    struct error cause;
    display->gl = gl_new(&cause);
    if (display->gl) {
        SDL_GL_SetSwapInterval(1);
        return true;
    }
    int width, height;
    SDL_GetWindowSize(display->window, &width, &height);
    return open_plain(display, width, height, &cause, error);
}

void display_close(struct display *display)
{
    /* On X11, SDL wakes its event loop over a second connection. A wake-up still on its way when
     * the window is destroyed is a fatal X error, so there the window goes with the process. */
    bool lingers = display->window && driver_is("x11");
    if (lingers) {
        display->window = NULL;
        display->context = NULL;
    }
    destroy_window(display);
    if (lingers)
        return;
    scale_watch_free(display->scale_watch);
    SDL_VideoQuit();
    SDL_Quit();
}

/* SDL asks for a screen's scale only when a window is new to that screen. */
static void reopen_window(struct display *display)
{
    int width, height;
    SDL_GetWindowSize(display->window, &width, &height);
    Uint32 fullscreen = SDL_GetWindowFlags(display->window) & SDL_WINDOW_FULLSCREEN_DESKTOP;
    if (display->raster)
        display->renderer = RENDERER_CAIRO;
    destroy_window(display);
    struct error error;
    if (!open_window(display, width, height, &error) || !display_finish(display, &error)) {
        fprintf(stderr, "squarepack: %s\n", error.message);
        SDL_PushEvent(&(SDL_Event){.type = SDL_QUIT});
    } else if (fullscreen) {
        SDL_SetWindowFullscreen(display->window, fullscreen);
    }
}

bool display_measure(struct display *display)
{
    struct display old = *display;
    measure(display);
    int new_scale = scale_watch_take_change(display->scale_watch);
    if (new_scale > 0 && new_scale != (int)ceilf(display->density))
        reopen_window(display);
    return display->width != old.width || display->height != old.height ||
           display->density != old.density;
}

bool display_is_visible(const struct display *display)
{
    return display->width > 0 && display->height > 0 &&
           !(SDL_GetWindowFlags(display->window) & (SDL_WINDOW_MINIMIZED | SDL_WINDOW_HIDDEN));
}

void display_set_fullscreen(struct display *display, bool on)
{
    SDL_SetWindowFullscreen(display->window, on ? SDL_WINDOW_FULLSCREEN_DESKTOP : 0);
}

void display_show(struct display *display, const struct picture *picture)
{
    if (display->raster) {
        raster_window_show(display->raster, picture);
        return;
    }
    if (display->gl)
        gl_draw(display->gl, picture);
    else
        gl_draw_with_cairo(picture);
    SDL_GL_SwapWindow(display->window);
}

void display_copy(const char *text, const char *copied, struct notice *notice)
{
    struct error error;
    if (SDL_SetClipboardText(text) == 0) {
        notice_say(notice, "%s", copied);
        return;
    }
    error_set(&error, STATUS_FAILED, "the clipboard cannot be used: %s", SDL_GetError());
    notice_warn(notice, &error);
}
