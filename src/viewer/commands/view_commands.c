/* Commands about the look, and the files that keep it. */
#include "commands/command.h"

#include "base/memory.h"
#include "export/export.h"
#include "figure/figures.h"
#include "number/index.h"
#include "show/live_scene.h"
#include "view/inset_list.h"
#include "view/view_options.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

bool run_view_option(const struct call *call)
{
    return viewer_set_view(call->viewer, call->name, call->argument, call->error);
}

static bool run_size(const struct call *call)
{
    bool of_window = strcmp(call->name, "size") == 0 && strcmp(call->argument, "window") == 0;
    if (of_window && !call->board->on_screen)
        return error_usage(call->error, "there is no window");
    if (!of_window && !run_view_option(call))
        return false;
    board_own_page(call->board, !of_window);
    return true;
}

/* What follows the word at the start of the argument; NULL if it starts otherwise. */
static const char *after_word(const char *argument, const char *word)
{
    size_t length = strlen(word);
    if (strncmp(argument, word, length) != 0 || argument[length] != ' ')
        return NULL;
    return argument + length + strspn(argument + length, " ");
}

/* Unlike the flag, `inset N` replaces the insets. */
static bool change_insets(const struct call *call, struct view *view)
{
    struct insets *insets = &view->style.insets;
    const char *revealed = after_word(call->argument, "auto");
    const char *removed = after_word(call->argument, "remove");
    const char *added = after_word(call->argument, "add");
    if (!revealed && !removed) {
        insets->inherited = !added;
        return view_set(view, "inset", added ? added : call->argument, call->error);
    }
    uint64_t n;
    if (!index_parse_piece(revealed ? revealed : removed, &n, call->error))
        return false;
    if (removed)
        return inset_list_remove(insets, n) ||
               error_usage(call->error, "piece %" PRIu64 " has no inset", n);
    struct scene scene = board_scene(call->board, call->board->screen, true);
    return inset_list_reveal(insets, &scene, n, call->error);
}

static bool run_inset(const struct call *call)
{
    struct view view = call->board->view;
    return change_insets(call, &view) && board_set_view(call->board, &view, call->error);
}

/* One of the paper's figures is of one packing. */
static bool run_versus(const struct call *call)
{
    struct board *board = call->board;
    struct view view = board->view;
    view_leave_figure(&view);
    if (!view_set(&view, "versus", call->argument, call->error) ||
        !board_set_view(board, &view, call->error))
        return false;
    /* A packing that starts late would be an empty container, which compares with nothing. */
    const struct timeline *last = &board->panes[board->count - 1].timeline;
    bool starts_later = last->problem->first > call->timeline->problem->first && last->goal == 0;
    if (call->by_hand && starts_later)
        return timeline_go_to_piece(call->timeline, 10 * last->problem->first, call->error);
    return true;
}

static bool run_figure(const struct call *call)
{
    int number;
    if (!figure_parse(call->argument, &number, call->error))
        return false;
    struct saved_view saved = {.view = call->board->view};
    bool shown = saved_view_of_figure(&saved, number, call->error) &&
                 viewer_open(call->viewer, &saved, call->error);
    saved_view_destroy(&saved);
    if (shown)
        notice_say(call->notice, "Figure %d: %s", number, figure_get(number)->title);
    return shown;
}

/* The choice of an option that follows `position`, or the first. */
static const char *next_choice(const char *option, int position, char name[static 32])
{
    const char *choices = option_find(view_options, option)->value;
    if (!*option_choice_name(choices, position + 1, name))
        option_choice_name(choices, 0, name);
    return name;
}

static bool run_cycle(const struct call *call)
{
    static const char options[] = "theme|colour|labels|cuts|marks";
    int which = option_choose(options, call->argument, call->error);
    if (which < 0)
        return false;
    struct live_scene live;
    live_scene_make(&live, call->stage, call->board->screen);
    const struct scene *scene = &live.scene;
    char theme[32], colour[32], labels[32], option[32];
    const char *values[] = {
        next_choice("theme", (int)scene->style->theme, theme),
        next_choice("colour", (int)scene->style->colour, colour),
        next_choice("labels", (int)scene->style->labels, labels),
        scene_draws_cuts(scene) ? "off" : "on",
        scene->marks ? "off" : "on",
    };
    option_choice_name(options, which, option);
    notice_say(call->notice, "%s %s", option, values[which]);
    return viewer_set_view(call->viewer, option, values[which], call->error);
}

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

static bool run_copy(const struct call *call)
{
    struct saved_view saved = board_save(call->board, call->board->screen);
    /* Without a window, no glow goes without saying. */
    if (!call->board->on_screen && saved.view.style.glow == GLOW_OFF)
        saved.view.style.glow = GLOW_UNSTATED;
    char *line = saved_view_command_line(&saved);
    saved_view_destroy(&saved);
    if (!call->board->on_screen)
        puts(line);
    viewer_ask_to_copy(call->viewer, line);
    notice_say(call->notice, "Copied this view as a command line");
    return true;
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

const struct command view_commands[] = {
    {"figure", "1..9", "Show one of the paper's figures", run_figure, CHANGES_VIEW},
    {"cycle", "theme|colour|labels|cuts|marks", "Change that option to its next value", run_cycle,
     CHANGES_LOOK},
    {"export", "[FILE]", "Save the view as .png, .pdf, .svg or .tex; default a new PNG", run_export,
     0},
    {"save", "png|pdf|svg|tex", "Save the view in that format, under a new name", run_save, 0},
    {"record", "[FILE|off]", "Start or stop recording frames, or an .mp4 or .gif", run_record, 0},
    {"copy", NULL, "Copy the view to the clipboard as a command line", run_copy, 0},
    {"export-plot", "FILE", "Save the plot of the widest box's share as a picture or a .csv",
     run_export_plot, 0},
    {"save-plot", "png|pdf|svg|tex|csv", "Save that plot under a new name", run_save_plot, 0},
    {"size", .run = run_size, 0},
    {"dpi", .run = run_size, 0},
    {"theme", .run = run_view_option, CHANGES_LOOK},
    {"colour", .run = run_view_option, CHANGES_LOOK},
    {"color", .run = run_view_option, CHANGES_LOOK},
    {"glow", .run = run_view_option, CHANGES_LOOK},
    {"labels", .run = run_view_option, CHANGES_LOOK},
    {"focus", .run = run_view_option, CHANGES_VIEW},
    {"inset", .run = run_inset, CHANGES_VIEW},
    {"inset-zoom", .run = run_view_option, CHANGES_VIEW},
    {"versus", .run = run_versus, CHANGES_VIEW},
    {0},
};
