/* The viewer: a board and its stage, with all else that commands act on. It needs no display.
 * `view` puts one in a window, and `render`, `figure` and `animate` drive one directly.
 *
 * All of it belongs to one thread, and it must not move in memory. commands.h changes it, and
 * viewer_loop.h moves it on in time. */
#pragma once

#include "commands/folder.h"
#include "commands/form.h"
#include "export/jobs.h"
#include "export/step_film.h"
#include "pane/history.h"
#include "show/stage.h"

#define MENU_NAMES "off|problem|figure|follow|look|goto|open|export|more|compare|save"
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
    MENU_SAVE,
};

/* What is on the screen besides the picture. Only window_commands.c changes it. */
struct panel_switches {
    bool hidden, help, plot, hides_minimap, fullscreen;
    bool plots_widths; /* and not the widest box's share */
    double interface;  /* how much the panels are to be enlarged; 0 to suit the window */
    enum menu menu;
    struct folder folder;      /* that Open shows */
    struct folder save_folder; /* that Export saves in; without a path, the current one */
    struct form form;
    bool asks_to_replace; /* the file that Save was told to write */
};

/* The file that was last named for its pieces, and what was stated about it. */
struct list_file {
    char *path;
    struct table_hints hints;
};

/* What commands leave for the window to do. Each text is NULL for nothing. */
struct window_requests {
    char *clipboard;
    const char *copied; /* what to say, once the clipboard has taken that */
    char *prompt;       /* to open the prompt with */
};

struct viewer {
    struct board board;
    struct stage stage;
    struct history history;
    struct script script;
    struct jobs jobs;
    struct recording recording;
    struct step_film step_film;
    struct notice notice;
    struct list_file list_file;
    struct panel_switches panels;
    struct window_requests requests;

    float pointer[2]; /* on the screen */
    bool has_pointer;

    bool changed; /* since the last frame */
    bool quitting;
    struct error failure; /* that ended a script; its status is the program's */
};

/* The waker is used from other threads when there is something for viewer_tick to do. */
void viewer_init(struct viewer *viewer, struct waker waker);

/* Waits for exports that are under way. */
void viewer_destroy(struct viewer *viewer);

/* Shows a saved view. This is also how a viewer starts. */
bool viewer_show(struct viewer *viewer, const struct saved_view *saved, struct error *error);

/* The same for a view that a command opens. If it is one of the paper's figures, and somebody is
 * watching, the theme comes back when the figure is left. */
bool viewer_open(struct viewer *viewer, struct saved_view *saved, struct error *error);

/* As board_switch. It takes over `problem`; if that is NULL, it fails and leaves the error. */
bool viewer_switch(struct viewer *viewer, const struct problem *problem, uint64_t goal,
                   struct error *error);

/* The same for other pieces. All of them are shown, or they play from the start if it was playing.
 */
bool viewer_switch_pieces(struct viewer *viewer, const struct problem *problem,
                          struct error *error);

/* Ends any tour where it stands, and says how to get back from there. */
void viewer_leave_tour(struct viewer *viewer);

/* Sets one VIEW option. */
bool viewer_set_view(struct viewer *viewer, const char *name, const char *value,
                     struct error *error);

/* NULL if the pointer has left the window. */
void viewer_point_at(struct viewer *viewer, const float *point);

/* The pointer, or without one the middle of the first pane. */
void viewer_find_pointer(struct viewer *viewer, float point[2]);

void viewer_set_changed(struct viewer *viewer, bool changed);
void viewer_quit(struct viewer *viewer);

/* Each takes over its text. The window takes the requests, and then frees their texts. */
void viewer_ask_to_copy(struct viewer *viewer, char *text, const char *copied);
void viewer_ask_for_prompt(struct viewer *viewer, char *text);
struct window_requests viewer_take_requests(struct viewer *viewer);

/* Whether the latest command has yet to end. */
bool viewer_is_busy(const struct viewer *viewer);

/* Whether nothing more will be done unasked: every command has ended, or they are paused. */
bool viewer_is_at_rest(const struct viewer *viewer);

/* Whether the plot that needs the survey of all free boxes is on the screen. */
bool viewer_shows_survey(const struct viewer *viewer);

/* Whether the next tick would change the picture even if no rows came. */
bool viewer_is_moving(const struct viewer *viewer);

/* Ends the script. Ends the program too unless the board is attended; else warns. */
void viewer_fail(struct viewer *viewer, const struct error *error);

/* For a program that cannot end: takes the failure that would have, and goes on. False if none. */
bool viewer_recover(struct viewer *viewer, struct error *error);

/* Finishes any recording and waits for exports. False if those or the script failed. */
bool viewer_finish(struct viewer *viewer, struct error *error);
