#include "window/display.h"

#include "draw/gl.h"
#include "draw/raster.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static bool driver_is(const char *name)
{
    return strcmp(SDL_GetCurrentVideoDriver(), name) == 0;
}

static bool start_video(struct error *error)
{
    SDL_SetHint(SDL_HINT_VIDEO_ALLOW_SCREENSAVER, "1");
    SDL_SetHint(SDL_HINT_VIDEO_X11_NET_WM_BYPASS_COMPOSITOR, "0");
    SDL_SetHint(SDL_HINT_NO_SIGNAL_HANDLERS, "1");
    SDL_SetHint(SDL_HINT_MOUSE_FOCUS_CLICKTHROUGH, "1");
    SDL_SetHint(SDL_HINT_APP_NAME, "squarepack");
    /* SDL falls back on a driver that shows nothing, which only someone who names it wants. */
    bool named = getenv("SDL_VIDEODRIVER");
    if (!named)
        SDL_SetHint(SDL_HINT_VIDEODRIVER,
                    getenv("WAYLAND_DISPLAY") ? "wayland,x11" : "x11,cocoa,windows");
    if (SDL_Init(SDL_INIT_VIDEO) != 0)
        return error_failed(error, "there is no display to open a window on; "
                                   "'squarepack render -o FILE.png' draws without one");
    /* Or SDL would reach for OpenGL to show the fallback's pixels. */
    if (driver_is("x11"))
        SDL_SetHint(SDL_HINT_FRAMEBUFFER_ACCELERATION, "0");
    return true;
}

/* X11 has no scaled coordinates: toolkits are told the scale through the environment. */
static float desktop_scale(void)
{
    const char *names[] = {"SQUAREPACK_SCALE", "GDK_SCALE", "QT_SCALE_FACTOR"};
    for (int i = 0; i < (driver_is("x11") ? 3 : 1); i++) {
        const char *text = getenv(names[i]);
        float scale = text ? strtof(text, NULL) : 0;
        if (scale >= 0.5F && scale <= 3)
            return scale;
    }
    float dpi;
    if (driver_is("x11") && SDL_GetDisplayDPI(0, NULL, &dpi, NULL) == 0 && dpi >= 140 && dpi < 400)
        return fminf(3, floorf(dpi / 48 + 0.25F) / 2);
    return 1;
}

static bool create_window(struct display *display, int width, int height, Uint32 flags,
                          struct error *error)
{
    display->window = SDL_CreateWindow(
        "squarepack", SDL_WINDOWPOS_CENTERED, SDL_WINDOWPOS_CENTERED, width, height,
        flags | SDL_WINDOW_RESIZABLE | SDL_WINDOW_ALLOW_HIGHDPI | SDL_WINDOW_HIDDEN);
    return display->window || error_failed(error, "%s", SDL_GetError());
}

static void destroy_window(struct display *display)
{
    gl_free(display->gl);
    if (display->raster)
        raster_free(display->raster);
    if (display->context)
        SDL_GL_DeleteContext(display->context);
    if (display->window)
        SDL_DestroyWindow(display->window);
    *display = (struct display){0};
}

static bool open_gl(struct display *display, int width, int height, struct error *error)
{
    SDL_GL_SetAttribute(SDL_GL_CONTEXT_PROFILE_MASK, SDL_GL_CONTEXT_PROFILE_CORE);
    SDL_GL_SetAttribute(SDL_GL_CONTEXT_FLAGS, SDL_GL_CONTEXT_FORWARD_COMPATIBLE_FLAG);
    SDL_GL_SetAttribute(SDL_GL_CONTEXT_MAJOR_VERSION, 3);
    SDL_GL_SetAttribute(SDL_GL_CONTEXT_MINOR_VERSION, 3);
    SDL_GL_SetAttribute(SDL_GL_DEPTH_SIZE, 0);
    if (!create_window(display, width, height, SDL_WINDOW_OPENGL, error))
        return false;
    display->context = SDL_GL_CreateContext(display->window);
    if (!display->context)
        return error_failed(error, "%s", SDL_GetError());
    SDL_GL_SetSwapInterval(1);
    return (display->gl = gl_new(error));
}

bool display_open(struct display *display, int width, int height, bool scaled,
                  enum renderer renderer, struct error *error)
{
    *display = (struct display){0};
    if (!start_video(error))
        return false;
    float scale = desktop_scale(), factor = scaled ? scale : 1;
    SDL_Rect desktop;
    if (SDL_GetDisplayUsableBounds(0, &desktop) == 0)
        factor =
            fminf(factor, fminf((float)desktop.w / (float)width, (float)desktop.h / (float)height));
    width = (int)fmaxf(1, roundf((float)width * factor));
    height = (int)fmaxf(1, roundf((float)height * factor));

    struct error cause;
    if (renderer != RENDERER_CAIRO && !open_gl(display, width, height, &cause)) {
        destroy_window(display);
        if (renderer == RENDERER_GL)
            return error_failed(error, "there is no usable OpenGL 3.3: %.300s", cause.message);
        fprintf(stderr, "squarepack: drawing with cairo, since there is no usable OpenGL 3.3: %s\n",
                cause.message);
    }
    if (!display->gl) {
        if (!create_window(display, width, height, 0, &cause))
            return error_failed(error, "cannot open a window: %.300s", cause.message);
        display->raster = raster_new();
    }
    SDL_ShowWindow(display->window);
    display->scale = scale;
    display->density = 1;
    display_measure(display);
    return true;
}

void display_close(struct display *display)
{
    destroy_window(display);
    SDL_Quit();
}

bool display_measure(struct display *display)
{
    struct display old = *display;
    int units;
    SDL_GetWindowSize(display->window, &units, NULL);
    SDL_Surface *surface = display->gl ? NULL : SDL_GetWindowSurface(display->window);
    if (surface) {
        display->width = surface->w;
        display->height = surface->h;
    } else {
        SDL_GL_GetDrawableSize(display->window, &display->width, &display->height);
    }
    if (units > 0 && display->width > 0)
        display->density = (float)display->width / (float)units;
    display->scale *= display->density / old.density;
    return display->width != old.width || display->height != old.height;
}

bool display_is_visible(const struct display *display)
{
    return display->width > 0 && display->height > 0 &&
           !(SDL_GetWindowFlags(display->window) & (SDL_WINDOW_MINIMIZED | SDL_WINDOW_HIDDEN));
}

static void show_with_cairo(struct display *display, const struct picture *picture)
{
    SDL_Surface *screen = SDL_GetWindowSurface(display->window);
    if (!screen)
        return;
    bool direct = screen->format->format == SDL_PIXELFORMAT_RGB888 ||
                  screen->format->format == SDL_PIXELFORMAT_ARGB8888;
    SDL_Surface *target = direct ? screen
                                 : SDL_CreateRGBSurfaceWithFormat(0, screen->w, screen->h, 32,
                                                                  SDL_PIXELFORMAT_RGB888);
    if (!target)
        return;
    raster_draw(display->raster, picture,
                (struct band){target->pixels, (size_t)target->pitch / 4, target->w, target->h, 0});
    if (!direct) {
        SDL_BlitSurface(target, NULL, screen, NULL);
        SDL_FreeSurface(target);
    }
    SDL_UpdateWindowSurface(display->window);
}

void display_show(struct display *display, const struct picture *picture)
{
    if (!display->gl) {
        show_with_cairo(display, picture);
        return;
    }
    gl_draw(display->gl, picture);
    SDL_GL_SwapWindow(display->window);
}
