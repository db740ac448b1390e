#include "show/stage.h"

#include "base/utf8.h"
#include "figure/drawn_part.h"

#include <stdlib.h>

void stage_init(struct stage *stage, struct board *board, struct script *script)
{
    *stage = (struct stage){.board = board, .script = script};
}

void stage_destroy(struct stage *stage)
{
    hand_give_up(&stage->hand);
    tour_close(&stage->tour);
}

static void clear_marks(struct stage *stage)
{
    stage->beat = BEAT_NONE;
    stage->marks_swaps = stage->marks_widest = false;
    stage->selection = (struct selection){0};
}

/* Every mode starts from a stage with nothing on it. */
static void clear(struct stage *stage)
{
    clear_marks(stage);
    stage->stepping = STEPPING_BY_PIECES;
    stage->said[0] = '\0';
    hand_reset(&stage->hand, NULL);
}

static struct facts facts_now(const struct stage *stage)
{
    return (struct facts){stage->board->packing, board_timeline(stage->board)->goal,
                          stage_beat(stage)};
}

/* A slide's words are about its step. Other words are about the problem. */
static bool said_has_lapsed(const struct stage *stage)
{
    struct facts now = facts_now(stage);
    bool stepped = now.goal != stage->said_of.goal || now.beat != stage->said_of.beat;
    return stage->said_may_lapse &&
           (now.packing != stage->said_of.packing || (stepped && tour_is_on(&stage->tour)));
}

static bool selection_exists(const struct stage *stage)
{
    const struct part *part = &stage->selection.part;
    const struct timeline *timeline = &stage->board->panes[stage->selection.pane].timeline;
    if (!part_is_drawn(part, stage->board->view.style.figure))
        return false;
    if (part->kind == PART_PIECE)
        return part->placement < timeline->shown;
    const fixed middle[2] = {region_middle(&part->region, AXIS_X),
                             region_middle(&part->region, AXIS_Y)};
    struct part there = search_point(timeline->tree, middle, timeline->shown);
    return there.kind == PART_FREE && there.box_name == part->box_name;
}

static bool may_go_on_by_hand(const struct stage *stage)
{
    const struct timeline *timeline = board_timeline(stage->board);
    return !timeline->playing && !stage->board->view.style.figure &&
           hand_suits(timeline->problem, &(struct error){0});
}

static enum band_rule band_wanted(const struct stage *stage)
{
    if (!stage->narrates)
        return BAND_OFF;
    return stage->said[0] || stage->stepping == STEPPING_IN_BEATS ? BAND_ON : BAND_UNLESS_FIGURE;
}

void stage_settle(struct stage *stage)
{
    bool switched = stage->packing != stage->board->packing;
    stage->packing = stage->board->packing;
    if (switched)
        clear_marks(stage);
    if (switched || stage->hand.verdict.step != board_timeline(stage->board)->goal)
        hand_drop_verdict(&stage->hand);
    if (switched || stage->hand.trial.step != board_timeline(stage->board)->shown)
        hand_give_up(&stage->hand);
    if (stage->stepping == STEPPING_BY_HAND && !may_go_on_by_hand(stage))
        stage_set_stepping(stage, STEPPING_BY_PIECES, NULL);
    if (stage->selection.part.kind && !selection_exists(stage))
        stage->selection = (struct selection){0};
    if (said_has_lapsed(stage))
        stage->said[0] = '\0';
    board_set_band(stage->board, band_wanted(stage));
}

bool stage_tick(struct stage *stage, double seconds)
{
    if (stage->director.shot == SHOT_NONE || stage->paused)
        return false;
    bool begins = director_tick(&stage->director, stage->board, seconds);
    if (begins && director_runs_show(&stage->director))
        stage->said[0] = '\0';
    return true;
}

static void hold(struct stage *stage, bool held)
{
    stage->paused = held;
    for (size_t i = 0; i < stage->board->count; i++)
        camera_control_hold_flight(&stage->board->panes[i].camera, held);
}

/* Whatever was paused will not be played on, so its flight ends where it stands. */
static void abandon_pause(struct stage *stage)
{
    for (size_t i = 0; stage->paused && i < stage->board->count; i++)
        pane_stop_camera(&stage->board->panes[i]);
    hold(stage, false);
}

