/* Commands about the look, and the files that keep it. */
#include "commands/command.h"

#include "base/memory.h"
#include "export/export.h"
#include "figure/figures.h"
#include "view/view_options.h"

#include <stdlib.h>
#include <string.h>

static bool run_figure(struct viewer *viewer, const char *argument, struct error *error)
{
    int number;
    if (!figure_parse(argument, &number, error))
        return false;
    struct saved_view saved = {.view = viewer->pane.view};
    bool shown = saved_view_of_figure(&saved, number, error) && viewer_show(viewer, &saved, error);
    saved_view_destroy(&saved);
    if (shown)
        notice_say(&viewer->notice, "Figure %d: %s", number, figure_get(number)->title);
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

static bool run_cycle(struct viewer *viewer, const char *argument, struct error *error)
{
    static const char options[] = "theme|colour|labels|cuts|marks";
    int which = option_choose(options, argument, error);
    if (which < 0)
        return false;
    struct scene scene = pane_scene(&viewer->pane, viewer->pane.screen, true);
    char theme[32], colour[32], labels[32], option[32];
    const char *values[] = {
        next_choice("theme", (int)scene.style->theme, theme),
        next_choice("colour", (int)scene.style->colour, colour),
        next_choice("labels", (int)scene.style->labels, labels),
        scene_draws_cuts(&scene) ? "off" : "on",
        scene.marks ? "off" : "on",
    };
    option_choice_name(options, which, option);
    notice_say(&viewer->notice, "%s %s", option, values[which]);
    return viewer_set_view(viewer, option, values[which], error);
}

static bool run_export(struct viewer *viewer, const char *argument, struct error *error)
{
    return export_start(&viewer->pane, argument, IMAGE_BY_NAME, &viewer->jobs, &viewer->notice,
                        error);
}

static bool run_save(struct viewer *viewer, const char *argument, struct error *error)
{
    enum image_format format;
    return image_format_named(argument, &format, error) &&
           export_start(&viewer->pane, NULL, format, &viewer->jobs, &viewer->notice, error);
}

static bool run_record(struct viewer *viewer, const char *argument, struct error *error)
{
    struct recording *recording = &viewer->recording;
    if (!viewer->pane.on_screen)
        return error_usage(error, "it needs the window; use 'squarepack animate'");
    bool was_recording = recording->film;
    if (was_recording && !recording_finish(recording, &viewer->pane, &viewer->notice, error))
        return false;
    bool only_stops = argument ? strcmp(argument, "off") == 0 : was_recording;
    if (only_stops)
        return true;
    notice_say(&viewer->notice, "Recording; r stops");
    return recording_start(recording, &viewer->pane, argument, RECORDING_RATE, error);
}

static bool run_copy(struct viewer *viewer, const char *argument, struct error *error)
{
    (void)argument, (void)error;
    struct saved_view saved = pane_save(&viewer->pane, viewer->pane.screen);
    free(viewer->clipboard);
    viewer->clipboard = saved_view_command_line(&saved);
    saved_view_destroy(&saved);
    if (!viewer->pane.on_screen)
        puts(viewer->clipboard);
    notice_say(&viewer->notice, "Copied this view as a command line");
    return true;
}

#define PLOT_CHOICES "on|off|share|widths|next"
enum { PLOT_ON, PLOT_OFF, PLOT_SHARE, PLOT_WIDTHS, PLOT_NEXT };

static int next_plot(const struct panel_switches *panels)
{
    if (!panels->plot)
        return PLOT_SHARE;
    return panels->plots_widths ? PLOT_OFF : PLOT_WIDTHS;
}

/* Without an argument, it toggles the plot that was last shown. */
static bool run_plot(struct viewer *viewer, const char *argument, struct error *error)
{
    struct panel_switches *panels = &viewer->panels;
    int choice = panels->plot ? PLOT_OFF : PLOT_ON;
    if (argument)
        choice = option_choose(PLOT_CHOICES, argument, error);
    if (choice < 0)
        return false;
    if (choice == PLOT_NEXT)
        choice = next_plot(panels);
    panels->plot = choice != PLOT_OFF;
    if (choice == PLOT_SHARE || choice == PLOT_WIDTHS)
        panels->plots_widths = choice == PLOT_WIDTHS;
    return true;
}

const struct command view_commands[] = {
    {"figure", "1..9", "Show one of the paper's figures", run_figure, IN_LINKS},
    {"cycle", "theme|colour|labels|cuts|marks", "Change that option to its next value", run_cycle,
     IN_LINKS},
    {"export", "[FILE]", "Save the view as .png, .pdf, .svg or .tex; default a new PNG", run_export,
     NOT_IN_LINKS},
    {"save", "png|pdf|svg|tex", "Save the view in that format, under a new name", run_save,
     NOT_IN_LINKS},
    {"record", "[FILE|off]", "Start or stop recording frames, or an .mp4 or .gif", run_record,
     NOT_IN_LINKS},
    {"copy", NULL, "Copy the view to the clipboard as a command line", run_copy, NOT_IN_LINKS},
    {"plot", "[" PLOT_CHOICES "]",
     "Plot the widest box's share of the free area, or that area by the boxes' widths", run_plot,
     IN_LINKS},
    {0},
};
