#include "show/director.h"

#include "base/memory.h"
#include "number/index.h"
#include "show/row_finder.h"

#include <math.h>

#define WATCH_RATE 1.7 /* pieces a second */
#define WATCH_PIECES_MOST 16
#define HOLD_SECONDS 1.2

/* Slower than a flight that somebody asked for, since these are the show. */
#define FLIGHT_SECONDS_LEAST 1.8
#define SECONDS_PER_E_FOLDING 0.25

/* After n pieces, the front runs through the rows that were laid from about this power of n on. */
#define FRONT_POWER 0.5

/* The dense corner is what is left after about so many pieces. */
#define CORNER_FROM 800

enum framing { FRAMING_NONE, FRAMING_WHOLE, FRAMING_CORNER, FRAMING_FRONT, FRAMING_WIDEST };

/* One shot of the show. */
struct act {
    enum shot shot;
    enum topic topic;
    enum framing framing; /* where the camera ends */
    uint64_t until;       /* the step at which it ends; 0 if its kind of shot decides that */
    double seconds;       /* likewise */
};

static const struct act acts[] = {
    {SHOT_COUNT_OUT, TOPIC_PROBLEM, FRAMING_WHOLE, 5, 9},
    {SHOT_BEATS, TOPIC_BEATS, FRAMING_WHOLE, 6, 15},
    {SHOT_PLAY, TOPIC_RULES, FRAMING_WHOLE, 400, 0},
    {SHOT_DIVE, TOPIC_GAP, FRAMING_NONE, 0, 0},
    {SHOT_WATCH, TOPIC_ROW, FRAMING_NONE, 0, 0},
    {SHOT_FLY, TOPIC_GLOW, FRAMING_WHOLE, 0, 0},
    {SHOT_PASS, TOPIC_GLOW, FRAMING_WHOLE, 1000000, 14},
    {SHOT_FLY, TOPIC_FRONT, FRAMING_FRONT, 0, 0},
    {SHOT_PASS, TOPIC_FRONT, FRAMING_FRONT, 30000000, 13},
    {SHOT_FLY, TOPIC_WIDEST, FRAMING_WIDEST, 0, 0},
    {SHOT_PASS, TOPIC_WIDEST, FRAMING_WIDEST, 200000000, 7},
    {SHOT_PASS, TOPIC_SHARE, FRAMING_WIDEST, 1000000000, 7},
    {SHOT_DIVE, TOPIC_LAST_GAP, FRAMING_NONE, 0, 0},
    {SHOT_WATCH, TOPIC_SCALE, FRAMING_NONE, 0, 0},
    {SHOT_FLY, TOPIC_ALL_PLACED, FRAMING_CORNER, 0, 0},
    {SHOT_HOLD, TOPIC_ALL_PLACED, FRAMING_NONE, 0, 5},
    {SHOT_FLY, TOPIC_BOUND, FRAMING_WHOLE, 0, 0},
    {SHOT_HOLD, TOPIC_BOUND, FRAMING_NONE, 0, 7},
    {SHOT_SWEEP, TOPIC_REWIND, FRAMING_NONE, 0, 4},
};

static size_t act_about(enum topic topic)
{
    size_t act = 0;
    while (acts[act].topic != topic)
        act++;
    return act;
}

static struct camera_control *camera_of(struct board *board)
{
    return &board->panes[0].camera;
}

static void fly_for(struct board *board, const struct camera *to, bool homeward, double seconds)
{
    struct projection now = board_projection(board, 0);
    camera_control_glide(camera_of(board), &now, to, homeward, seconds);
}

/* Returns how long the flight takes. */
static double fly(struct board *board, const struct camera *to, bool homeward)
{
    struct projection now = board_projection(board, 0);
    struct flight flight = flight_plan(&now, to);
    double seconds = FLIGHT_SECONDS_LEAST + SECONDS_PER_E_FOLDING * flight_length(&flight);
    fly_for(board, to, homeward, seconds);
    return seconds;
}

