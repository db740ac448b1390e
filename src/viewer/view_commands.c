/* Commands about the camera, the look and the window. */
#include "viewer/commands.h"

#include "base/memory.h"
#include "scene/paint.h"
#include "viewer/export.h"
#include "viewer/memento.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#define FOLLOWS "off|newest|widest"
#define PAN_SHARE 0.12

static bool run_fit(struct viewer *viewer, const char *argument, struct error *error)
{
    (void)argument, (void)error;
    struct camera now = gaze_projection(viewer).camera;
    if (viewer->view.style.figure)
        gaze_move(viewer, &now);
    viewer->view.style.figure = 0;
    gaze_fly_home(viewer);
    return true;
}

static bool run_magnify(struct viewer *viewer, const char *argument, struct error *error)
{
    double factor;
    if (!view_parse_number(argument, 1 / ZOOM_MOST, ZOOM_MOST, &factor, error))
        return false;
    struct projection projection = gaze_projection(viewer);
    struct rect frame = projection.frame;
    struct camera camera = projection_zoomed(
        &projection, factor, viewer->has_pointer ? viewer->pointer[0] : frame.x1 / 2,
        viewer->has_pointer ? viewer->pointer[1] : frame.y1 / 2);
    gaze_move(viewer, &camera);
    return true;
}

static bool run_pan(struct viewer *viewer, const char *argument, struct error *error)
{
    int way = option_choose("left|right|up|down", argument, error);
    if (way < 0)
        return false;
    struct projection projection = gaze_projection(viewer);
    double distance =
        round((way % 2 ? -PAN_SHARE : PAN_SHARE) * fminf(projection.frame.x1, projection.frame.y1));
    struct camera camera =
        projection_panned(&projection, way < 2 ? distance : 0, way < 2 ? 0 : distance);
    gaze_move(viewer, &camera);
    return true;
}

static bool run_turn(struct viewer *viewer, const char *argument, struct error *error)
{
    (void)argument;
    return command_run(viewer, gaze_projection(viewer).camera.sideways ? "upright" : "sideways",
                       NULL, error);
}

static bool run_back(struct viewer *viewer, const char *argument, struct error *error)
{
    (void)argument, (void)error;
    if (!gaze_retrace(viewer, -1))
        viewer_say(viewer, "There is no earlier view");
    return true;
}

static bool run_forward(struct viewer *viewer, const char *argument, struct error *error)
{
    (void)argument, (void)error;
    if (!gaze_retrace(viewer, 1))
        viewer_say(viewer, "There is no later view");
    return true;
}

static bool show_strip(struct viewer *viewer, struct camera *camera, struct error *error)
{
    const struct bound *bound = timeline_bound(&viewer->timeline);
    if (!bound || !bound->strip.row_count)
        return error_usage(error, "there is no strip at this step");
    struct region start = paint_strip_region(&viewer->timeline.scene, &bound->strip);
    start.high[bound->strip.along] = fixed_min(bound->strip.length, 4 * bound->strip.width);
    struct projection projection = gaze_projection(viewer);
    *camera = projection_focusing(&projection, &start, 0.8);
    viewer->view.style.strip = true;
    viewer->timeline.playing = false;
    return true;
}

static bool run_show(struct viewer *viewer, const char *argument, struct error *error)
{
    int subject = option_choose("strip|newest|widest", argument, error);
    struct camera camera;
    if (subject < 0 || (subject == 0 && !show_strip(viewer, &camera, error)))
        return false;
    if (subject > 0 && !gaze_subject(viewer, (enum follow)subject, &camera))
        return error_usage(error, "there is no %s",
                           subject == FOLLOW_NEWEST ? "piece yet" : "free box");
    gaze_fly(viewer, &camera);
    return true;
}

static bool run_follow(struct viewer *viewer, const char *argument, struct error *error)
{
    static const char *const news[] = {"Not following", "Following the newest piece",
                                       "Following the widest box"};
    int subject =
        argument ? option_choose(FOLLOWS, argument, error) : ((int)viewer->gaze.follow + 2) % 3;
    if (subject < 0)
        return false;
    struct camera camera;
    if (subject && gaze_subject(viewer, (enum follow)subject, &camera))
        gaze_fly(viewer, &camera);
    viewer->gaze.follow = (enum follow)subject;
    viewer_say(viewer, "%s", news[subject]);
    return true;
}

static bool run_figure(struct viewer *viewer, const char *argument, struct error *error)
{
    struct view checked = viewer->view;
    return view_set(&checked, "as-figure", argument, error) &&
           viewer_show_figure(viewer, checked.style.figure, error);
}

