/* Commands that save a file, or copy to the clipboard. */
#include "commands/platform.h"

#include "base/memory.h"
#include "commands/window_commands.h"
#include "export/export.h"
#include "show/place_words.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static bool run_export(const struct call *call)
{
    return export_start(call->board, call->argument, IMAGE_BY_NAME, &call->viewer->jobs,
                        call->notice, call->error);
}

static bool run_save(const struct call *call)
{
    enum image_format format;
    return image_format_named(call->argument, &format, call->error) &&
           export_start(call->board, NULL, format, &call->viewer->jobs, call->notice, call->error);
}

static bool run_record(const struct call *call)
{
    struct recording *recording = &call->viewer->recording;
    if (!call->board->on_screen)
        return error_usage(call->error, "it needs the window; use 'squarepack animate'");
    bool was_recording = recording->film;
    if (was_recording && !recording_finish(recording, call->board, call->notice, call->error))
        return false;
    bool only_stops = call->argument ? strcmp(call->argument, "off") == 0 : was_recording;
    if (only_stops)
        return true;
    notice_say(call->notice, "Recording; r stops");
    return recording_start(recording, call->board, call->argument, RECORDING_RATE, call->error);
}

static bool copy_draft(const struct call *call)
{
    struct draft draft;
    if (!draft_make(&draft, call->viewer, call->error))
        return false;
    viewer_ask_to_copy(call->viewer, draft_command_line(&draft, call->viewer),
                       "Copied the command line that makes this file");
    return true;
}

static bool copy_preview(const struct call *call)
{
    struct draft draft;
    if (!draft_make(&draft, call->viewer, call->error))
        return false;
    board_swap_view(call->board, &draft.view);
    bool copied = platform_copy_view(call);
    board_swap_view(call->board, &draft.view);
    return copied;
}

static bool copy_corner(const struct call *call)
{
    const struct selection *selection = &call->stage->selection;
    if (!selection->part.kind)
        return error_usage(call->error, "nothing is inspected");
    const struct problem *problem = call->board->panes[selection->pane].timeline.problem;
    char x[FIXED_TEXT];
    char y[FIXED_TEXT];
    char *corner =
        memory_format("%s,%s", coordinate_words(x, problem, selection->part.region.low[AXIS_X]),
                      coordinate_words(y, problem, selection->part.region.low[AXIS_Y]));
    viewer_ask_to_copy(call->viewer, corner, "Copied the corner's x and y");
    return true;
}

#define COPY_CHOICES "export|preview|corner"
enum { COPY_EXPORT, COPY_PREVIEW, COPY_CORNER };

static bool run_copy(const struct call *call)
{
    if (!call->argument)
        return platform_copy_view(call);
    int what = option_choose(COPY_CHOICES, call->argument, call->error);
    if (what < 0)
        return false;
    if (what == COPY_EXPORT)
        return copy_draft(call);
    return what == COPY_PREVIEW ? copy_preview(call) : copy_corner(call);
}

static bool run_export_plot(const struct call *call)
{
    if (export_names_csv(call->argument))
        return export_plot_csv(call->board, call->argument, call->notice, call->error);
    return export_plot(call->board, call->argument, IMAGE_BY_NAME, &call->viewer->jobs,
                       call->notice, call->error);
}

static bool run_save_plot(const struct call *call)
{
    if (strcmp(call->argument, "csv") == 0)
        return export_plot_csv(call->board, NULL, call->notice, call->error);
    enum image_format format;
    return image_format_named(call->argument, &format, call->error) &&
           export_plot(call->board, NULL, format, &call->viewer->jobs, call->notice, call->error);
}

static bool start_run(struct viewer *viewer, const struct draft *draft, const char *path,
                      struct error *error)
{
    stage_take_over(&viewer->stage, true);
    timeline_pause(board_timeline(&viewer->board));
    for (size_t i = 0; i < viewer->board.count; i++) {
        pane_stop_camera(&viewer->board.panes[i]);
        camera_control_follow(&viewer->board.panes[i].camera, FOLLOW_NONE);
    }
    return step_film_start(&viewer->step_film, &viewer->board, &draft->view, &draft->run, path,
                           error);
}

