/* A viewer on a screen that no window shows, whose time passes only when a test lets it. */
#pragma once

#include "problems.h"

#include "commands/commands.h"
#include "commands/viewer_loop.h"
#include "show/live_scene.h"

#include <stdlib.h>

#define FRAME (1.0 / 30)

static inline int open_viewer(void **state)
{
    struct viewer *viewer = *state = calloc(1, sizeof *viewer);
    struct error error;
    struct saved_view saved;
    viewer_init(viewer, (struct waker){0});
    saved_view_init(&saved);
    saved.problem = problem_of("");
    bool shown = viewer_show(viewer, &saved, &error);
    saved_view_destroy(&saved);
    board_set_screen(&viewer->board, (struct device){.width = 1280,
                                                     .height = 800,
                                                     .point = 96.0F / 72,
                                                     .grain = 1,
                                                     .covered = 84,
                                                     .interface = 1,
                                                     .raster = true});
    return !shown;
}

static inline int close_viewer(void **state)
{
    viewer_destroy(*state);
    free(*state);
    return 0;
}

static inline void let_pass(struct viewer *viewer, double seconds)
{
    struct error error;
    if (!viewer_tick_film(viewer, seconds, &error))
        fail_msg("%s", error.message);
    if (viewer->notice.is_warning)
        fail_msg("%s", viewer->notice.text);
}

static inline void await_end(struct viewer *viewer)
{
    do
        let_pass(viewer, 0.1);
    while (!viewer_is_at_rest(viewer));
}

/* As at the prompt. */
static inline void type(struct viewer *viewer, const char *line)
{
    command_run_line(viewer, line);
    await_end(viewer);
}

/* As by a key or a button. */
static inline void press(struct viewer *viewer, const char *name, const char *argument)
{
    command_run_by_hand(viewer, name, argument);
    await_end(viewer);
}

/* It lasts until the next call. */
static inline struct scene scene_of(struct viewer *viewer)
{
    static struct live_scene live;
    live_scene_make(&live, &viewer->stage, viewer->board.screen);
    return live.scene;
}

static inline void assert_narration_has(struct viewer *viewer, const char *words)
{
    struct scene scene = scene_of(viewer);
    assert_non_null(scene.narration);
    if (!strstr(scene.narration->text, words))
        fail_msg("'%s' is not in '%s'", words, scene.narration->text);
}

#define VIEWER_TEST(name) cmocka_unit_test_setup_teardown(name, open_viewer, close_viewer)