/* The widest box at a step, with as much again of the rows that were cut from it. */
static struct camera widest_camera(struct board *board, uint64_t step)
{
    struct region region = search_widest(board_timeline(board)->tree, step).region;
    fixed length = region_length(&region);
    for (enum axis axis = AXIS_X; axis <= AXIS_Y; axis++)
        region.low[axis] = fixed_max(0, region.low[axis] - length);
    struct projection now = board_projection(board, 0);
    struct camera camera = projection_framing(&now, &region, 0.9);
    /* The box is mostly in the container's far corner, and the view should be of the packing. */
    struct projection then = projection_make(&camera, &now.container, now.frame);
    struct region seen = projection_visible(&then, -0.05 * (now.frame.y1 - now.frame.y0));
    for (enum axis axis = AXIS_X; axis <= AXIS_Y; axis++) {
        fixed outside = seen.high[axis] - now.container.high[axis];
        camera.centre[axis] -= fixed_max(0, fixed_min(outside, seen.low[axis]));
    }
    return camera;
}

static struct camera row_camera(struct board *board, const struct part *first, uint64_t count)
{
    enum axis along = first->row.along;
    struct region region = first->box;
    region.high[along] =
        region.low[along] + tree_span(board_timeline(board)->tree, &first->row, 0, count);
    /* In a box that is many rows wide, the row itself is the subject. */
    enum axis across = axis_other(along);
    region.high[across] =
        fixed_min(region.high[across], region.low[across] + region_extent(&region, along) / 2);
    struct projection now = board_projection(board, 0);
    return projection_framing(&now, &region, 0.72);
}

/* How far the rows must be known for a dive from this step. */
static uint64_t dive_reach(uint64_t placed)
{
    return placed + placed / 2 + 100;
}

static uint64_t pieces_watched(const struct director *director)
{
    return count_min(director->row.row.count, WATCH_PIECES_MOST);
}

static struct camera camera_for(struct board *board, enum framing framing, uint64_t step)
{
    if (framing == FRAMING_WHOLE)
        return board_home_camera(board, 0);
    if (framing == FRAMING_CORNER)
        step = count_min(step, CORNER_FROM);
    if (framing == FRAMING_FRONT)
        step = (uint64_t)pow((double)step, FRONT_POWER);
    return widest_camera(board, step);
}

static void cut_to(struct director *director, enum shot shot)
{
    director->shot = shot;
    director->begun = false;
    director->elapsed = 0;
}

/* Passes over what lies behind the step shown. Where the memory ends, it goes to the last dive. */
static void cut_to_act(struct director *director, size_t act, const struct timeline *timeline)
{
    size_t leading_up = act;
    while (acts[leading_up].shot == SHOT_FLY && acts[leading_up + 1].shot == SHOT_PASS)
        leading_up++;
    uint64_t until = acts[leading_up].until;
    if (until && until <= timeline->shown) {
        cut_to_act(director, leading_up + 1, timeline);
        return;
    }
    if (acts[leading_up].shot == SHOT_PASS && !timeline_may_reach(timeline, dive_reach(until)))
        act = act_about(TOPIC_LAST_GAP);
    director->act = act;
    cut_to(director, acts[act].shot);
}

static bool begin_dive(struct director *director, struct board *board)
{
    struct timeline *timeline = board_timeline(board);
    /* Each round starts its search a little later, and so finds other rows. */
    uint64_t from = timeline->shown + timeline->shown / 100 * (1 + 3 * (director->round % 6));
    uint64_t reach = count_min(dive_reach(timeline->shown), from + 1000000);
    if (!timeline_prepare(timeline, reach))
        return false;
    uint64_t end = count_min(reach, tree_facts(timeline->tree)->placed);
    enum axis horizontal = board_projection(board, 0).camera.sideways ? AXIS_Y : AXIS_X;
    director->row = row_to_watch(timeline->tree, from, end, horizontal);
    if (!director->row.kind) {
        director_stop(director, board);
        return false;
    }
    struct camera camera = row_camera(board, &director->row, pieces_watched(director));
    director->duration = fly(board, &camera, false);
    director->to = director->row.placement;
    return true;
}

