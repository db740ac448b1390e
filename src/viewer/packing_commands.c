/* Commands that change what is packed. */
#include "viewer/commands.h"

#include "base/memory.h"
#include "pack/repair.h"
#include "viewer/memento.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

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
        return command_run(viewer, "goto", value, error);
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

/* From a first line such as "# container: 2440 x 1220"; NULL if the file has none. */
static char *named_container(const char *path)
{
    FILE *file = fopen(path, "rb");
    if (!file)
        return NULL;
    char text[VIEW_NUMBER_MOST];
    bool named = fscanf(file, "%*[^c\n]container: %255[^\r\n;,]", text) == 1;
    fclose(file);
    return named ? memory_text(text) : NULL;
}

static char *container_for(const char *path, const struct packing *old,
                           const struct piece_list *list)
{
    char *named = named_container(path);
    if (named)
        return named;
    if (old->container_defaulted)
        return roomy_container(list);
    return memory_format("%s x %s", old->container_text[AXIS_X], old->container_text[AXIS_Y]);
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
    char *container = container_for(path, old, packing.list);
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
    {"problem", "[NAME]", "Switch to a problem as the paper poses it; default the next",
     run_problem},
    {"open", "FILE", "Open an exported PNG or a piece list", run_open},
    {"repair", NULL, "Search for swaps that free a stuck packing, and go on", run_repair},
    {0},
};
