/* Commands that move through the steps. */
#include "commands/command.h"

#include "number/number_options.h"

#include <math.h>
#include <string.h>

/* A smaller piece is too small for its beats to be followed. */
#define BEAT_PIXELS_LEAST 8

static bool run_pause(const struct call *call)
{
    stage_pause(call->stage, call->by_hand);
    return true;
}

static bool run_play(const struct call *call)
{
    if (call->argument && option_choose("toggle", call->argument, call->error) < 0)
        return false;
    if (call->argument && stage_is_playing(call->stage))
        return run_pause(call);
    stage_play(call->stage, call->by_hand);
    return true;
}

/* Flies to the next piece's box, if the view is too far out to show it, or is elsewhere. */
static void bring_into_view(struct board *board)
{
    const struct timeline *timeline = board_timeline(board);
    if (timeline->shown >= tree_facts(timeline->tree)->placed)
        return;
    struct part next = search_placement(timeline->tree, timeline->shown, timeline->shown + 1);
    struct projection now = board_projection(board, 0);
    struct region visible = projection_visible(&now, 0);
    double pixels = fixed_to_double(region_length(&next.region)) * now.scale;
    if (pixels >= BEAT_PIXELS_LEAST && region_meets(&next.region, &visible))
        return;
    struct camera camera = projection_focusing(&now, &next.region, 0.08);
    if (camera.zoom > 1)
        board_fly(board, &camera);
    else
        board_fly_home(board);
}

static bool run_step(const struct call *call)
{
    const char *count = call->argument;
    uint64_t pieces = 1;
    bool back = count && count[0] == '-';
    if (count && (back || count[0] == '+'))
        count++;
    if (count && !index_parse(count, &pieces, call->error))
        return false;
    if (call->stage->stepping != STEPPING_IN_BEATS || pieces != 1) {
        timeline_step(call->timeline, back ? -(int64_t)pieces : (int64_t)pieces);
        return true;
    }
    stage_step_a_beat(call->stage, !back);
    if (stage_beat(call->stage) >= BEAT_BOXES)
        bring_into_view(call->board);
    return true;
}

static bool run_goto(const struct call *call)
{
    struct timeline *timeline = call->timeline;
    if (strcmp(call->argument, "end") == 0) {
        uint64_t end = timeline->problem->pieces.endless ? timeline->furthest : timeline->most;
        return timeline_go(timeline, end, call->error);
    }
    uint64_t n;
    return index_parse(call->argument, &n, call->error) &&
           timeline_go_to_piece(timeline, n, call->error);
}

static bool run_placed(const struct call *call)
{
    uint64_t count;
    return index_parse(call->argument, &count, call->error) &&
           timeline_go(call->timeline, count, call->error);
}

static bool run_leap(const struct call *call)
{
    struct timeline *timeline = call->timeline;
    double factor;
    if (!number_parse(call->argument, 1e-14, 1e14, &factor, call->error))
        return false;
    double from = fmax(1, (double)problem_index(timeline->problem, timeline->goal));
    double to = fmin((double)INDEX_MOST, round(from * factor));
    return timeline_go_to_piece(timeline, (uint64_t)to, call->error);
}

/* Speeds go 1, 3, 10, 30, ... */
static double next_speed(double rate, int direction)
{
    int notch = (int)lround(2 * log10(rate)) + direction;
    if (notch < 0)
        notch = 0;
    return fmin(SPEED_FULL, (notch % 2 ? 3 : 1) * pow(10, floor(notch / 2.0)));
}

static bool run_speed(const struct call *call)
{
    struct timeline *timeline = call->timeline;
    double rate = timeline_rate(timeline);
    const double speeds[] = {next_speed(rate, -1), SPEED_AUTO, next_speed(rate, 1), SPEED_FULL};
    int word = option_choose("slower|auto|faster|max", call->argument, call->error);
    double speed;
    if (word >= 0)
        speed = speeds[word];
    else if (!number_parse(call->argument, 0.01, SPEED_FULL, &speed, call->error))
        return false;
    timeline_set_speed(timeline, speed);
    return true;
}

static bool run_wait(const struct call *call)
{
    double seconds;
    if (!number_parse(call->argument, 0, 86400, &seconds, call->error))
        return false;
    script_wait(&call->viewer->script, seconds);
    return true;
}

static bool run_cancel(const struct call *call)
{
    script_clear(&call->viewer->script);
    jobs_cancel(&call->viewer->jobs, false);
    viewer_leave_tour(call->viewer);
    for (size_t i = 0; i < call->board->count; i++)
        pane_stop_camera(&call->board->panes[i]);
    timeline_stop(call->timeline);
    return true;
}

static bool go_through_history(const struct call *call, bool back)
{
    struct saved_view moment;
    if (!history_take(&call->viewer->history, call->board, back, &moment)) {
        notice_say(call->notice, "There is nothing to %s", call->name);
        return true;
    }
    stage_end_tour(call->stage);
    bool shown = viewer_show(call->viewer, &moment, call->error);
    saved_view_destroy(&moment);
    return shown;
}

static bool run_undo(const struct call *call)
{
    return go_through_history(call, true);
}

static bool run_redo(const struct call *call)
{
    return go_through_history(call, false);
}

const struct command time_commands[] = {
    {"play", "[toggle]", "Play", run_play, IN_LINKS | UNDOABLE},
    {"pause", NULL, "Pause", run_pause, IN_LINKS},
    {"step", "[K]", "Go K pieces forward, or back if K is negative; default 1", run_step,
     CHANGES_VIEW | REPEATS},
    {"goto", "N|end", "Show the packing after piece N; for a list, after N pieces", run_goto,
     CHANGES_VIEW},
    {"placed", "K", "Show the packing after K turns", run_placed, CHANGES_VIEW | REPEATS},
    {"leap", "F", "Multiply n by F", run_leap, CHANGES_VIEW},
    {"speed", "R|faster|slower|auto|max", "Set the pieces played in a second", run_speed,
     IN_LINKS | TAKES_OVER | REPEATS},
    {"wait", "SECONDS", "Let time pass before the next command", run_wait, IN_LINKS},
    {"cancel", NULL, "Stop the engine, a flight, an export, a script or a tour", run_cancel,
     TAKES_OVER},
    {"undo", NULL, "Take back the last change to what is shown", run_undo, TAKES_OVER},
    {"redo", NULL, "Make that change again", run_redo, TAKES_OVER},
    /* A viewer has no last piece, only a step that it shows. */
    {"last", .run = run_goto, CHANGES_VIEW},
    {0},
};
