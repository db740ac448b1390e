#include "commands/problem_commands.h"

#include "base/memory.h"
#include "commands/list_commands.h"
#include "number/index.h"
#include "pack/repair.h"
#include "problem/families.h"
#include "viewer/problem_change.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

/* A repair of a family must get this far past the piece that sticks. */
#define REPAIR_BEYOND 1000

/* Makes the problem of a request with one more option, and destroys the request. */
static const struct problem *finish_with(struct problem_request *request, const char *name,
                                         const char *value, struct error *error)
{
    const struct problem *problem = NULL;
    if (problem_request_set(request, name, value, error))
        problem = problem_request_finish(request, error);
    problem_request_destroy(request);
    return problem;
}

bool command_set_problem(struct viewer *viewer, const char *name, const char *value,
                         struct error *error)
{
    if (strcmp(name, "pieces") == 0)
        return list_replace(viewer, value, error);
    if (list_is_hint(name))
        return list_set_hint(viewer, name, value, error);
    struct problem_request request;
    problem_request_init(&request, viewer->pane.timeline.problem);
    /* A family's last piece only said where the viewer started. */
    if (request.spec.pieces.endless)
        request.spec.last = 0;
    /* A swap made by hand joins those in force, where the flag replaces a problem's own. */
    if (strcmp(name, "swap") == 0)
        problem_spec_keep_swaps(&request.spec);
    return change_rules(viewer, finish_with(&request, name, value, error), error);
}

static const char *next_family(const struct pieces *pieces)
{
    for (int i = 0; families[i + 1]; i++)
        if (pieces_equal(families[i], pieces))
            return families[i + 1]->name;
    return families[0]->name;
}

static bool run_problem(struct viewer *viewer, const char *argument, struct error *error)
{
    const struct problem *old = viewer->pane.timeline.problem;
    struct problem_request request;
    problem_request_init(&request, NULL);
    request.spec.ties = old->ties;
    request.spec.orient = old->orient;
    const char *name = argument ? argument : next_family(&old->pieces);
    if (!problem_request_set(&request, "problem", name, error)) {
        problem_request_destroy(&request);
        return false;
    }
    /* The algorithm stays too, unless it cannot pack these pieces. */
    if (!pieces_equal(&request.spec.pieces, &family_odd)) {
        request.spec.algorithm = old->algorithm;
        request.spec.gamma = old->stated.gamma;
    }
    const struct problem *problem = problem_request_finish(&request, error);
    problem_request_destroy(&request);
    return change_pieces(viewer, problem, error);
}

static bool run_open(struct viewer *viewer, const char *argument, struct error *error)
{
    const char *ending = strrchr(argument, '.');
    if (!ending || strcasecmp(ending, ".png") != 0)
        return list_open(viewer, argument, error);
    struct saved_view saved;
    saved_view_init(&saved);
    bool opened =
        saved_view_read_png(&saved, argument, error) && viewer_show(viewer, &saved, error);
    saved_view_destroy(&saved);
    return opened;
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

static bool run_repair(struct viewer *viewer, const char *argument, struct error *error)
{
    (void)argument;
    const struct timeline *timeline = &viewer->pane.timeline;
    if (!timeline->outcome || !timeline->outcome->stuck)
        return error_usage(error, "the packing is not stuck");
    jobs_cancel(&viewer->jobs, true);
    struct repair_job *task = memory_new(1, sizeof *task);
    task->job.work = search_repair;
    task->job.conclude = conclude_repair;
    task->job.about_problem = true;
    task->viewer = viewer;
    task->problem = problem_share(timeline->problem);
    task->turns = task->problem->turns;
    if (task->problem->pieces.endless)
        task->turns = count_max(task->turns, timeline->outcome->placed + REPAIR_BEYOND);
    notice_say(&viewer->notice, "Searching for swaps");
    jobs_start(&viewer->jobs, &task->job);
    return true;
}

const struct command problem_commands[] = {
    {"problem", "[NAME]", "Switch to a problem, with its own container; default the next",
     run_problem, IN_LINKS},
    {"open", "FILE", "Open an exported PNG or a piece list", run_open, NOT_IN_LINKS},
    {"repair", NULL, "Search for swaps that free a stuck packing, and go on", run_repair,
     NOT_IN_LINKS},
    {0},
};
