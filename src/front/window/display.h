/* The SDL window, and the back end that puts pictures on it. */
#pragma once

#include "export/notice.h"
#include "picture/picture.h"

#include <SDL.h>

enum renderer { RENDERER_AUTO, RENDERER_GL, RENDERER_CAIRO };

struct display {
    enum renderer renderer;
    SDL_Window *window;
    SDL_GLContext context;
    struct gl *gl;                /* NULL until the shaders are compiled */
    struct raster_window *raster; /* for a window without a context */
    struct scale_watch *scale_watch;
    int width, height; /* in pixels */
    float density;     /* pixels to a unit of the window's own coordinates */
    float scale;       /* pixels to a pixel of a 96 DPI screen */
};

/* The size is in pixels of a 96 DPI screen if `scaled`, and may be cut down to fit the desktop.
 * Fails if there is no display. RENDERER_AUTO takes cairo where OpenGL is only software, and also,
 * saying why, where it does not work. */
bool display_open(struct display *display, int width, int height, bool scaled,
                  enum renderer renderer, struct error *error);

/* Compiling the shaders is slow enough to see, so until this is called cairo may be drawing. */
bool display_finish(struct display *display, struct error *error);

/* On the way out of the program. */
void display_close(struct display *display);

/* Brings the size up to date; returns whether it changed. */
bool display_measure(struct display *display);

bool display_is_visible(const struct display *display);
void display_set_fullscreen(struct display *display, bool on);
void display_show(struct display *display, const struct picture *picture);

/* Puts a text on the clipboard. The notice says `copied` only once that has happened. */
void display_copy(const char *text, const char *copied, struct notice *notice);
