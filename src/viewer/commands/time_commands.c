/* Commands that move through the steps. */
#include "commands/command.h"

#include "number/number_options.h"

#include <math.h>
#include <string.h>

/* A smaller piece is too small for its beats to be followed. */
#define BEAT_PIXELS_LEAST 8

static bool run_play(struct viewer *viewer, const char *argument, struct error *error)
{
    struct timeline *timeline = &viewer->pane.timeline;
    if (argument && option_choose("toggle", argument, error) < 0)
        return false;
    if (argument && timeline->playing)
        timeline_pause(timeline);
    else
        timeline_play(timeline);
    return true;
}

static bool run_pause(struct viewer *viewer, const char *argument, struct error *error)
{
    (void)argument, (void)error;
    timeline_pause(&viewer->pane.timeline);
    return true;
}

/* Flies to the next piece's box, if the view is too far out to show it, or is elsewhere. */
static void bring_into_view(struct pane *pane)
{
    const struct timeline *timeline = &pane->timeline;
    if (timeline->shown >= tree_facts(timeline->tree)->placed)
        return;
    struct part next = search_placement(timeline->tree, timeline->shown, timeline->shown + 1);
    struct projection now = pane_projection(pane);
    struct region visible = projection_visible(&now, 0);
    double pixels = fixed_to_double(region_length(&next.region)) * now.scale;
    if (pixels >= BEAT_PIXELS_LEAST && region_meets(&next.region, &visible))
        return;
    struct camera camera = projection_focusing(&now, &next.region, 0.08);
    if (camera.zoom > 1)
        pane_fly(pane, &camera);
    else
        pane_fly_home(pane);
}

static void step_a_beat(struct pane *pane, bool forward)
{
    explanation_step(&pane->explanation, &pane->timeline, forward);
    if (explanation_beat(&pane->explanation, &pane->timeline) >= BEAT_BOXES)
        bring_into_view(pane);
}

static bool run_step(struct viewer *viewer, const char *argument, struct error *error)
{
    uint64_t pieces = 1;
    bool back = argument && argument[0] == '-';
    if (argument && (back || argument[0] == '+'))
        argument++;
    if (argument && !index_parse(argument, &pieces, error))
        return false;

    if (viewer->pane.explanation.in_beats && pieces == 1)
        step_a_beat(&viewer->pane, !back);
    else
        timeline_step(&viewer->pane.timeline, back ? -(int64_t)pieces : (int64_t)pieces);
    return true;
}

static bool run_goto(struct viewer *viewer, const char *argument, struct error *error)
{
    struct timeline *timeline = &viewer->pane.timeline;
    if (strcmp(argument, "end") == 0) {
        uint64_t end = timeline->problem->pieces.endless ? timeline->furthest : timeline->most;
        return timeline_go(timeline, end, error);
    }
    uint64_t n;
    return index_parse(argument, &n, error) && timeline_go_to_piece(timeline, n, error);
}

static bool run_placed(struct viewer *viewer, const char *argument, struct error *error)
{
    uint64_t count;
    return index_parse(argument, &count, error) &&
           timeline_go(&viewer->pane.timeline, count, error);
}

static bool run_leap(struct viewer *viewer, const char *argument, struct error *error)
{
    struct timeline *timeline = &viewer->pane.timeline;
    double factor;
    if (!number_parse(argument, 1e-14, 1e14, &factor, error))
        return false;
    double from = fmax(1, (double)problem_index(timeline->problem, timeline->goal));
    double to = fmin((double)INDEX_MOST, round(from * factor));
    return timeline_go_to_piece(timeline, (uint64_t)to, error);
}

/* Speeds go 1, 3, 10, 30, ... */
static double next_speed(double rate, int direction)
{
    int notch = (int)lround(2 * log10(rate)) + direction;
    if (notch < 0)
        notch = 0;
    return fmin(SPEED_FULL, (notch % 2 ? 3 : 1) * pow(10, floor(notch / 2.0)));
}

static bool run_speed(struct viewer *viewer, const char *argument, struct error *error)
{
    struct timeline *timeline = &viewer->pane.timeline;
    double rate = timeline_rate(timeline);
    const double speeds[] = {next_speed(rate, -1), SPEED_AUTO, next_speed(rate, 1), SPEED_FULL};
    int word = option_choose("slower|auto|faster|max", argument, error);
    double speed;
    if (word >= 0)
        speed = speeds[word];
    else if (!number_parse(argument, 0.01, SPEED_FULL, &speed, error))
        return false;
    timeline_set_speed(timeline, speed);
    return true;
}

static bool run_wait(struct viewer *viewer, const char *argument, struct error *error)
{
    return number_parse(argument, 0, 86400, &viewer->script.waiting, error);
}

static bool run_cancel(struct viewer *viewer, const char *argument, struct error *error)
{
    (void)argument, (void)error;
    script_clear(&viewer->script);
    jobs_cancel(&viewer->jobs, false);
    viewer_end_tour(viewer);
    pane_stop_camera(&viewer->pane);
    timeline_stop(&viewer->pane.timeline);
    return true;
}

static bool go_through_history(struct viewer *viewer, bool back, struct error *error)
{
    struct saved_view moment;
    bool found = back ? history_undo(&viewer->history, &viewer->pane, &moment)
                      : history_redo(&viewer->history, &viewer->pane, &moment);
    if (!found) {
        notice_say(&viewer->notice, "There is nothing to %s", back ? "undo" : "redo");
        return true;
    }
    viewer_end_tour(viewer);
    bool shown = viewer_show(viewer, &moment, error);
    saved_view_destroy(&moment);
    return shown;
}

static bool run_undo(struct viewer *viewer, const char *argument, struct error *error)
{
    (void)argument;
    return go_through_history(viewer, true, error);
}

static bool run_redo(struct viewer *viewer, const char *argument, struct error *error)
{
    (void)argument;
    return go_through_history(viewer, false, error);
}

const struct command time_commands[] = {
    {"play", "[toggle]", "Play", run_play, IN_LINKS},
    {"pause", NULL, "Pause", run_pause, IN_LINKS},
    {"step", "[K]", "Go K pieces forward, or back if K is negative; default 1", run_step, IN_LINKS},
    {"goto", "N|end", "Show the packing after piece N; for a list, after N pieces", run_goto,
     IN_LINKS},
    {"placed", "K", "Show the packing after K turns", run_placed, IN_LINKS},
    {"leap", "F", "Multiply n by F", run_leap, IN_LINKS},
    {"speed", "R|faster|slower|auto|max", "Set the pieces played in a second", run_speed, IN_LINKS},
    {"wait", "SECONDS", "Let time pass before the next command", run_wait, IN_LINKS},
    {"cancel", NULL, "Stop the engine, a flight, an export, a script or a tour", run_cancel,
     NOT_IN_LINKS},
    {"undo", NULL, "Take back a change of problem or figure, or a jump to another step", run_undo,
     NOT_IN_LINKS},
    {"redo", NULL, "Make that change again", run_redo, NOT_IN_LINKS},
    {0},
};
