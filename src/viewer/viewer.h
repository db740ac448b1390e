/* The viewer: a packing, a step in it, and a view of that step. It is the window without the
 * window: `view` puts one on a screen, and `render`, `figure` and `animate` drive one directly.
 *
 * Its state is in parts, each with a file of its own; this one starts them and ticks them. All of
 * it belongs to one thread. */
#pragma once

#include "viewer/gaze.h"
#include "viewer/jobs.h"
#include "viewer/script.h"
#include "viewer/timeline.h"
#include "viewer/view.h"

/* What is on the screen besides the picture. */
struct panels {
    bool hidden, help, plot, no_minimap, fullscreen;
};

struct viewer {
    struct timeline timeline;
    struct view view;
    struct gaze gaze;
    struct script script;
    struct jobs jobs;
    struct panels panels;

    struct device screen; /* without a window, the page */
    bool on_screen;
    bool page_is_own;  /* exports keep their size when the window is resized */
    struct film *film; /* while recording */
    char *film_name;
    struct device film_device;
    uint64_t film_frames;
    float pointer[2]; /* on the screen */
    bool has_pointer;

    bool changed; /* since the last frame */
    bool quitting;
    struct error failure; /* that ended a script; its status is the program's */

    /* For the window to pick up. */
    char message[600];
    bool message_is_error;
    double message_time;
    char *clipboard;
    char *prompt; /* text to open the prompt with */
};

void viewer_init(struct viewer *viewer);

/* Waits for exports that are under way. */
void viewer_destroy(struct viewer *viewer);

/* Starts packing, once the options are in `timeline.packing` and `view`. `wake` may be NULL; it is
 * called from other threads when there is something for viewer_tick to do. */
bool viewer_start(struct viewer *viewer, simulation_wake *wake, void *context, struct error *error);

/* Takes in rows for at most `budget` seconds, moves time on by `seconds`, and runs the script. */
void viewer_tick(struct viewer *viewer, double seconds, double budget);

/* Whether the latest command has yet to end. */
bool viewer_is_busy(const struct viewer *viewer);

/* Whether the next tick would change the picture even if no rows came. */
bool viewer_is_moving(const struct viewer *viewer);

/* Ticks without a screen until the script is over. False if it failed or was interrupted. */
bool viewer_settle(struct viewer *viewer, struct error *error);

/* The present view on a device; `on_screen` adds the marks and motion that exports leave out. */
struct stage viewer_stage(struct viewer *viewer, struct device device, bool on_screen);

/* Sets the packing, the step and the style of one of the paper's figures. Before viewer_start it
 * also sets the page. */
bool viewer_show_figure(struct viewer *viewer, int number, struct error *error);

/* Switches to a finished packing, which it takes over, at step `goal`. */
bool viewer_switch(struct viewer *viewer, struct packing *packing, uint64_t goal,
                   struct error *error);

/* Whether the view can show the packing. */
bool viewer_check_view(const struct view *view, const struct packing *packing, struct error *error);

/* Carries out the view's requests for a focus, a centre or a zoom. */
bool viewer_aim(struct viewer *viewer, struct error *error);

void viewer_say(struct viewer *viewer, const char *format, ...)
    __attribute__((format(printf, 2, 3)));

/* Shows an error, and writes it to standard error. */
void viewer_warn(struct viewer *viewer, const struct error *error);

/* Ends the script. Ends the program too if that was given at the start; else warns. */
void viewer_fail(struct viewer *viewer, const struct error *error);
