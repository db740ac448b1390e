/* Commands that change what is packed, or by which rules. */
#include "commands/command.h"

#include "base/memory.h"
#include "number/index.h"
#include "pack/repair.h"
#include "problem/families.h"
#include "problem/options.h"

#include <stdlib.h>

/* A repair of a family must get this far past the piece that sticks. */
#define REPAIR_BEYOND 1000

/* Shows the same pieces under other rules, at the same step. It takes over `problem`. */
static bool change_rules(struct viewer *viewer, const struct problem *problem, struct error *error)
{
    struct timeline *timeline = board_timeline(&viewer->board);
    bool swaps_more = problem && problem->swap_count > timeline->problem->swap_count;
    /* Whoever changes a stuck packing at the window wants to see whether it now goes on. */
    bool plays_on =
        viewer->board.attended && !tour_is_on(&viewer->stage.tour) && timeline_stuck_at(timeline);
    uint64_t goal = plays_on ? timeline->shown + 1 : timeline->goal;
    if (!viewer_switch(viewer, problem, goal, error))
        return false;
    if (swaps_more)
        stage_mark_swaps(&viewer->stage);
    if (plays_on)
        timeline_play_from_goal(timeline);
    return true;
}

/* It destroys the request. */
static bool change_option(const struct call *call, struct problem_request *request)
{
    const struct problem *problem = NULL;
    if (problem_request_set(request, call->name, call->argument, call->error))
        problem = problem_request_finish(request, call->error);
    problem_request_destroy(request);
    return change_rules(call->viewer, problem, call->error);
}

bool run_problem_option(const struct call *call)
{
    struct problem_request request;
    problem_request_change(&request, call->timeline->problem);
    return change_option(call, &request);
}

/* The command adds to the swaps in force, where the flag replaces a problem's own. */
static bool run_swap(const struct call *call)
{
    struct problem_request request;
    problem_request_change(&request, call->timeline->problem);
    problem_spec_keep_swaps(&request.spec);
    return change_option(call, &request);
}

static const char *next_family(const struct pieces *pieces)
{
    for (int i = 0; families[i + 1]; i++)
        if (pieces_equal(families[i], pieces))
            return families[i + 1]->name;
    return families[0]->name;
}

static bool run_problem(const struct call *call)
{
    const struct problem *old = call->timeline->problem;
    struct problem_request request;
    problem_request_init(&request, NULL);
    request.spec.ties = old->ties;
    request.spec.orient = old->orient;
    const char *name = call->argument ? call->argument : next_family(&old->pieces);
    if (!problem_request_set(&request, "problem", name, call->error)) {
        problem_request_destroy(&request);
        return false;
    }
    /* The algorithm stays too, unless it cannot pack these pieces. */
    if (!pieces_equal(&request.spec.pieces, &family_odd)) {
        request.spec.algorithm = old->algorithm;
        request.spec.gamma = old->stated.gamma;
    }
    const struct problem *problem = problem_request_finish(&request, call->error);
    problem_request_destroy(&request);
    /* Somebody who picks another problem during the show wants the show of that one. */
    bool shows_anew = call->by_hand && director_runs_show(&call->stage->director);
    stage_take_over(call->stage, call->by_hand);
    if (!viewer_switch_pieces(call->viewer, problem, call->error))
        return false;
    if (shows_anew && timeline_go(call->timeline, 0, call->error))
        stage_start_show(call->stage);
    return true;
}

struct repair_job {
    struct job job;
    struct viewer *viewer; /* not for the job's own thread */
    const struct problem *problem;
    uint64_t turns;
    struct repair repair;
};

static void search_repair(struct job *job)
{
    struct repair_job *task = (struct repair_job *)job;
    task->repair = repair_search(task->problem, task->turns, job_is_cancelled, job);
}

static bool conclude_repair(struct job *job, struct error *error)
{
    struct repair_job *task = (struct repair_job *)job;
    char *verdict = repair_describe(&task->repair, task->problem);
    notice_say(&task->viewer->notice, "%s", verdict);
    free(verdict);
    bool concluded = true;
    if (!job->cancelled && task->repair.result == REPAIR_FOUND)
        concluded =
            change_rules(task->viewer, repair_apply(&task->repair, task->problem, error), error);
    problem_release(task->problem);
    free(task);
    return concluded;
}

static bool run_repair(const struct call *call)
{
    const struct timeline *timeline = call->timeline;
    if (!timeline->outcome || !timeline->outcome->stuck)
        return error_usage(call->error, "the packing is not stuck");
    jobs_cancel(&call->viewer->jobs, true);
    struct repair_job *task = memory_new(1, sizeof *task);
    task->job.work = search_repair;
    task->job.conclude = conclude_repair;
    task->job.about_problem = true;
    task->viewer = call->viewer;
    task->problem = problem_share(timeline->problem);
    task->turns = task->problem->turns;
    if (task->problem->pieces.endless)
        task->turns = count_max(task->turns, timeline->outcome->placed + REPAIR_BEYOND);
    notice_say(call->notice, "Searching for swaps");
    jobs_start(&call->viewer->jobs, &task->job);
    return true;
}

const struct command problem_commands[] = {
    {"problem", "[NAME]", "Switch to a problem, with its own container; default the next",
     run_problem, IN_LINKS | UNDOABLE},
    {"repair", NULL, "Search for swaps that free a stuck packing, and go on", run_repair,
     TAKES_OVER | UNDOABLE},
    {"swap", .run = run_swap, CHANGES_VIEW},
    {"no-put", .run = run_problem_option, CHANGES_VIEW},
    {0},
};
