#include "commands/viewer.h"

#include "view/view_options.h"

#include <stdlib.h>
#include <string.h>

void viewer_init(struct viewer *viewer, struct waker waker)
{
    *viewer = (struct viewer){.jobs.waker = waker};
    board_init(&viewer->board, waker);
    stage_init(&viewer->stage, &viewer->board, &viewer->script);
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
    recording_abandon(&viewer->step_film.recording);
    stage_destroy(&viewer->stage);
    board_destroy(&viewer->board);
    script_destroy(&viewer->script);
    history_destroy(&viewer->history);
    folder_destroy(&viewer->panels.folder);
    folder_destroy(&viewer->panels.save_folder);
    form_destroy(&viewer->panels.form);
    free(viewer->list_file.path);
    free(viewer->requests.clipboard);
    free(viewer->requests.prompt);
}

bool viewer_show(struct viewer *viewer, const struct saved_view *saved, struct error *error)
{
    jobs_cancel(&viewer->jobs, true);
    viewer->changed = true;
    bool shown = font_start(error) && board_restore(&viewer->board, saved, error);
    if (board_problem(&viewer->board))
        stage_settle(&viewer->stage);
    return shown;
}

bool viewer_open(struct viewer *viewer, struct saved_view *saved, struct error *error)
{
    bool is_watched = viewer->board.attended || tour_is_on(&viewer->stage.tour);
    if (saved->view.style.figure && is_watched)
        view_enter_figure(&saved->view, &viewer->board.view);
    return viewer_show(viewer, saved, error);
}

static bool switch_board(struct viewer *viewer, const struct problem *problem, uint64_t goal,
                         bool afresh, struct error *error)
{
    if (!problem)
        return false;
    jobs_cancel(&viewer->jobs, true);
    viewer->changed = true;
    bool switched = board_switch(&viewer->board, problem, goal, afresh, error);
    problem_release(problem);
    stage_settle(&viewer->stage);
    return switched;
}

bool viewer_switch(struct viewer *viewer, const struct problem *problem, uint64_t goal,
                   struct error *error)
{
    return switch_board(viewer, problem, goal, false, error);
}

bool viewer_switch_pieces(struct viewer *viewer, const struct problem *problem, struct error *error)
{
    bool from_start = !problem || board_timeline(&viewer->board)->playing;
    return switch_board(viewer, problem, from_start ? 0 : problem->turns, true, error);
}

void viewer_leave_tour(struct viewer *viewer)
{
    if (tour_is_on(&viewer->stage.tour) && viewer->history.earlier.count)
        notice_say(&viewer->notice, "Undo goes back to where you were before the tour.");
    stage_end_tour(&viewer->stage);
}

bool viewer_set_view(struct viewer *viewer, const char *name, const char *value,
                     struct error *error)
{
    struct view view = viewer->board.view;
    return view_set(&view, name, value, error) && board_set_view(&viewer->board, &view, error);
}

void viewer_point_at(struct viewer *viewer, const float *point)
{
    viewer->has_pointer = point;
    if (point)
        memcpy(viewer->pointer, point, sizeof viewer->pointer);
}

void viewer_find_pointer(struct viewer *viewer, float point[2])
{
    struct rect frame = board_projection(&viewer->board, 0).frame;
    point[0] = viewer->has_pointer ? viewer->pointer[0] : (frame.x0 + frame.x1) / 2;
    point[1] = viewer->has_pointer ? viewer->pointer[1] : (frame.y0 + frame.y1) / 2;
}

void viewer_set_changed(struct viewer *viewer, bool changed)
{
    viewer->changed = changed;
}

void viewer_quit(struct viewer *viewer)
{
    viewer->quitting = true;
}

void viewer_ask_to_copy(struct viewer *viewer, char *text, const char *copied)
{
    if (!viewer->board.on_screen)
        puts(text);
    free(viewer->requests.clipboard);
    viewer->requests.clipboard = text;
    viewer->requests.copied = copied;
}

void viewer_ask_for_prompt(struct viewer *viewer, char *text)
{
    free(viewer->requests.prompt);
    viewer->requests.prompt = text;
}

struct window_requests viewer_take_requests(struct viewer *viewer)
{
    struct window_requests requests = viewer->requests;
    viewer->requests = (struct window_requests){0};
    return requests;
}

bool viewer_is_busy(const struct viewer *viewer)
{
    const struct stage *stage = &viewer->stage;
    /* The show's flights follow each other for ever, so no command waits for those. */
    bool board_busy = board_is_busy(&viewer->board) && !director_runs_show(&stage->director);
    return board_busy || director_is_busy(&stage->director) || hand_is_moving(&stage->hand) ||
           viewer->jobs.first || step_film_is_on(&viewer->step_film) || viewer->script.waiting > 0;
}

bool viewer_is_at_rest(const struct viewer *viewer)
{
    if (stage_holds_script(&viewer->stage))
        return !viewer->jobs.first && !step_film_is_on(&viewer->step_film) &&
               !board_is_busy(&viewer->board);
    return !viewer_is_busy(viewer) && !script_has_more(&viewer->script);
}

bool viewer_shows_survey(const struct viewer *viewer)
{
    const struct panel_switches *panels = &viewer->panels;
    return viewer->board.on_screen && !panels->hidden && panels->plot && panels->plots_widths;
}

bool viewer_is_moving(const struct viewer *viewer)
{
    const struct pane *pane = &viewer->board.panes[0];
    if (viewer_shows_survey(viewer) && measures_survey_is_due(&pane->measures, &pane->timeline))
        return true;
    if (step_film_is_on(&viewer->step_film))
        return true;
    bool command_due = script_has_more(&viewer->script) && !viewer_is_busy(viewer);
    bool script_runs = viewer->script.waiting > 0 || command_due;
    return board_is_moving(&viewer->board) || (script_runs && !stage_holds_script(&viewer->stage));
}

void viewer_fail(struct viewer *viewer, const struct error *error)
{
    script_clear(&viewer->script);
    viewer->changed = true;
    if (!viewer->board.attended || viewer->quitting) {
        viewer->failure = *error;
        viewer->quitting = true;
    } else {
        notice_warn(&viewer->notice, error);
    }
}

bool viewer_recover(struct viewer *viewer, struct error *error)
{
    bool failed = viewer->quitting;
    *error = viewer->failure;
    viewer->failure = (struct error){0};
    viewer->quitting = false;
    return failed;
}

bool viewer_finish(struct viewer *viewer, struct error *error)
{
    viewer->quitting = true;
    if (viewer->recording.film &&
        !recording_finish(&viewer->recording, &viewer->board, &viewer->notice, error))
        viewer_fail(viewer, error);
    finish_jobs(viewer);
    *error = viewer->failure;
    return viewer->failure.status == STATUS_DONE;
}
