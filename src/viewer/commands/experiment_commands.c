/* Commands for trying things another way: moves by hand, and the plot that compares packings. */
#include "commands/command.h"

#include "base/clock.h"
#include "base/memory.h"
#include "export/export.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

/* A packing that is made again within this time never shows half made. */
#define REMAKE_SECONDS 0.05

static bool run_hand(struct viewer *viewer, const char *argument, struct error *error)
{
    bool on = viewer->hand.on;
    if (!command_switch(&on, argument, error))
        return false;
    if (!on)
        hand_end(&viewer->hand, &viewer->pane);
    if (!on || viewer->hand.on)
        return true;
    viewer_end_tour(viewer);
    return hand_begin(&viewer->hand, &viewer->pane, error);
}

static bool run_hold(struct viewer *viewer, const char *argument, struct error *error)
{
    int way = option_choose("turn|recut", argument, error);
    if (way < 0 || !run_hand(viewer, "on", error))
        return false;
    bool *held = way == 0 ? &viewer->hand.turn : &viewer->hand.recut;
    *held = !*held;
    return true;
}

static bool await_remaking(struct viewer *viewer, struct error *error)
{
    struct pane *pane = &viewer->pane;
    double end = system_seconds() + REMAKE_SECONDS;
    while (timeline_is_behind(&pane->timeline) && system_seconds() < end) {
        pane_await(pane, REMAKE_SECONDS / 10);
        if (!pane_tick(pane, 0, REMAKE_SECONDS / 10, &viewer->changed, error))
            return false;
    }
    return true;
}

static bool read_move(const struct timeline *timeline, const char *argument, struct move *move,
                      struct error *error)
{
    if (timeline_is_behind(timeline))
        return error_usage(error, "the packing has yet to reach this step");
    uint64_t n = hand_next_piece(timeline);
    if (!n)
        return error_usage(error, "no piece is left to place");
    char *text = memory_format("%" PRIu64 ",%s", n, argument);
    bool readable = move_parse(text, move, error);
    free(text);
    return readable;
}

static bool run_move(struct viewer *viewer, const char *argument, struct error *error)
{
    struct timeline *timeline = &viewer->pane.timeline;
    timeline_pause(timeline);
    struct move move;
    struct verdict_on_move verdict;
    if (!read_move(timeline, argument, &move, error))
        return false;
    const struct problem *problem = hand_prepare_move(timeline, move, &verdict, error);
    if (!problem)
        return false;
    size_t kept = problem->move_count - (problem_move(problem, move.n) ? 1 : 0);
    size_t dropped = timeline->problem->move_count - kept;
    bool switched = viewer_switch(viewer, problem, verdict.step, error);
    problem_release(problem);
    if (!switched)
        return false;
    if (dropped)
        notice_say(&viewer->notice, "The moves from here on are taken back. Undo restores them.");
    viewer->hand = (struct hand){.on = viewer->hand.on, .verdict = verdict};
    return await_remaking(viewer, error);
}

static bool run_export_plot(struct viewer *viewer, const char *argument, struct error *error)
{
    if (export_names_csv(argument))
        return export_plot_csv(&viewer->pane, argument, &viewer->notice, error);
    return export_plot(&viewer->pane, argument, IMAGE_BY_NAME, &viewer->jobs, &viewer->notice,
                       error);
}

static bool run_save_plot(struct viewer *viewer, const char *argument, struct error *error)
{
    if (strcmp(argument, "csv") == 0)
        return export_plot_csv(&viewer->pane, NULL, &viewer->notice, error);
    enum image_format format;
    return image_format_named(argument, &format, error) &&
           export_plot(&viewer->pane, NULL, format, &viewer->jobs, &viewer->notice, error);
}

const struct command experiment_commands[] = {
    {"hand", "[on|off]", "Place the next pieces by hand", run_hand, IN_LINKS},
    {"hold", "turn|recut", "Turn the piece in hand, or have its cut go the other way", run_hold,
     IN_LINKS},
    {"move", "BOX[,turn][,recut]",
     "Put the next piece in the box auto, beside-K or after-K, and step on", run_move, IN_LINKS},
    {"export-plot", "FILE", "Save the plot of the widest box's share as a picture or a .csv",
     run_export_plot, NOT_IN_LINKS},
    {"save-plot", "png|pdf|svg|tex|csv", "Save that plot under a new name", run_save_plot,
     NOT_IN_LINKS},
    {0},
};
