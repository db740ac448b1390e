/* The board: the panes on show, under one view and on one page. There is one pane, or with --versus
 * a second that is kept at the same n. All that a PNG or a link holds is here.
 *
 * Its scenes point into it, so it must not move in memory. */
#pragma once

#include "layout/page_layout.h"
#include "pane/pane.h"
#include "timeline/difference.h"
#include "view/saved_view.h"

/* When the band of narration takes room above the picture. A figure usually speaks for itself. */
enum band_rule { BAND_OFF, BAND_UNLESS_FIGURE, BAND_ON };

struct board {
    struct pane panes[2];
    size_t count;
    struct view view;
    uint64_t packing;  /* counts the changes of either problem */
    uint64_t revision; /* counts those and the changes of the view */

    struct device screen; /* without a window, the page */
    bool on_screen;
    bool attended; /* somebody is at the screen, to read errors and to export what is seen */
    enum band_rule band;
    struct page window_page; /* what exports are, unless the page is the user's own */
    bool page_is_own;

    struct pairing pairing;
    struct difference difference;

    /* Each has one entry for exports, and one for live scenes. */
    struct laid_out_page pages[2];
    struct scene seconds[2];
};

/* It shows nothing until board_restore. */
void board_init(struct board *board, struct waker waker);
void board_destroy(struct board *board);

/* The first pane's timeline, which any second one follows. */
static inline struct timeline *board_timeline(struct board *board)
{
    return &board->panes[0].timeline;
}

static inline const struct problem *board_problem(const struct board *board)
{
    return board->panes[0].timeline.problem;
}

/* How many panes have a camera of their own. */
static inline size_t board_cameras(const struct board *board)
{
    return board->view.link == LINK_OFF ? board->count : 1;
}

/* From now on the board is on this screen, where its cameras glide. */
void board_set_screen(struct board *board, struct device screen);
void board_set_attended(struct board *board, bool attended);
void board_set_band(struct board *board, enum band_rule band);

/* Notes the page that a window has. With `adopts`, exports take it too, unless theirs is own. */
void board_set_window_page(struct board *board, struct page page, bool adopts);

/* Whether exports keep their page when the window is resized. If not, they take its page now. */
void board_own_page(struct board *board, bool own);

/* Replaces the problem, the step and the view, and pauses. */
bool board_restore(struct board *board, const struct saved_view *saved, struct error *error);

/* Shows another problem at step `goal`, and leaves any figure. With `afresh` the pieces are others,
 * so the highlights, the insets and the second packing go too. */
bool board_switch(struct board *board, const struct problem *problem, uint64_t goal, bool afresh,
                  struct error *error);

/* Takes a changed view, and carries out its requests to the cameras. */
bool board_set_view(struct board *board, const struct view *view, struct error *error);
void board_leave_figure(struct board *board);

/* Exchanges the board's view with another of the same packings, to export in that. A second call
 * gives it back, and must come before anything else is done with the board. */
void board_swap_view(struct board *board, struct view *view);

/* What is shown on a device. The caller destroys it. */
struct saved_view board_save(struct board *board, struct device device);

/* The same for a screen of any shape, so it says which way the picture faces only if it must. */
struct saved_view board_save_for_link(struct board *board);

/* The scene on a device, with any second one. A `live` scene has room for the band, whose words are
 * the caller's to give. The second scene lasts until the next call with the same `live`. */
struct scene board_scene(struct board *board, struct device device, bool live);

/* The glow that a picture on a device has now: GLOW_OFF, GLOW_SMALL or GLOW_NEW. */
enum glow board_glow(const struct board *board, struct device device);

/* A pane's projection onto the screen, and the camera that fits its subject to the screen. */
struct projection board_projection(struct board *board, size_t pane);
struct camera board_home_camera(struct board *board, size_t pane);

/* The pane whose camera a hand moves at a point of the screen, and the projection that it sees
 * there. That is the second only if the cameras are unlinked. */
struct pane *board_camera_at(struct board *board, const float point[2], struct projection *now);

/* Flies the first camera somewhere, or all of them home. */
void board_fly(struct board *board, const struct camera *to);
void board_fly_home(struct board *board);

/* Ends every flight at its destination. Returns whether there was one. */
bool board_land(struct board *board);

/* Moves the timelines and the cameras on, as pane.h describes. */
bool board_tick(struct board *board, double seconds, double drain_seconds, bool *changed,
                struct error *error);

/* Sleeps until a packer that is behind has rows to take in, or for at most `seconds`. */
void board_await(const struct board *board, double seconds);

/* Whether any pane's timeline is behind, any pane is busy, or any is moving. */
bool board_is_behind(const struct board *board);
bool board_is_busy(const struct board *board);
bool board_is_moving(const struct board *board);