static bool write_draft(struct viewer *viewer, const char *path, struct error *error)
{
    struct draft draft;
    if (!draft_make(&draft, viewer, error))
        return false;
    if (draft_is_run(draft.format))
        return start_run(viewer, &draft, path, error);
    board_swap_view(&viewer->board, &draft.view);
    bool started = draft.format == DRAFT_PAGE ? platform_save_page(viewer, path, error)
                                              : export_start(&viewer->board, path, IMAGE_BY_NAME,
                                                             &viewer->jobs, &viewer->notice, error);
    board_swap_view(&viewer->board, &draft.view);
    return started;
}

/* An ending that is typed with the name chooses the format. */
static void follow_ending(struct panel_switches *panels)
{
    const char *name = panels->form.texts[CHOICE_NAME];
    int format = name ? draft_format_of(name) : -1;
    char ending[32];
    if (format >= 0)
        panels_set(panels, CHOICE_FORMAT, option_choice_name(DRAFT_FORMATS, format, ending));
}

static bool save_draft(struct viewer *viewer, bool may_replace, struct error *error)
{
    char name[CHOICE_TEXT];
    if (step_film_is_on(&viewer->step_film))
        return error_usage(error, "a run of steps is still being saved");
    if (!*draft_choice(viewer, CHOICE_NAME, name))
        return error_usage(error, "the file needs a name");
    char *path = draft_path(viewer);
    bool asks = !may_replace && platform_has_folders && access(path, F_OK) == 0;
    bool done = asks || write_draft(viewer, path, error);
    if (asks)
        panels_ask_to_replace(&viewer->panels);
    else if (done)
        panels_show_menu(&viewer->panels, MENU_NONE);
    free(path);
    return done;
}

/* The user has agreed to replace that very path, but not the one that an added ending makes. */
static void take_answer(struct viewer *viewer, const char *path)
{
    struct panel_switches *panels = &viewer->panels;
    if (!path) {
        panels_show_menu(panels, MENU_SAVE);
        return;
    }
    panels_save_at(panels, path);
    follow_ending(panels);
    char *whole = draft_path(viewer);
    const char *name = strrchr(path, '/');
    bool is_same = strcmp(name ? strrchr(whole, '/') : whole, name ? name : path) == 0;
    struct error error;
    if (!save_draft(viewer, is_same, &error))
        notice_warn(&viewer->notice, &error);
    free(whole);
}

static bool ask_where(const struct call *call)
{
    struct viewer *viewer = call->viewer;
    struct draft draft;
    if (!draft_make(&draft, viewer, call->error))
        return false;
    char *path = draft_path(viewer);
    if (!platform_ask_for_path(viewer, path, take_answer))
        take_answer(viewer, NULL);
    free(path);
    return true;
}

static bool run_save_as(const struct call *call)
{
    if (platform_has_folders && !panels_list_save_folder(&call->viewer->panels, call->error))
        return false;
    if (!call->argument)
        return ask_where(call);
    int way = option_choose("new|replace", call->argument, call->error);
    if (way < 0)
        return false;
    follow_ending(&call->viewer->panels);
    return save_draft(call->viewer, way == 1, call->error);
}

const struct command export_commands[] = {
    {"export", "[FILE]", "Save the view as .png, .pdf, .svg or .tex; default a new PNG", run_export,
     0},
    {"save", "png|pdf|svg|tex", "Save the view in that format, under a new name", run_save, 0},
    {"record", "[FILE|off]", "Start or stop recording frames, or an .mp4 or .gif", run_record, 0},
    {"copy", "[" COPY_CHOICES "]",
     "Copy the view's command line; or that of Export's file or view; or the inspected corner",
     run_copy, 0},
    {"export-plot", "FILE", "Save the plot of the widest box's share as a picture or a .csv",
     run_export_plot, 0},
    {"save-plot", "png|pdf|svg|tex|csv", "Save that plot under a new name", run_save_plot, 0},
    {"save-as", "[new|replace]",
     "Ask where to save Export's figure; or save it where it is set to go", run_save_as, 0},
    {0},
};
