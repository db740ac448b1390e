/* Draws pictures with cairo into an SDL window, with one pixel for each of the screen's. */
#pragma once

#include "picture/picture.h"

#include <SDL_video.h>

struct raster_window;

/* The window must have no OpenGL context. NULL, with the reason, if it cannot show pixels. */
struct raster_window *raster_window_new(SDL_Window *window, struct error *error);

/* Before the window is destroyed. */
void raster_window_free(struct raster_window *target);

/* In pixels, and 0 by 0 if there are none just now. */
void raster_window_size(struct raster_window *target, int *width, int *height);

void raster_window_show(struct raster_window *target, const struct picture *picture);
