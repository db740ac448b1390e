/* Commands for showing the algorithm to somebody: the narration, the director and tours. */
#include "commands/command.h"

#include "base/memory.h"
#include "number/number_options.h"

#include <stdlib.h>
#include <string.h>

#define SWEEP_SECONDS 4

static bool run_explain(struct viewer *viewer, const char *argument, struct error *error)
{
    return command_switch(&viewer->pane.explanation.on, argument, error);
}

static bool run_beats(struct viewer *viewer, const char *argument, struct error *error)
{
    struct explanation *explanation = &viewer->pane.explanation;
    if (!command_switch(&explanation->in_beats, argument, error))
        return false;
    explanation->beat = BEAT_NONE;
    if (explanation->in_beats) {
        explanation->on = true;
        timeline_pause(&viewer->pane.timeline);
    }
    return true;
}

/* A script has no way to break a line, so a bar does. */
static bool run_say(struct viewer *viewer, const char *argument, struct error *error)
{
    struct explanation *explanation = &viewer->pane.explanation;
    if (argument && strlen(argument) >= NARRATION_TEXT)
        return error_usage(error, "the text has at most %d bytes", NARRATION_TEXT - 1);
    explanation_say(explanation, "%s", argument ? argument : "");
    for (char *bar = strstr(explanation->said, " | "); bar; bar = strstr(bar, " | ")) {
        *bar = '\n';
        memmove(bar + 1, bar + 3, strlen(bar + 3) + 1);
    }
    if (argument)
        explanation->on = true;
    return true;
}

static bool run_director(struct viewer *viewer, const char *argument, struct error *error)
{
    bool on = director_runs_show(&viewer->director);
    if (!command_switch(&on, argument, error))
        return false;
    if (on) {
        viewer_end_tour(viewer);
        hand_end(&viewer->hand, &viewer->pane);
        viewer->pane.explanation.on = true;
        director_start(&viewer->director, &viewer->pane);
    } else {
        director_stop(&viewer->director, &viewer->pane);
    }
    return true;
}

static bool run_dive(struct viewer *viewer, const char *argument, struct error *error)
{
    (void)argument;
    return director_dive(&viewer->director, &viewer->pane, error);
}

static bool run_sweep(struct viewer *viewer, const char *argument, struct error *error)
{
    const char *within = strstr(argument, " in ");
    double seconds = SWEEP_SECONDS;
    if (within && !number_parse(within + strlen(" in "), 0, 3600, &seconds, error))
        return false;
    char *last =
        memory_format("%.*s", within ? (int)(within - argument) : INDEX_TEXT * 2, argument);
    uint64_t n;
    bool readable = index_parse(last, &n, error);
    free(last);
    if (!readable)
        return false;
    uint64_t goal = turn_order_through(&viewer->pane.timeline.problem->order, n);
    return director_sweep(&viewer->director, &viewer->pane, goal, seconds, error);
}

static bool run_tour(struct viewer *viewer, const char *argument, struct error *error)
{
    if (argument && strcmp(argument, "off") == 0) {
        if (tour_is_on(&viewer->tour))
            script_clear(&viewer->script);
        viewer_end_tour(viewer);
        return true;
    }
    /* What is left of an earlier tour would follow this one. */
    bool restarts = tour_is_on(&viewer->tour);
    if (!tour_load(&viewer->tour, argument, error))
        return false;
    if (restarts)
        script_clear(&viewer->script);
    tour_cue(&viewer->tour, 1, &viewer->script);
    return true;
}

static bool run_slide(struct viewer *viewer, const char *argument, struct error *error)
{
    (void)argument;
    struct tour *tour = &viewer->tour;
    if (!tour_is_on(tour))
        return error_usage(error, "it belongs in a tour; run the file with 'tour FILE'");
    viewer_begin_slide(viewer);
    tour->slide++;
    viewer->pane.explanation.on = true;
    return true;
}

static bool turn_slide(struct viewer *viewer, bool forward, struct error *error)
{
    struct tour *tour = &viewer->tour;
    if (!tour_is_on(tour))
        return error_usage(error, "there is no tour; start one with 'tour'");
    if (forward && tour->slide >= tour->slide_count) {
        notice_say(&viewer->notice, "That was the last slide. Esc leaves the tour.");
        return true;
    }
    size_t slide = forward ? tour->slide + 1 : (size_t)count_max(2, tour->slide) - 1;
    script_clear(&viewer->script);
    pane_stop_camera(&viewer->pane);
    timeline_stop(&viewer->pane.timeline);
    tour->by_hand = true;
    tour_cue(tour, slide, &viewer->script);
    /* The slide is counted at once, so that a quick second press goes on from it. */
    struct command_line first = script_take(&viewer->script);
    free(first.name);
    free(first.argument);
    return run_slide(viewer, NULL, error);
}

static bool run_next(struct viewer *viewer, const char *argument, struct error *error)
{
    (void)argument;
    return turn_slide(viewer, true, error);
}

static bool run_previous(struct viewer *viewer, const char *argument, struct error *error)
{
    (void)argument;
    return turn_slide(viewer, false, error);
}

const struct command show_commands[] = {
    {"explain", "[on|off]", "Show the band that says what is going on", run_explain, IN_LINKS},
    {"beats", "[on|off]", "Step in beats: the piece, the boxes, the choice, the cut", run_beats,
     IN_LINKS},
    {"say", "[TEXT]", "Put text in the band; | breaks a line, and $...$ is mathematics", run_say,
     IN_LINKS},
    {"director", "[on|off]", "Let the camera find the action by itself", run_director, IN_LINKS},
    {"dive", NULL, "Dive to a row that is about to be laid, and watch it", run_dive, IN_LINKS},
    {"sweep", "N [in SECONDS]", "Move smoothly to the packing after piece N", run_sweep, IN_LINKS},
    {"tour", "[FILE|off]", "Start the guided tour, or one of your own", run_tour, IN_LINKS},
    {"slide", NULL, "In a tour, start the next slide", run_slide, NOT_IN_LINKS},
    {"next", NULL, "Go to the tour's next slide", run_next, IN_LINKS},
    {"previous", NULL, "Go to the tour's slide before", run_previous, IN_LINKS},
    {0},
};
