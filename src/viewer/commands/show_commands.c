/* Commands for showing the algorithm to somebody: the narration, beats, moves by hand, the
 * director and tours. */
#include "commands/command.h"

#include "base/memory.h"
#include "number/number_options.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#define SWEEP_SECONDS 4

static bool run_explain(const struct call *call)
{
    bool on = call->stage->narrates;
    if (!command_switch(call, &on))
        return false;
    stage_set_narrates(call->stage, on);
    return true;
}

static bool switch_stepping(const struct call *call, enum stepping stepping)
{
    bool was_on = call->stage->stepping == stepping;
    bool on = was_on;
    if (!command_switch(call, &on))
        return false;
    if (!on && !was_on)
        return true;
    return stage_set_stepping(call->stage, on ? stepping : STEPPING_BY_PIECES, call->error);
}

static bool run_beats(const struct call *call)
{
    return switch_stepping(call, STEPPING_IN_BEATS);
}

static bool run_hand(const struct call *call)
{
    return switch_stepping(call, STEPPING_BY_HAND);
}

static bool run_hold(const struct call *call)
{
    int way = option_choose("turn|recut", call->argument, call->error);
    if (way < 0 || !stage_set_stepping(call->stage, STEPPING_BY_HAND, call->error))
        return false;
    hand_flip(&call->stage->hand, way == 0);
    return true;
}

/* The viewer's next ticks finish it. */
static bool run_move(const struct call *call)
{
    timeline_pause(call->timeline);
    if (timeline_is_behind(call->timeline))
        return error_usage(call->error, "the packing has yet to reach this step");
    uint64_t n = timeline_next_piece(call->timeline);
    if (!n)
        return error_usage(call->error, "no piece is left to place");
    struct move move;
    char *text = memory_format("%" PRIu64 ",%s", n, call->argument);
    bool readable = move_parse(text, &move, call->error);
    free(text);
    return readable && hand_start_move(&call->stage->hand, call->timeline, move, call->error);
}

/* A script has no way to break a line, so a bar does. */
static bool run_say(const struct call *call)
{
    const char *given = call->argument ? call->argument : "";
    if (strlen(given) >= NARRATION_TEXT)
        return error_usage(call->error, "the text has at most %d bytes", NARRATION_TEXT - 1);
    char *words = memory_text(given);
    for (char *bar = strstr(words, " | "); bar; bar = strstr(bar, " | ")) {
        *bar = '\n';
        memmove(bar + 1, bar + 3, strlen(bar + 3) + 1);
    }
    stage_say(call->stage, words);
    free(words);
    return true;
}

static bool run_director(const struct call *call)
{
    bool on = director_runs_show(&call->stage->director);
    if (!command_switch(call, &on))
        return false;
    if (on)
        stage_start_show(call->stage);
    else
        stage_stop_director(call->stage);
    return true;
}

static bool run_dive(const struct call *call)
{
    return stage_dive(call->stage, call->error);
}

static bool run_sweep(const struct call *call)
{
    const char *within = strstr(call->argument, " in ");
    double seconds = SWEEP_SECONDS;
    if (within && !number_parse(within + strlen(" in "), 0, 3600, &seconds, call->error))
        return false;
    char *last = memory_format("%.*s", within ? (int)(within - call->argument) : INDEX_TEXT * 2,
                               call->argument);
    uint64_t n;
    bool readable = index_parse(last, &n, call->error);
    free(last);
    if (!readable)
        return false;
    uint64_t goal = turn_order_through(&call->timeline->problem->order, n);
    return stage_sweep(call->stage, goal, seconds, call->error);
}

static bool run_tour(const struct call *call)
{
    if (call->argument && strcmp(call->argument, "off") == 0) {
        viewer_leave_tour(call->viewer);
        return true;
    }
    struct tour tour = {0};
    if (!tour_load(&tour, call->argument, call->error))
        return false;
    stage_start_tour(call->stage, &tour);
    return true;
}

static bool check_slide(const struct tour *tour, uint64_t slide, struct error *error)
{
    if (slide >= 1 && slide <= tour->slide_count)
        return true;
    return error_usage(error, "the tour has the slides 1 to %zu", tour->slide_count);
}

/* Outside a tour, it starts the guided one. The rest of a script runs after the slide. */
static bool go_to_slide(const struct call *call)
{
    struct stage *stage = call->stage;
    uint64_t slide;
    if (!index_parse(call->argument, &slide, call->error))
        return false;
    if (!tour_is_on(&stage->tour)) {
        struct tour tour = {0};
        if (!tour_load(&tour, NULL, call->error) || !check_slide(&tour, slide, call->error)) {
            tour_close(&tour);
            return false;
        }
        tour_hand_over(&tour);
        stage_start_tour(stage, &tour);
    }
    if (!check_slide(&stage->tour, slide, call->error))
        return false;
    stage_turn_to(stage, (size_t)slide, call->by_hand);
    return true;
}

static bool run_slide(const struct call *call)
{
    if (call->argument)
        return go_to_slide(call);
    if (!tour_is_on(&call->stage->tour))
        return error_usage(call->error, "it belongs in a tour; run the file with 'tour FILE'");
    stage_begin_slide(call->stage);
    return true;
}

static bool turn_slide(const struct call *call, bool forward)
{
    const struct tour *tour = &call->stage->tour;
    if (!tour_is_on(tour))
        return error_usage(call->error, "there is no tour; start one with 'tour'");
    if (!forward)
        stage_turn_to(call->stage, (size_t)count_max(2, tour->slide) - 1, true);
    else if (tour->slide < tour->slide_count)
        stage_turn_to(call->stage, tour->slide + 1, true);
    else
        notice_say(call->notice, "That was the last slide. The End tour button leaves it.");
    return true;
}

static bool run_next(const struct call *call)
{
    return turn_slide(call, true);
}

static bool run_previous(const struct call *call)
{
    return turn_slide(call, false);
}

const struct command show_commands[] = {
    {"explain", "[on|off]", "Show the band that says what is going on", run_explain, IN_LINKS},
    {"beats", "[on|off]", "Step in beats: the piece, the boxes, the choice, the cut", run_beats,
     IN_LINKS | TAKES_OVER},
    {"say", "[TEXT]", "Put text in the band; | breaks a line, and $...$ is mathematics", run_say,
     IN_LINKS},
    {"director", "[on|off]", "Let the camera find the action by itself", run_director,
     IN_LINKS | UNDOABLE},
    {"dive", NULL, "Dive to a row that is about to be laid, and watch it", run_dive, CHANGES_VIEW},
    {"sweep", "N [in SECONDS]", "Move smoothly to the packing after piece N", run_sweep,
     CHANGES_VIEW},
    {"tour", "[FILE|off]", "Start the guided tour, or one of your own", run_tour,
     IN_LINKS | UNDOABLE},
    {"slide", "[N]", "Go to slide N of the tour; in a tour's file, start the next slide", run_slide,
     IN_LINKS | UNDOABLE},
    {"next", NULL, "Go to the tour's next slide", run_next, IN_LINKS},
    {"previous", NULL, "Go to the tour's slide before", run_previous, IN_LINKS},
    {"hand", "[on|off]", "Place the next pieces by hand", run_hand, CHANGES_VIEW},
    {"hold", "turn|recut", "Turn the piece in hand, or have its cut go the other way", run_hold,
     CHANGES_VIEW},
    {"move", "BOX[,turn][,recut]",
     "Put the next piece in the box auto, beside-K or after-K, and step on", run_move,
     CHANGES_VIEW},
    {0},
};
