#include "commands/viewer_loop.h"

#include "base/clock.h"
#include "commands/commands.h"

static void tick_pane(struct viewer *viewer, double seconds, double drain_seconds)
{
    struct error error;
    if (!pane_tick(&viewer->pane, seconds, drain_seconds, &viewer->changed, &error))
        viewer_fail(viewer, &error);
    if (hand_tick(&viewer->hand, &viewer->pane))
        viewer->changed = true;
    if (viewer->director.shot != SHOT_NONE) {
        director_tick(&viewer->director, &viewer->pane, seconds);
        viewer->changed = true;
    }
    struct style *style = &viewer->pane.view.style;
    if (viewer->restores_theme && !style->figure) {
        if (style->theme == THEME_PAPER)
            style->theme = viewer->theme_before_figure;
        viewer->restores_theme = false;
    }
}

void viewer_tick(struct viewer *viewer, double seconds, double drain_seconds)
{
    double notice_time = viewer->notice.time;
    tick_pane(viewer, seconds, drain_seconds);
    struct error error;
    while (!jobs_collect(&viewer->jobs, false, &error))
        viewer_fail(viewer, &error);
    if (viewer->script.waiting > 0)
        viewer->script.waiting -= seconds;
    while (!viewer->quitting && !viewer_is_busy(viewer) && script_has_more(&viewer->script)) {
        command_run_next(viewer);
        tick_pane(viewer, 0, 0);
    }
    if (!viewer_is_busy(viewer) && viewer->pane.on_screen)
        viewer->script.from_start = false;
    if (viewer_shows_survey(viewer) &&
        measures_advance_survey(&viewer->pane.measures, &viewer->pane.timeline))
        viewer->changed = true;
    if (viewer->notice.time != notice_time)
        viewer->changed = true;
}

bool viewer_settle(struct viewer *viewer, struct error *error)
{
    /* Short ticks let the memory be checked often enough. */
    const double drain_seconds = 0.01;
    double before = system_seconds();
    for (;;) {
        double now = system_seconds();
        viewer_tick(viewer, now - before, drain_seconds);
        before = now;
        if (viewer->quitting || !viewer_is_busy(viewer))
            break;
        pane_await(&viewer->pane, viewer->jobs.first ? 0.002 : 0.05);
    }
    *error = viewer->failure;
    return viewer->failure.status == STATUS_DONE;
}
