/* The viewer: a pane, with all else that commands act on. It needs no display. `view` puts one in a
 * window, and `render`, `figure` and `animate` drive one directly.
 *
 * All of it belongs to one thread. commands.h changes it, and viewer_loop.h moves it on in time. */
#pragma once

#include "export/jobs.h"
#include "export/recording.h"
#include "pane/history.h"
#include "show/director.h"
#include "show/hand.h"
#include "show/script.h"
#include "show/tour.h"
#include "viewer/folder.h"

#define MENU_NAMES "off|problem|figure|follow|look|goto|open|export|more|compare"
enum menu {
    MENU_NONE,
    MENU_PROBLEM,
    MENU_FIGURE,
    MENU_FOLLOW,
    MENU_LOOK,
    MENU_GOTO,
    MENU_OPEN,
    MENU_EXPORT,
    MENU_MORE,
    MENU_COMPARE,
};

/* What is on the screen besides the picture. */
struct panel_switches {
    bool all, help, plot, minimap, fullscreen;
    bool plots_widths; /* and not the widest box's share */
    enum menu menu;
    double interface;   /* how much the panels are to be enlarged; 0 to suit the window */
    double enlargement; /* how much they are, as the window has worked out */
};

/* The file that was last named for its pieces, and what was stated about it. */
struct list_file {
    char *path;
    struct table_hints hints;
};

struct viewer {
    struct pane pane;
    struct director director;
    struct tour tour;
    struct hand hand;
    struct history history;
    struct script script;
    struct jobs jobs;
    struct recording recording;
    struct notice notice;
    struct list_file list_file;
    struct panel_switches panels;
    struct folder folder; /* that the open menu shows */
    char entry[16];       /* that was typed in the menu for going to a piece */

    /* A figure that is shown by hand is in the paper theme only for as long as it lasts. */
    bool restores_theme;
    enum theme_name theme_before_figure;

    bool page_is_own; /* exports keep their size when the window is resized */
    float pointer[2]; /* on the screen */
    bool has_pointer;

    bool changed; /* since the last frame */
    bool quitting;
    struct error failure; /* that ended a script; its status is the program's */

    /* For the window to pick up. */
    bool wants_window_size; /* for exports */
    char *clipboard;
    char *prompt; /* text to open the prompt with */
};

/* The waker is used from other threads when there is something for viewer_tick to do. */
void viewer_init(struct viewer *viewer, struct waker waker);

/* Waits for exports that are under way. */
void viewer_destroy(struct viewer *viewer);

/* Shows a saved view. This is also how a viewer starts. */
bool viewer_show(struct viewer *viewer, const struct saved_view *saved, struct error *error);

/* Shows another problem, at step `goal`. */
bool viewer_switch(struct viewer *viewer, const struct problem *problem, uint64_t goal,
                   struct error *error);

/* Sets one VIEW option. */
bool viewer_set_view(struct viewer *viewer, const char *name, const char *value,
                     struct error *error);

/* Whether somebody is at the window, as against a script that was given at the start. */
bool viewer_is_by_hand(const struct viewer *viewer);

/* Stops the director, or a tour's going on by itself, because somebody has taken a hand. */
void viewer_take_over(struct viewer *viewer);

/* Clears away whatever a slide of a tour may have left, but for the problem, step and camera. */
void viewer_begin_slide(struct viewer *viewer);
void viewer_end_tour(struct viewer *viewer);

/* Whether the latest command has yet to end. */
bool viewer_is_busy(const struct viewer *viewer);

/* Whether the plot that needs the survey of all free boxes is on the screen. */
bool viewer_shows_survey(const struct viewer *viewer);

/* Whether the next tick would change the picture even if no rows came. */
bool viewer_is_moving(const struct viewer *viewer);

/* Ends the script. Ends the program too if that was given at the start; else warns. */
void viewer_fail(struct viewer *viewer, const struct error *error);

/* Finishes any recording and waits for exports. False if those or the script failed. */
bool viewer_finish(struct viewer *viewer, struct error *error);
