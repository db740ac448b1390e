/* Commands about time, and about what is packed. */
#include "viewer/commands.h"

#include "base/memory.h"
#include "number/index.h"
#include "pack/repair.h"
#include "scene/figure.h"
#include "viewer/memento.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

static bool run_play(struct viewer *viewer, const char *argument, struct error *error)
{
    struct timeline *timeline = &viewer->timeline;
    if (argument && option_choose("toggle", argument, error) < 0)
        return false;
    timeline->playing = !(argument && timeline->playing);
    if (timeline->playing && viewer->view.style.figure == FIGURE_STRIP)
        viewer->view.style.figure = 0;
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
    if (viewer->view.style.figure == FIGURE_STRIP)
        viewer->view.style.figure = 0;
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

/* Finishes `packing` and takes it over; only frees it if it is not `usable`. */
static bool switch_to(struct viewer *viewer, struct packing *packing, bool usable, bool afresh,
                      struct error *error)
{
    if (!usable || !packing_finish(packing, error)) {
        packing_destroy(packing);
        return false;
    }
    const struct timeline *timeline = &viewer->timeline;
    bool by_hand = viewer->on_screen && !viewer->script.from_start;
    bool was_stuck = timeline_stuck_at(timeline);
    uint64_t goal = timeline->goal;
    if (afresh)
        goal = timeline->playing ? 0 : packing->turns;
    else if (was_stuck && by_hand)
        goal = timeline->shown + 1;
    if (!viewer_switch(viewer, packing, goal, error))
        return false;
    viewer->timeline.playing |= was_stuck && by_hand && !afresh;
    if (afresh) {
        viewer->view.style.highlight_count = 0;
        viewer->view.style.inset = 0;
    }
    return true;
}

bool command_set_packing(struct viewer *viewer, const char *name, const char *value,
                         struct error *error)
{
    if (strcmp(name, "last") == 0)
        return run_goto(viewer, value, error);
    struct packing packing;
    packing_copy(&packing, &viewer->timeline.packing);
    packing.last_given &= packing.list != NULL;
    bool usable = packing_set(&packing, name, value, error);
    return switch_to(viewer, &packing, usable, strcmp(name, "pieces") == 0, error);
}

static bool run_problem(struct viewer *viewer, const char *argument, struct error *error)
{
    const struct packing *old = &viewer->timeline.packing;
    char next[] = {(char)(old->problem >= PROBLEM_RECTANGLES ? '1' : '2' + old->problem), 0};
    struct packing packing;
    packing_init(&packing);
    packing.ties = old->ties;
    packing.orient = old->orient;
    bool usable = packing_set(&packing, "problem", argument ? argument : next, error);
    return switch_to(viewer, &packing, usable, true, error);
}

/* A square with a quarter more area than the pieces, for a list that comes without a container. */
static char *roomy_container(const struct piece_list *list)
{
    double area = 0, longest = 0;
    for (uint64_t n = 1; n <= piece_list_count(list); n++) {
        double length = mpq_get_d(piece_list_long_side(list, n));
        area += length * mpq_get_d(piece_list_short_side(list, n));
        longest = fmax(longest, length);
    }
    double side = 1.05 * fmax(longest, sqrt(1.15 * area));
    return memory_format("%.3gx%.3g", side, side);
}

static bool open_list(struct viewer *viewer, const char *path, struct error *error)
{
    const struct packing *old = &viewer->timeline.packing;
    struct packing packing;
    packing_init(&packing);
    packing.ties = old->ties;
    packing.orient = old->orient;
    packing.order = old->order;
    packing.skip = old->skip;
    if (!packing_set(&packing, "pieces", path, error))
        return switch_to(viewer, &packing, false, true, error);
    char *container =
        old->container_defaulted
            ? roomy_container(packing.list)
            : memory_format("%s x %s", old->container_text[AXIS_X], old->container_text[AXIS_Y]);
    bool usable = packing_set(&packing, "container", container, error);
    bool opened = switch_to(viewer, &packing, usable, true, error);
    if (opened)
        viewer_say(viewer, "The container is %s. Change it with :container WxH", container);
    free(container);
    return opened;
}

static bool run_open(struct viewer *viewer, const char *argument, struct error *error)
{
    const char *ending = strrchr(argument, '.');
    bool picture = ending && strcasecmp(ending, ".png") == 0;
    return picture ? memento_open_png(viewer, argument, error) : open_list(viewer, argument, error);
}

struct search {
    struct job job;
    struct packing packing;
    struct repair repair;
};

static void search_repair(struct job *job)
{
    struct search *search = (struct search *)job;
    search->repair = repair_search(&search->packing, job_is_cancelled, job);
}

static void conclude_repair(struct job *job, struct viewer *viewer)
{
    struct search *search = (struct search *)job;
    char *verdict = repair_describe(&search->repair, &search->packing);
    viewer_say(viewer, "%s", verdict);
    free(verdict);
    struct error error;
    if (job->cancelled || search->repair.result != REPAIR_FOUND)
        packing_destroy(&search->packing);
    else if (!switch_to(viewer, &search->packing,
                        repair_apply(&search->repair, &search->packing, &error), false, &error))
        viewer_fail(viewer, &error);
    free(search);
}

static bool run_repair(struct viewer *viewer, const char *argument, struct error *error)
{
    (void)argument;
    const struct timeline *timeline = &viewer->timeline;
    if (!timeline->outcome || !timeline->outcome->stuck)
        return error_usage(error, "the packing is not stuck");
    jobs_cancel(&viewer->jobs, true);
    struct search *search = memory_new(1, sizeof *search);
    search->job.work = search_repair;
    search->job.conclude = conclude_repair;
    search->job.about_packing = true;
    packing_copy(&search->packing, &timeline->packing);
    /* The packing's own `last` says where the viewer started, which may be before the crunch. */
    if (!search->packing.list && search->packing.turns < timeline->scene.placed + 1000)
        search->packing.turns = timeline->scene.placed + 1000;
    viewer_say(viewer, "Searching for swaps");
    jobs_start(&viewer->jobs, &search->job);
    return true;
}

const struct command packing_commands[] = {
    {"play", "[toggle]", "Play", run_play},
    {"pause", NULL, "Pause", run_pause},
    {"step", "[K]", "Go K pieces forward, or back if K is negative; default 1", run_step},
    {"goto", "N|end", "Show the packing after piece N; for a list, after N pieces", run_goto},
    {"placed", "K", "Show the packing after K turns", run_placed},
    {"leap", "F", "Multiply n by F", run_leap},
    {"speed", "R|faster|slower|auto|max", "Set the pieces played in a second", run_speed},
    {"wait", "SECONDS", "Let time pass before the next command", run_wait},
    {"cancel", NULL, "Stop the engine, a flight, an export or a script", run_cancel},
    {"problem", "[NAME]", "Switch to a problem as the paper poses it; default the next",
     run_problem},
    {"open", "FILE", "Open an exported PNG or a piece list", run_open},
    {"repair", NULL, "Search for swaps that free a stuck packing, and go on", run_repair},
    {0},
};