void stage_stop_director(struct stage *stage)
{
    if (!tour_is_on(&stage->tour))
        abandon_pause(stage);
    director_stop(&stage->director, stage->board);
}

static void watch_said(struct stage *stage)
{
    stage->said_may_lapse = true;
    stage->said_of = facts_now(stage);
}

void stage_take_over(struct stage *stage, bool user)
{
    abandon_pause(stage);
    director_stop(&stage->director, stage->board);
    hand_give_up(&stage->hand);
    stage->marks_widest = false;
    if (!user)
        return;
    watch_said(stage);
    if (tour_is_on(&stage->tour)) {
        script_clear(stage->script);
        tour_hand_over(&stage->tour);
    }
}

void stage_interrupt(struct stage *stage)
{
    if (tour_is_on(&stage->tour) || stage_holds_script(stage))
        stage_take_over(stage, true);
    watch_said(stage);
    script_clear(stage->script);
}

void stage_start_show(struct stage *stage)
{
    stage_end_tour(stage);
    abandon_pause(stage);
    clear(stage);
    stage->narrates = true;
    board_leave_figure(stage->board);
    director_start(&stage->director, stage->board);
    stage_settle(stage);
}

bool stage_dive(struct stage *stage, struct error *error)
{
    return director_dive(&stage->director, stage->board, error);
}

bool stage_sweep(struct stage *stage, uint64_t goal, double seconds, struct error *error)
{
    return director_sweep(&stage->director, stage->board, goal, seconds, error);
}

void stage_start_tour(struct stage *stage, const struct tour *tour)
{
    /* What is left of an earlier tour would follow this one. */
    stage_end_tour(stage);
    stage_take_over(stage, false);
    stage->tour = *tour;
    stage->tours_started++;
    stage->glow_before_tour = stage->board->view.style.glow;
    stage->narrates = true;
    if (!tour->by_hand)
        tour_cue(&stage->tour, 1, stage->script);
    stage_settle(stage);
}

static void restore_glow(struct stage *stage)
{
    struct view view = stage->board->view;
    view.style.glow = stage->glow_before_tour;
    board_set_view(stage->board, &view, &(struct error){0});
}

void stage_end_tour(struct stage *stage)
{
    if (!tour_is_on(&stage->tour))
        return;
    if (stage->paused)
        stage_take_over(stage, false);
    script_clear(stage->script);
    tour_close(&stage->tour);
    restore_glow(stage);
    clear(stage);
}

static void clear_board(struct stage *stage)
{
    struct board *board = stage->board;
    stage_take_over(stage, false);
    clear(stage);
    timeline_pause(board_timeline(board));
    timeline_set_speed(board_timeline(board), SPEED_AUTO);
    camera_control_follow(&board->panes[0].camera, FOLLOW_NONE);
    struct view view = board->view;
    view.style.strip = false;
    view.style.highlight_count = 0;
    view_leave_figure(&view);
    board_set_view(board, &view, &(struct error){0});
}

void stage_reset(struct stage *stage)
{
    script_clear(stage->script);
    stage_end_tour(stage);
    if (board_problem(stage->board))
        clear_board(stage);
    stage->narrates = false;
}

void stage_begin_slide(struct stage *stage)
{
    clear_board(stage);
    restore_glow(stage);
    stage->narrates = true;
    tour_count_slide(&stage->tour);
}

void stage_turn_to(struct stage *stage, size_t slide, bool drops_script)
{
    stage_take_over(stage, drops_script);
    tour_hand_over(&stage->tour);
    pane_stop_camera(&stage->board->panes[0]);
    timeline_stop(board_timeline(stage->board));
    tour_cue(&stage->tour, slide, stage->script);
    /* The slide is begun at once, so that a quick second press goes on from it. */
    struct command_line first = script_take(stage->script);
    free(first.name);
    free(first.argument);
    stage_begin_slide(stage);
}

static bool tour_is_running(const struct stage *stage)
{
    return tour_is_on(&stage->tour) &&
           (script_has_more(stage->script) || stage->script->waiting > 0) && !stage->tour.by_hand;
}