static bool run_cycle(struct viewer *viewer, const char *argument, struct error *error)
{
    static const char *const names[] = {"theme", "labels", "cuts", "marks"};
    int which = option_choose("theme|labels|cuts|marks", argument, error);
    if (which < 0)
        return false;
    struct stage stage = viewer_stage(viewer, viewer->screen, true);
    const struct style *style = stage.style;
    unsigned next[] = {(style->theme + 1) % 3, (style->labels + 1) % 4,
                       stage_draws_cuts(&stage) ? TOGGLE_OFF : TOGGLE_ON,
                       stage.marks ? TOGGLE_OFF : TOGGLE_ON};
    char value[32];
    option_choice_name(option_find(view_options, names[which])->value, (int)next[which], value);
    viewer_say(viewer, "%s %s", names[which], value);
    return view_set(&viewer->view, names[which], value, error);
}

static bool run_export(struct viewer *viewer, const char *argument, struct error *error)
{
    return export_start(viewer, argument, IMAGE_BY_NAME, error);
}

static bool run_record(struct viewer *viewer, const char *argument, struct error *error)
{
    if (!viewer->on_screen)
        return error_usage(error, "it needs the window; use 'squarepack animate'");
    bool was_recording = viewer->film;
    if (was_recording && !export_film_finish(viewer, error))
        return false;
    if (argument ? strcmp(argument, "off") == 0 : was_recording)
        return true;
    viewer_say(viewer, "Recording; r stops");
    return export_film_start(viewer, argument, RECORD_RATE, error);
}

static bool run_copy(struct viewer *viewer, const char *argument, struct error *error)
{
    (void)argument, (void)error;
    free(viewer->clipboard);
    viewer->clipboard = memento_command_line(viewer);
    if (!viewer->on_screen)
        puts(viewer->clipboard);
    viewer_say(viewer, "Copied this view as a command line");
    return true;
}

static bool run_prompt(struct viewer *viewer, const char *argument, struct error *error)
{
    (void)error;
    free(viewer->prompt);
    viewer->prompt = argument ? memory_format("%s ", argument) : memory_text("");
    return true;
}

/* Without an argument, a panel toggles. */
#define PANEL(name, field, shown)                                                                  \
    static bool run_##name(struct viewer *viewer, const char *argument, struct error *error)       \
    {                                                                                              \
        bool *flag = &viewer->panels.field;                                                        \
        int on = argument ? option_choose("off|on", argument, error) : *flag != (shown);           \
        if (on >= 0)                                                                               \
            *flag = on == (shown);                                                                 \
        return on >= 0;                                                                            \
    }

PANEL(help, help, true)
PANEL(plot, plot, true)
PANEL(minimap, no_minimap, false)
PANEL(panels, hidden, false)
PANEL(fullscreen, fullscreen, true)

static bool run_quit(struct viewer *viewer, const char *argument, struct error *error)
{
    (void)argument, (void)error;
    viewer->quitting = true;
    return true;
}

const struct command view_commands[] = {
    {"fit", NULL, "Fit the container", run_fit},
    {"magnify", "F", "Multiply the zoom by F, at the pointer", run_magnify},
    {"pan", "left|right|up|down", "Move the view", run_pan},
    {"turn", NULL, "Turn between upright and sideways", run_turn},
    {"back", NULL, "Return to the view before", run_back},
    {"forward", NULL, "Undo back", run_forward},
    {"show", "newest|widest|strip", "Fly to the newest piece, the widest box or the bound's strip",
     run_show},
    {"follow", "[" FOLLOWS "]", "Keep something in view as it shrinks", run_follow},
    {"figure", "1..9", "Show one of the paper's figures", run_figure},
    {"cycle", "theme|labels|cuts|marks", "Change that option to its next value", run_cycle},
    {"export", "[FILE]", "Save the view as .png, .pdf or .svg; default a new PNG", run_export},
    {"record", "[FILE|off]", "Start or stop recording frames, or an .mp4 or .gif", run_record},
    {"copy", NULL, "Copy the view to the clipboard as a command line", run_copy},
    {"prompt", "[TEXT]", "Open the prompt", run_prompt},
    {"help", "[on|off]", "Show the keys", run_help},
    {"plot", "[on|off]", "Show the widest box's share of the free area", run_plot},
    {"minimap", "[on|off]", "Show the minimap when zoomed in", run_minimap},
    {"panels", "[on|off]", "Show the status line and all else around the picture", run_panels},
    {"fullscreen", "[on|off]", "Fill the screen", run_fullscreen},
    {"quit", NULL, "Quit, once exports are written", run_quit},
    {0},
};
