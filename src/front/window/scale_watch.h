/* Notices when a Wayland screen changes its scale, which SDL 2.26 does not. */
#pragma once

#include <SDL_video.h>

struct scale_watch;

/* NULL, which the other functions accept, where there is no Wayland or SDL needs no help. After a
 * change, the window gets an event, so that it is measured again. */
struct scale_watch *scale_watch_new(SDL_Window *window);

/* Only once there are no windows, since SDL crashes if one then enters a screen that we let go. */
void scale_watch_free(struct scale_watch *watch);

/* The new scale, rounded up, if one has changed since the last call; or else 0. */
int scale_watch_take_change(struct scale_watch *watch);