static bool begin_act(struct director *director, struct board *board)
{
    struct timeline *timeline = board_timeline(board);
    const struct act *act = &acts[director->act];
    director->duration = act->seconds;
    if (act->shot == SHOT_SWEEP)
        director->to = 0;
    if (act->shot == SHOT_PLAY) {
        timeline_play(timeline);
    } else if (act->until) {
        if (!timeline_prepare(timeline, act->until + 1))
            return false;
        director->to = act->until;
    }
    bool homeward = act->framing == FRAMING_WHOLE;
    if (act->framing == FRAMING_NONE || (homeward && camera_of(board)->home))
        return true;
    uint64_t step = count_min(director->to, tree_facts(timeline->tree)->placed);
    struct camera camera = camera_for(board, act->framing, step);
    if (act->shot == SHOT_PASS)
        fly_for(board, &camera, homeward, act->seconds);
    else if (act->shot == SHOT_FLY)
        director->duration = fly(board, &camera, homeward) + HOLD_SECONDS;
    else
        fly(board, &camera, homeward);
    return true;
}

/* Sets the shot's flight, its last step and its length. False while its rows are still to come. */
static bool begin(struct director *director, struct board *board)
{
    struct timeline *timeline = board_timeline(board);
    director->from = timeline->shown;
    if (director->once && director->shot == SHOT_SWEEP)
        return timeline_prepare(timeline, director->to);
    director->to = timeline->shown;
    if (director->shot == SHOT_DIVE)
        return begin_dive(director, board);
    if (director->shot != SHOT_WATCH)
        return begin_act(director, board);
    director->to += pieces_watched(director);
    director->duration = (double)pieces_watched(director) / WATCH_RATE + HOLD_SECONDS;
    return true;
}

/* The step at so many seconds into the shot, before it is rounded down. */
static double step_at(const struct director *director, double elapsed)
{
    double from = (double)director->from;
    double to = (double)director->to;
    if (elapsed >= director->duration)
        return to;
    double t = elapsed / director->duration;
    switch (director->shot) {
    case SHOT_COUNT_OUT:
        return from + (to - from) * t + 0.6;
    case SHOT_BEATS:
        return 3 * t < 2 ? from : to;
    case SHOT_WATCH:
        return fmin(to, from + 0.5 + elapsed * WATCH_RATE);
    case SHOT_DIVE:
        /* It slows down with its camera, until single pieces land. */
        return to + 1 - pow(to + 1 - from, (1 - t) * (1 - t));
    default:
        return (from + 1) * pow((to + 1) / (from + 1), t * t * (3 - 2 * t)) - 0.5;
    }
}

enum beat director_beat(const struct director *director)
{
    if (director->shot != SHOT_BEATS || !director->begun)
        return BEAT_NONE;
    double thirds = 3 * director->elapsed / director->duration;
    if (thirds < 1)
        return BEAT_BOXES;
    return thirds < 2 ? BEAT_CHOICE : BEAT_NONE;
}

bool director_lays_pieces(const struct director *director)
{
    return director->shot == SHOT_COUNT_OUT || director->shot == SHOT_BEATS ||
           director->shot == SHOT_WATCH;
}

static void drive(const struct director *director, struct timeline *timeline)
{
    const double moment = 0.05;
    double now = step_at(director, director->elapsed);
    double rate = fabs(step_at(director, director->elapsed + moment) - now) / moment;
    bool lays = director_lays_pieces(director);
    timeline_drive(timeline, (uint64_t)fmax(0, now), lays ? WATCH_RATE : fmax(WATCH_RATE, rate),
                   lays);
}

static bool is_over(const struct director *director, const struct timeline *timeline)
{
    /* A list has no depths to dive to, so playing it is all of its show. */
    if (director->shot == SHOT_PLAY)
        return timeline->problem->pieces.endless && timeline->shown >= acts[director->act].until;
    return director->elapsed >= director->duration;
}

