/* A window's surface is the shortest way to the screen. But where the desktop scales its windows,
 * SDL gives that surface too few pixels, so there they go through a texture. */
#include "backend/raster_window.h"

#include "backend/raster.h"
#include "base/memory.h"

#include <SDL.h>
#include <stdlib.h>
#include <string.h>

struct raster_window {
    SDL_Window *window;
    struct raster *raster;
    SDL_Renderer *renderer; /* NULL if the window's surface is used */
    SDL_Texture *texture;
};

static bool desktop_scales_windows(void)
{
    const char *driver = SDL_GetCurrentVideoDriver();
    return strcmp(driver, "wayland") == 0 || strcmp(driver, "cocoa") == 0;
}

struct raster_window *raster_window_new(SDL_Window *window, struct error *error)
{
    SDL_Renderer *renderer = NULL;
    bool works;
    if (desktop_scales_windows()) {
        renderer = SDL_CreateRenderer(window, -1, SDL_RENDERER_ACCELERATED);
        works = renderer;
    } else {
        /* Or SDL would reach for OpenGL all the same. */
        if (strcmp(SDL_GetCurrentVideoDriver(), "x11") == 0)
            SDL_SetHint(SDL_HINT_FRAMEBUFFER_ACCELERATION, "0");
        works = SDL_GetWindowSurface(window);
    }
    if (!works) {
        error_set(error, STATUS_FAILED, "cannot draw in a window on %s: %s",
                  SDL_GetCurrentVideoDriver(), SDL_GetError());
        return NULL;
    }
    struct raster_window *target = memory_new(1, sizeof *target);
    *target =
        (struct raster_window){.window = window, .raster = raster_new(), .renderer = renderer};
    return target;
}

void raster_window_free(struct raster_window *target)
{
    if (!target)
        return;
    /* The renderer takes its texture with it. */
    if (target->renderer)
        SDL_DestroyRenderer(target->renderer);
    raster_free(target->raster);
    free(target);
}

void raster_window_size(struct raster_window *target, int *width, int *height)
{
    *width = *height = 0;
    if (target->renderer) {
        SDL_GetRendererOutputSize(target->renderer, width, height);
        return;
    }
    const SDL_Surface *surface = SDL_GetWindowSurface(target->window);
    if (surface) {
        *width = surface->w;
        *height = surface->h;
    }
}

static void draw_on(struct raster_window *target, const struct picture *picture,
                    SDL_Surface *surface)
{
    struct band band = {surface->pixels, (size_t)surface->pitch / 4, surface->w, surface->h, 0};
    raster_draw(target->raster, picture, band);
}

static void show_by_surface(struct raster_window *target, const struct picture *picture)
{
    SDL_Surface *screen = SDL_GetWindowSurface(target->window);
    if (!screen)
        return;
    Uint32 format = screen->format->format;
    if (format == SDL_PIXELFORMAT_RGB888 || format == SDL_PIXELFORMAT_ARGB8888) {
        draw_on(target, picture, screen);
    } else {
        SDL_Surface *copy =
            SDL_CreateRGBSurfaceWithFormat(0, screen->w, screen->h, 32, SDL_PIXELFORMAT_RGB888);
        if (!copy)
            return;
        draw_on(target, picture, copy);
        SDL_BlitSurface(copy, NULL, screen, NULL);
        SDL_FreeSurface(copy);
    }
    SDL_UpdateWindowSurface(target->window);
}

static void fit_texture(struct raster_window *target)
{
    int width, height;
    raster_window_size(target, &width, &height);
    if (target->texture) {
        int old_width, old_height;
        SDL_QueryTexture(target->texture, NULL, NULL, &old_width, &old_height);
        if (old_width == width && old_height == height)
            return;
        SDL_DestroyTexture(target->texture);
    }
    target->texture = SDL_CreateTexture(target->renderer, SDL_PIXELFORMAT_ARGB8888,
                                        SDL_TEXTUREACCESS_STREAMING, width, height);
    SDL_RenderSetViewport(target->renderer, NULL);
}

static void show_by_texture(struct raster_window *target, const struct picture *picture)
{
    fit_texture(target);
    SDL_Surface *surface;
    if (SDL_LockTextureToSurface(target->texture, NULL, &surface) != 0)
        return;
    draw_on(target, picture, surface);
    SDL_UnlockTexture(target->texture);
    SDL_RenderCopy(target->renderer, target->texture, NULL, NULL);
    SDL_RenderPresent(target->renderer);
}

void raster_window_show(struct raster_window *target, const struct picture *picture)
{
    if (target->renderer)
        show_by_texture(target, picture);
    else
        show_by_surface(target, picture);
}
