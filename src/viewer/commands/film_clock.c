#include "commands/film_clock.h"

#include "base/signals.h"
#include "commands/viewer_loop.h"
#include "number/index.h"

/* Short ticks let the memory be checked often enough. */
#define DRAIN_SECONDS 0.01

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

static void catch_up(struct viewer *viewer, double seconds)
{
    const struct pane *pane = &viewer->pane;
    while (!viewer->quitting && !system_interrupted() &&
           (lacks_rows(&pane->timeline, seconds) || pane_rival_is_behind(pane) ||
            viewer->jobs.first || director_is_waiting(&viewer->director))) {
        pane_await(pane, 0.002);
        viewer_tick(viewer, 0, DRAIN_SECONDS);
    }
}

bool film_clock_advance(struct viewer *viewer, double seconds, struct error *error)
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