static void note_beginning(struct director *director, struct timeline *timeline)
{
    director->begun = true;
    if (director->once)
        return;
    director->topic = acts[director->act].topic;
    /* The packer works on the next pass while this shot is watched. */
    for (size_t act = director->act + 1; act < COUNT_OF(acts); act++) {
        uint64_t until = acts[act].until;
        if (acts[act].shot == SHOT_PASS && timeline_may_reach(timeline, dive_reach(until))) {
            timeline_look_ahead(timeline, until / 4 * 5);
            break;
        }
    }
}

static void end_shot(struct director *director, struct timeline *timeline)
{
    if (!director->once) {
        size_t next = (director->act + 1) % COUNT_OF(acts);
        if (next == 0)
            director->round++;
        cut_to_act(director, next, timeline);
    } else if (director->shot == SHOT_DIVE) {
        cut_to(director, SHOT_WATCH);
    } else {
        cut_to(director, SHOT_NONE);
        timeline_pause(timeline);
    }
}

void director_resume(const struct director *director, struct timeline *timeline)
{
    if (director->shot == SHOT_PLAY)
        timeline_play(timeline);
    else
        timeline_drive(timeline, timeline->shown, WATCH_RATE, false);
}

bool director_tick(struct director *director, struct board *board, double seconds)
{
    struct timeline *timeline = board_timeline(board);
    /* The timeline stops by itself if the packing sticks or ends, or the memory is full. */
    if (!timeline->playing) {
        director_stop(director, board);
        return false;
    }
    bool begins = !director->begun;
    if (begins && !begin(director, board))
        return false;
    if (begins)
        note_beginning(director, timeline);
    director->elapsed += camera_of(board)->glides ? seconds : director->duration;
    if (director->shot != SHOT_PLAY)
        drive(director, timeline);
    if (is_over(director, timeline))
        end_shot(director, timeline);
    return begins;
}

static void take_charge(struct director *director, struct board *board, enum shot shot, bool once)
{
    cut_to(director, shot);
    director->topic = TOPIC_PROBLEM;
    director->once = once;
    camera_control_follow(camera_of(board), FOLLOW_NONE);
    timeline_drive(board_timeline(board), board_timeline(board)->shown, WATCH_RATE, false);
}

void director_start(struct director *director, struct board *board)
{
    struct timeline *timeline = board_timeline(board);
    timeline_set_speed(timeline, SPEED_AUTO);
    take_charge(director, board, SHOT_PLAY, false);
    if (!timeline->problem->pieces.endless)
        director->act = act_about(TOPIC_RULES);
    else if (timeline->shown <= 10 * acts[act_about(TOPIC_RULES)].until)
        cut_to_act(director, 0, timeline);
    else
        cut_to_act(director, act_about(TOPIC_GLOW), timeline);
}

bool director_dive(struct director *director, struct board *board, struct error *error)
{
    if (timeline_stuck_at(board_timeline(board)))
        return error_usage(error, "the packing is stuck, so no row is to come");
    take_charge(director, board, SHOT_DIVE, true);
    return true;
}

bool director_sweep(struct director *director, struct board *board, uint64_t goal, double seconds,
                    struct error *error)
{
    if (!timeline_make_room(board_timeline(board), goal, error))
        return false;
    take_charge(director, board, SHOT_SWEEP, true);
    director->to = goal;
    director->duration = seconds;
    return true;
}

void director_stop(struct director *director, struct board *board)
{
    if (director->shot == SHOT_NONE)
        return;
    struct timeline *timeline = board_timeline(board);
    if (director->shot != SHOT_PLAY)
        camera_control_stop_flight(camera_of(board));
    if (director->once) {
        timeline_pause(timeline);
    } else if (timeline->playing) {
        /* At the automatic speed, the row that is in view would be gone at once. */
        if (director->shot == SHOT_DIVE || director_lays_pieces(director))
            timeline_set_speed(timeline, WATCH_RATE);
        timeline_play(timeline);
    }
    director->shot = SHOT_NONE;
}
