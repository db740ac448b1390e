/* The window: a viewer on a screen, with the keys, the mouse and the panels around the picture. */
#pragma once

#include "commands/viewer.h"
#include "controls/interaction.h"
#include "window/display.h"

struct window {
    struct viewer viewer;
    struct display display;
    struct interaction interaction;
    struct picture picture;

    bool fullscreen, notice_showing;
    bool avoids_motion; /* the camera cuts instead of flying, and no piece slides */
    atomic_bool wake_pending;

    /* The pace of the frames, by system_seconds. */
    double frame_at, frame_due;
    double frame_seconds; /* 0 if the caller sets the pace */
    bool was_moving;
    uint64_t packing; /* the board's, at the latest frame */
    double hold_until;
};

/* Sets up the viewer, which is then to be shown something. The window must not move in memory. */
void window_init(struct window *window);
void window_destroy(struct window *window);

/* Opens the window, and shows its first frame. `sized` is whether the viewer's page was chosen. */
bool window_open(struct window *window, enum renderer renderer, bool sized, struct error *error);

/* Handles the events that have come, moves the viewer on, and draws a frame if one is due. It never
 * waits. */
void window_frame(struct window *window);

/* The same without the frame: no time passes, but the packer's rows are taken in. */
void window_work(struct window *window);

/* When the next frame could differ from the last, by system_seconds; infinite if only an event
 * could make it. */
double window_next_frame(const struct window *window);

/* Calls window_frame, and sleeps between, until the viewer quits. False if a script or a last
 * export failed. */
bool window_run(struct window *window, struct error *error);

/* Draws a frame now. */
void window_draw(struct window *window);
