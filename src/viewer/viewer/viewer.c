#include "viewer/viewer.h"

#include "view/view_options.h"

#include <stdlib.h>
#include <string.h>

void viewer_init(struct viewer *viewer, struct waker waker)
{
    *viewer = (struct viewer){
        .script.from_start = true,
        .jobs.waker = waker,
        .panels = {.all = true, .minimap = true, .enlargement = 1},
    };
    pane_init(&viewer->pane, waker);
}

static void finish_jobs(struct viewer *viewer)
{
    jobs_cancel(&viewer->jobs, true);
    struct error error;
    while (!jobs_collect(&viewer->jobs, true, &error))
        viewer_fail(viewer, &error);
}

void viewer_destroy(struct viewer *viewer)
{
    finish_jobs(viewer);
    recording_abandon(&viewer->recording);
    pane_destroy(&viewer->pane);
    script_destroy(&viewer->script);
    tour_close(&viewer->tour);
    history_destroy(&viewer->history);
    folder_destroy(&viewer->folder);
    free(viewer->list_file.path);
    free(viewer->clipboard);
    free(viewer->prompt);
}

bool viewer_show(struct viewer *viewer, const struct saved_view *saved, struct error *error)
{
    jobs_cancel(&viewer->jobs, true);
    viewer->changed = true;
    viewer->hand.verdict.n = 0;
    const struct style *style = &viewer->pane.view.style;
    if (saved->view.style.figure && !viewer->restores_theme && !style->figure) {
        viewer->restores_theme = viewer_is_by_hand(viewer) || tour_is_on(&viewer->tour);
        viewer->theme_before_figure = style->theme;
    } else if (!saved->view.style.figure) {
        viewer->restores_theme = false;
    }
    return font_start(error) && pane_restore(&viewer->pane, saved, error);
}

bool viewer_switch(struct viewer *viewer, const struct problem *problem, uint64_t goal,
                   struct error *error)
{
    jobs_cancel(&viewer->jobs, true);
    viewer->changed = true;
    viewer->hand.verdict.n = 0;
    return pane_switch(&viewer->pane, problem, goal, error);
}

bool viewer_set_view(struct viewer *viewer, const char *name, const char *value,
                     struct error *error)
{
    if (strcmp(name, "size") == 0 && strcmp(value, "window") == 0) {
        if (!viewer->pane.on_screen)
            return error_usage(error, "there is no window");
        viewer->page_is_own = false;
        viewer->wants_window_size = true;
        return true;
    }
    struct view view = viewer->pane.view;
    /* Unlike the flag, the command replaces the insets, unless it is told to add one. */
    bool adds_inset = strcmp(name, "inset") == 0 && strncmp(value, "add ", strlen("add ")) == 0;
    view.style.insets.inherited = strcmp(name, "inset") == 0 && !adds_inset;
    /* One of the paper's figures is of one packing. */
    if (strcmp(name, "versus") == 0)
        view.style.figure = 0;
    if (!view_set(&view, name, adds_inset ? value + strlen("add ") : value, error) ||
        !pane_set_view(&viewer->pane, &view, error))
        return false;
    if (strcmp(name, "size") == 0 || strcmp(name, "dpi") == 0)
        viewer->page_is_own = true;
    return true;
}

bool viewer_is_by_hand(const struct viewer *viewer)
{
    return viewer->pane.on_screen && !viewer->script.from_start;
}

void viewer_take_over(struct viewer *viewer)
{
    if (director_runs_show(&viewer->director))
        notice_say(&viewer->notice, "You have the camera. The Director button hands it back.");
    director_stop(&viewer->director, &viewer->pane);
    if (tour_is_on(&viewer->tour)) {
        script_clear(&viewer->script);
        viewer->tour.by_hand = true;
    }
    viewer->changed = true;
}

void viewer_begin_slide(struct viewer *viewer)
{
    struct pane *pane = &viewer->pane;
    director_stop(&viewer->director, pane);
    timeline_pause(&pane->timeline);
    timeline_set_speed(&pane->timeline, SPEED_AUTO);
    camera_control_follow(&pane->camera, FOLLOW_NONE);
    pane->explanation = (struct explanation){.on = pane->explanation.on};
    struct style *style = &pane->view.style;
    style->strip = false;
    style->highlight_count = 0;
    style->figure = 0;
}

void viewer_end_tour(struct viewer *viewer)
{
    if (!tour_is_on(&viewer->tour))
        return;
    tour_close(&viewer->tour);
    viewer->pane.explanation = (struct explanation){.on = true};
}

bool viewer_is_busy(const struct viewer *viewer)
{
    /* The show's flights follow each other for ever, so no command waits for those. */
    bool pane_busy = pane_is_busy(&viewer->pane) && !director_runs_show(&viewer->director);
    return pane_busy || director_is_busy(&viewer->director) || viewer->jobs.first ||
           viewer->script.waiting > 0;
}

bool viewer_shows_survey(const struct viewer *viewer)
{
    const struct panel_switches *panels = &viewer->panels;
    return viewer->pane.on_screen && panels->all && panels->plot && panels->plots_widths;
}

bool viewer_is_moving(const struct viewer *viewer)
{
    if (viewer_shows_survey(viewer) &&
        measures_survey_is_due(&viewer->pane.measures, &viewer->pane.timeline))
        return true;
    bool command_due = script_has_more(&viewer->script) && !viewer_is_busy(viewer);
    return pane_is_moving(&viewer->pane) || viewer->script.waiting > 0 || command_due;
}

void viewer_fail(struct viewer *viewer, const struct error *error)
{
    script_clear(&viewer->script);
    viewer->changed = true;
    if (viewer->script.from_start || viewer->quitting) {
        viewer->failure = *error;
        viewer->quitting = true;
    } else {
        notice_warn(&viewer->notice, error);
    }
}

bool viewer_finish(struct viewer *viewer, struct error *error)
{
    viewer->quitting = true;
    if (viewer->recording.film &&
        !recording_finish(&viewer->recording, &viewer->pane, &viewer->notice, error))
        viewer_fail(viewer, error);
    finish_jobs(viewer);
    *error = viewer->failure;
    return viewer->failure.status == STATUS_DONE;
}
