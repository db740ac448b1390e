/* window/display.h on the page's canvas, with WebGL 2. The page lays the canvas out. SDL's window
 * is as large as the canvas is in the screen's own pixels, so it is sharp at any scale. */
#include "window/display.h"

#include "backend/gl.h"
#include "browser/host.h"

bool display_open(struct display *display, int width, int height, bool scaled,
                  enum renderer renderer, struct error *error)
{
    (void)width, (void)height, (void)scaled;
    *display = (struct display){.renderer = renderer, .density = 1};
    /* touch.c does this better. */
    SDL_SetHint(SDL_HINT_TOUCH_MOUSE_EVENTS, "0");
    if (SDL_Init(SDL_INIT_VIDEO) != 0)
        return error_failed(error, "SDL does not start: %s", SDL_GetError());
    SDL_GL_SetAttribute(SDL_GL_CONTEXT_PROFILE_MASK, SDL_GL_CONTEXT_PROFILE_ES);
    SDL_GL_SetAttribute(SDL_GL_CONTEXT_MAJOR_VERSION, 3);
    SDL_GL_SetAttribute(SDL_GL_CONTEXT_MINOR_VERSION, 0);
    SDL_GL_SetAttribute(SDL_GL_DEPTH_SIZE, 0);
    display->window = SDL_CreateWindow(NULL, 0, 0, 1, 1, SDL_WINDOW_OPENGL);
    if (display->window)
        display->context = SDL_GL_CreateContext(display->window);
    if (!display->context)
        return error_failed(error, "WebGL 2 does not start: %s", SDL_GetError());
    display->gl = gl_new(error);
    display_measure(display);
    return display->gl;
}

bool display_finish(struct display *display, struct error *error)
{
    (void)display, (void)error;
    return true;
}

void display_close(struct display *display)
{
    gl_free(display->gl);
    SDL_Quit();
}

bool display_measure(struct display *display)
{
    struct display old = *display;
    display->width = SDL_max(1, host_width());
    display->height = SDL_max(1, host_height());
    display->scale = host_scale();
    bool resized = display->width != old.width || display->height != old.height;
    if (resized)
        SDL_SetWindowSize(display->window, display->width, display->height);
    return resized || display->scale != old.scale;
}

bool display_is_visible(const struct display *display)
{
    return display->width > 1 && display->height > 1;
}

void display_set_fullscreen(struct display *display, bool on)
{
    (void)display;
    host_set_fullscreen(on);
}

/* The browser shows what was drawn, once it has control again. A context that has been lost
 * may have left nothing to draw with. */
void display_show(struct display *display, const struct picture *picture)
{
    if (display->gl)
        gl_draw(display->gl, picture);
}

/* The clipboard answers later, so the page gives the notice. */
void display_copy(const char *text, const char *copied, struct notice *notice)
{
    (void)notice;
    host_copy(text, copied);
}
