/* Commands that move through the steps. */
#include "viewer/commands.h"

#include "number/index.h"

#include <math.h>
#include <string.h>

static bool run_play(struct viewer *viewer, const char *argument, struct error *error)
{
    struct timeline *timeline = &viewer->timeline;
    if (argument && option_choose("toggle", argument, error) < 0)
        return false;
    timeline->playing = !(argument && timeline->playing);

    /* A list that has been played to its end starts again. */
    if (timeline->playing && timeline->packing.list && timeline->outcome &&
        !timeline->outcome->stuck && timeline->shown == timeline->scene.placed)
        timeline->shown = 0;
    if (!timeline_stuck_at(timeline))
        timeline->goal = timeline->shown;
    timeline->owed = 0.8;
    return true;
}

static bool run_pause(struct viewer *viewer, const char *argument, struct error *error)
{
    (void)argument;
    return !viewer->timeline.playing || run_play(viewer, "toggle", error);
}

static bool run_step(struct viewer *viewer, const char *argument, struct error *error)
{
    uint64_t pieces = 1;
    bool back = argument && argument[0] == '-';
    if (argument && !index_parse(argument + (back || argument[0] == '+'), &pieces, error))
        return false;

    timeline_step(&viewer->timeline, back ? -(int64_t)pieces : (int64_t)pieces);
    return true;
}

static bool run_goto(struct viewer *viewer, const char *argument, struct error *error)
{
    struct timeline *timeline = &viewer->timeline;
    if (strcmp(argument, "end") == 0)
        return timeline_go(timeline, timeline->packing.list ? timeline->most : timeline->furthest,
                           error);
    uint64_t n;
    return index_parse(argument, &n, error) && timeline_go_to_piece(timeline, n, error);
}

static bool run_placed(struct viewer *viewer, const char *argument, struct error *error)
{
    uint64_t count;
    return index_parse(argument, &count, error) && timeline_go(&viewer->timeline, count, error);
}

static bool run_leap(struct viewer *viewer, const char *argument, struct error *error)
{
    struct timeline *timeline = &viewer->timeline;
    double factor, from = (double)timeline_index(timeline, timeline->goal);
    return view_parse_number(argument, 1e-14, 1e14, &factor, error) &&
           timeline_go_to_piece(
               timeline, (uint64_t)fmin((double)INDEX_MOST, round(fmax(1, from) * factor)), error);
}

/* Speeds go 1, 3, 10, 30, ... */
static double next_speed(double rate, int direction)
{
    int notch = (int)lround(2 * log10(rate)) + direction;
    notch = notch < 0 ? 0 : notch;
    return fmin(SPEED_FULL, (notch % 2 ? 3 : 1) * pow(10, floor(notch / 2.0)));
}

static bool run_speed(struct viewer *viewer, const char *argument, struct error *error)
{
    struct timeline *timeline = &viewer->timeline;
    int word = option_choose("slower|auto|faster|max", argument, error);
    if (word < 0)
        return view_parse_number(argument, 0.01, SPEED_FULL, &timeline->speed, error);
    timeline->speed = word == 1   ? SPEED_AUTO
                      : word == 3 ? SPEED_FULL
                                  : next_speed(timeline_rate(timeline), word - 1);
    return true;
}

static bool run_wait(struct viewer *viewer, const char *argument, struct error *error)
{
    return view_parse_number(argument, 0, 86400, &viewer->script.waiting, error);
}

static bool run_cancel(struct viewer *viewer, const char *argument, struct error *error)
{
    (void)argument;
    script_clear(&viewer->script);
    jobs_cancel(&viewer->jobs, false);
    viewer->gaze.sought = 0;
    viewer->gaze.duration = 0;
    return !timeline_is_behind(&viewer->timeline) ||
           timeline_go(&viewer->timeline, viewer->timeline.shown, error);
}

const struct command time_commands[] = {
    {"play", "[toggle]", "Play", run_play},
    {"pause", NULL, "Pause", run_pause},
    {"step", "[K]", "Go K pieces forward, or back if K is negative; default 1", run_step},
    {"goto", "N|end", "Show the packing after piece N; for a list, after N pieces", run_goto},
    {"placed", "K", "Show the packing after K turns", run_placed},
    {"leap", "F", "Multiply n by F", run_leap},
    {"speed", "R|faster|slower|auto|max", "Set the pieces played in a second", run_speed},
    {"wait", "SECONDS", "Let time pass before the next command", run_wait},
    {"cancel", NULL, "Stop the engine, a flight, an export or a script", run_cancel},
    {0},
};