void stage_pause(struct stage *stage, bool user)
{
    struct timeline *timeline = board_timeline(stage->board);
    bool holds = stage->director.shot != SHOT_NONE || (user && tour_is_running(stage));
    if (holds && !stage->paused) {
        stage->was_playing = timeline->playing;
        hold(stage, true);
    }
    timeline_pause(timeline);
}

void stage_play(struct stage *stage, bool user)
{
    struct timeline *timeline = board_timeline(stage->board);
    bool directs = stage->director.shot != SHOT_NONE;
    if (stage->paused) {
        hold(stage, false);
        if (directs)
            director_resume(&stage->director, timeline);
        else if (stage->was_playing)
            timeline_play(timeline);
    } else if (!directs) {
        stage_take_over(stage, user);
        timeline_play(timeline);
    }
}

bool stage_runs_by_itself(const struct stage *stage)
{
    return !stage->paused && (stage->director.shot != SHOT_NONE || tour_is_running(stage));
}

bool stage_is_playing(const struct stage *stage)
{
    return board_timeline(stage->board)->playing || stage_runs_by_itself(stage);
}

bool stage_set_stepping(struct stage *stage, enum stepping stepping, struct error *error)
{
    struct timeline *timeline = board_timeline(stage->board);
    if (stepping == STEPPING_BY_HAND) {
        if (stage->stepping == STEPPING_BY_HAND)
            return true;
        if (!hand_suits(timeline->problem, error))
            return false;
        stage_end_tour(stage);
        clear(stage);
        board_leave_figure(stage->board);
        /* A packing that is shown as stuck has no next piece to offer, but the step before has. */
        timeline_step(timeline, 0);
    }
    if (stepping != STEPPING_BY_PIECES) {
        stage->narrates = true;
        timeline_pause(timeline);
    }
    hand_reset(&stage->hand, NULL);
    stage->beat = BEAT_NONE;
    stage->stepping = stepping;
    return true;
}

enum beat stage_beat(const struct stage *stage)
{
    const struct timeline *timeline = board_timeline(stage->board);
    bool at_its_step = stage->beat_step == timeline->goal && timeline->shown == timeline->goal;
    return at_its_step && !timeline->playing ? stage->beat : BEAT_NONE;
}

void stage_step_a_beat(struct stage *stage, bool forward)
{
    struct timeline *timeline = board_timeline(stage->board);
    timeline_pause(timeline);
    enum beat beat = stage_beat(stage);
    bool has_box = timeline->shown < tree_facts(timeline->tree)->placed;
    enum beat last = has_box ? BEAT_CHOICE : BEAT_BOXES;
    if (forward &&
        (beat == last || !timeline_next_piece(timeline) || timeline_stuck_at(timeline))) {
        timeline_step(timeline, 1);
        stage->beat = BEAT_NONE;
    } else if (forward) {
        stage->beat = beat + 1;
    } else if (beat != BEAT_NONE) {
        stage->beat = beat - 1;
    } else if (timeline_stuck_at(timeline)) {
        timeline_step(timeline, 0);
        stage->beat = BEAT_BOXES;
    } else if (timeline->shown) {
        timeline_step(timeline, -1);
        stage->beat = BEAT_CHOICE;
    }
    stage->beat_step = timeline->goal;
}

void stage_set_narrates(struct stage *stage, bool narrates)
{
    stage->narrates = narrates;
    stage_settle(stage);
}

void stage_say(struct stage *stage, const char *words)
{
    utf8_format(stage->said, sizeof stage->said, "%s", words);
    stage->said_may_lapse = false;
    if (*words)
        stage->narrates = true;
}

void stage_mark_swaps(struct stage *stage)
{
    stage->marks_swaps = true;
}

void stage_mark_widest(struct stage *stage)
{
    stage->marks_widest = true;
}

void stage_select(struct stage *stage, size_t pane, struct part part)
{
    bool shows_details = part.kind && stage->selection.shows_details;
    stage->selection = (struct selection){part, pane, shows_details, false};
}

void stage_show_details(struct stage *stage, bool on)
{
    stage->selection.shows_details = on;
}

void stage_await_swap(struct stage *stage, bool on)
{
    stage->selection.awaits_swap = on;
}
