#include "commands/viewer_loop.h"

#include "base/clock.h"
#include "base/memory.h"
#include "base/signals.h"
#include "commands/commands.h"
#include "number/index.h"

#include <stdlib.h>
#include <string.h>

/* Without a screen. Short ticks let the memory be checked often enough. */
#define DRAIN_SECONDS 0.01

/* A second packing that has gone another way has other boxes, so it is left without the move. */
static bool spare_second(struct viewer *viewer, struct error *error)
{
    const struct board *board = &viewer->board;
    if (board->count == 1 || !board->difference.piece || strstr(board->view.versus, "--no-put"))
        return true;
    char *flags = memory_format("--no-put %s", board->view.versus);
    bool spared = viewer_set_view(viewer, "versus", flags, error);
    free(flags);
    return spared;
}

/* Makes a move by hand, once Rule 1's own choice is known. */
static bool finish_move(struct viewer *viewer, struct error *error)
{
    struct hand *hand = &viewer->stage.hand;
    const struct timeline *timeline = board_timeline(&viewer->board);
    size_t dropped = timeline->problem->move_count - hand->trial.by_rules->move_count;
    struct verdict_on_move verdict = {0};
    const struct problem *problem = hand_finish_move(hand, timeline, &verdict, error);
    if (problem && !spare_second(viewer, error)) {
        problem_release(problem);
        problem = NULL;
    }
    if (!viewer_switch(viewer, problem, verdict.step, error)) {
        error_prefix(error, "move");
        return false;
    }
    if (dropped)
        notice_say(&viewer->notice, "The moves from here on are taken back. Undo restores them.");
    hand_reset(hand, &verdict);
    return true;
}

static void tick_board(struct viewer *viewer, double seconds, double drain_seconds)
{
    struct stage *stage = &viewer->stage;
    struct error error;
    if (hand_is_moving(&stage->hand)) {
        viewer_set_changed(viewer, true);
        if (hand_advance(&stage->hand, drain_seconds) && !finish_move(viewer, &error))
            viewer_fail(viewer, &error);
    }
    bool changed = false;
    if (!board_tick(&viewer->board, seconds, drain_seconds, &changed, &error))
        viewer_fail(viewer, &error);
    if (stage_tick(stage, seconds) || changed)
        viewer_set_changed(viewer, true);
    stage_settle(stage);
}

static void tick_step_film(struct viewer *viewer)
{
    struct error error;
    if (!step_film_is_on(&viewer->step_film))
        return;
    viewer_set_changed(viewer, true);
    if (step_film_tick(&viewer->step_film, &viewer->board, &viewer->notice, &error))
        return;
    step_film_stop(&viewer->step_film, &viewer->board);
    viewer_fail(viewer, &error);
}

static void run_script(struct viewer *viewer, double seconds)
{
    script_let_pass(&viewer->script, seconds);
    while (!viewer->quitting && !viewer_is_busy(viewer) && script_has_more(&viewer->script)) {
        command_run_next(viewer);
        tick_board(viewer, 0, 0);
    }
}

void viewer_tick(struct viewer *viewer, double seconds, double drain_seconds)
{
    struct pane *pane = &viewer->board.panes[0];
    double notice_time = viewer->notice.time;
    tick_board(viewer, seconds, drain_seconds);
    tick_step_film(viewer);
    struct error error;
    while (!jobs_collect(&viewer->jobs, false, &error))
        viewer_fail(viewer, &error);
    if (!stage_holds_script(&viewer->stage))
        run_script(viewer, seconds);
    if (!viewer_is_busy(viewer) && viewer->board.on_screen)
        board_set_attended(&viewer->board, true);
    bool surveyed =
        viewer_shows_survey(viewer) && measures_advance_survey(&pane->measures, &pane->timeline);
    if (surveyed || viewer->notice.time != notice_time)
        viewer_set_changed(viewer, true);
}

static void await_work(const struct viewer *viewer)
{
    struct simulation *trial = viewer->stage.hand.trial.simulation;
    double seconds = viewer->jobs.first || viewer->board.on_screen ? 0.002 : 0.05;
    if (trial)
        simulation_await(trial, seconds);
    else
        board_await(&viewer->board, seconds);
}

bool viewer_settle(struct viewer *viewer, struct error *error)
{
    double before = system_seconds();
    for (;;) {
        double now = system_seconds();
        viewer_tick(viewer, now - before, DRAIN_SECONDS);
        before = now;
        if (viewer->quitting || !viewer_is_busy(viewer))
            break;
        await_work(viewer);
    }
    *error = viewer->failure;
    return viewer->failure.status == STATUS_DONE;
}

/* Whether rows are missing for the step that is due, or for the one `seconds` later. */
static bool lacks_rows(const struct timeline *timeline, double seconds)
{
    if (timeline->outcome || timeline->full)
        return false;
    uint64_t needed = timeline->goal + 1;
    if (timeline->playing) {
        /* Full speed is the machine's own, and has no step to wait for. */
        if (timeline_rate(timeline) >= SPEED_FULL)
            return false;
        /* The packer is asked for only half a second ahead. */
        needed += (uint64_t)(timeline_rate(timeline) * (seconds < 0.25 ? seconds : 0.25));
    }
    return tree_facts(timeline->tree)->placed < count_min(needed, timeline->most + 1);
}

static bool waits_for_work(const struct viewer *viewer, double seconds)
{
    const struct stage *stage = &viewer->stage;
    return lacks_rows(&viewer->board.panes[0].timeline, seconds) ||
           board_is_behind(&viewer->board) || viewer->jobs.first || hand_is_moving(&stage->hand) ||
           (director_is_waiting(&stage->director) && !stage->paused);
}

static void catch_up(struct viewer *viewer, double seconds)
{
    while (!viewer->quitting && !system_interrupted() && waits_for_work(viewer, seconds)) {
        await_work(viewer);
        viewer_tick(viewer, 0, DRAIN_SECONDS);
    }
}

bool viewer_tick_film(struct viewer *viewer, double seconds, struct error *error)
{
    catch_up(viewer, seconds);
    viewer_tick(viewer, seconds, DRAIN_SECONDS);
    /* What waited for rows goes on now, whether those came early or late. */
    catch_up(viewer, 0);
    viewer_tick(viewer, 0, DRAIN_SECONDS);
    catch_up(viewer, 0);
    if (system_interrupted()) {
        error_set(error, STATUS_INTERRUPTED, "interrupted");
        return false;
    }
    *error = viewer->failure;
    return viewer->failure.status == STATUS_DONE;
}
