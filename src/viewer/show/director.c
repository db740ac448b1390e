#include "show/director.h"

#include "number/index.h"
#include "show/row_finder.h"

#include <math.h>

/* In placements. The show goes no further than this even if more would fit in memory. */
#define OPENING_END 400
#define HORIZON UINT64_C(10000000000)

#define WATCH_RATE 1.7 /* pieces a second */
#define WATCH_PIECES_MOST 16
#define HOLD_SECONDS 1.2
#define PASS_SECONDS 5
#define FINALE_SECONDS 10
#define REWIND_SECONDS 4

/* Slower than a flight that somebody asked for, since these are the show. */
#define FLIGHT_SECONDS_LEAST 1.8
#define SECONDS_PER_E_FOLDING 0.25

static struct camera_control *camera_of(struct board *board)
{
    return &board->panes[0].camera;
}

static void cut_to(struct director *director, enum shot shot)
{
    director->shot = shot;
    director->begun = false;
    director->elapsed = 0;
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

static double fly_home(struct board *board)
{
    struct camera home = board_home_camera(board, 0);
    return fly(board, &home, true);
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

static uint64_t next_decade(uint64_t placed)
{
    uint64_t decade = 1;
    while (decade <= 2 * placed)
        decade *= 10;
    return decade;
}

/* How far the rows must be known for a dive from this step. */
static uint64_t dive_reach(uint64_t placed)
{
    return placed + placed / 2 + 100;
}

static bool can_pass_on(const struct timeline *timeline)
{
    uint64_t decade = next_decade(timeline->shown);
    return decade <= HORIZON && timeline_may_reach(timeline, dive_reach(decade));
}

static uint64_t pieces_watched(const struct director *director)
{
    return count_min(director->row.row.count, WATCH_PIECES_MOST);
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

static bool begin_pass(struct director *director, struct board *board)
{
    uint64_t decade = next_decade(board_timeline(board)->shown);
    if (!timeline_prepare(board_timeline(board), decade))
        return false;
    director->to = count_min(decade, tree_facts(board_timeline(board)->tree)->placed);
    director->duration = PASS_SECONDS;
    struct camera camera = widest_camera(board, director->to);
    fly_for(board, &camera, false, PASS_SECONDS);
    return true;
}

/* Sets the shot's flight, its last step and its length. False while its rows are still to come. */
static bool begin(struct director *director, struct board *board)
{
    struct timeline *timeline = board_timeline(board);
    director->from = timeline->shown;
    if (director->shot == SHOT_SWEEP)
        return timeline_prepare(timeline, director->to);
    director->to = timeline->shown;
    switch (director->shot) {
    case SHOT_OPENING:
        if (!camera_of(board)->home)
            fly_home(board);
        timeline_play(timeline);
        return true;
    case SHOT_DIVE:
        return begin_dive(director, board);
    case SHOT_WATCH:
        director->to += pieces_watched(director);
        director->duration = (double)pieces_watched(director) / WATCH_RATE + HOLD_SECONDS;
        return true;
    case SHOT_DRAW_BACK: {
        struct camera camera = widest_camera(board, timeline->shown);
        director->duration = fly(board, &camera, false);
        return true;
    }
    case SHOT_PASS:
        return begin_pass(director, board);
    case SHOT_FINALE:
        director->duration = fly_home(board) + FINALE_SECONDS;
        return true;
    default:
        director->to = 0;
        director->duration = REWIND_SECONDS;
        return true;
    }
}

/* The step at so many seconds into the shot, before it is rounded down. */
static double step_at(const struct director *director, double elapsed)
{
    double from = (double)director->from;
    double to = (double)director->to;
    if (elapsed >= director->duration)
        return to;
    double t = elapsed / director->duration;
    if (director->shot == SHOT_WATCH)
        return fmin(to, from + 0.5 + elapsed * WATCH_RATE);
    /* A dive slows down with its camera, until single pieces land. */
    if (director->shot == SHOT_DIVE)
        return to + 1 - pow(to + 1 - from, (1 - t) * (1 - t));
    double eased = t * t * (3 - 2 * t);
    return (from + 1) * pow((to + 1) / (from + 1), eased) - 0.5;
}

static void drive(const struct director *director, struct timeline *timeline)
{
    const double moment = 0.05;
    double now = step_at(director, director->elapsed);
    double rate = fabs(step_at(director, director->elapsed + moment) - now) / moment;
    timeline_drive(timeline, (uint64_t)fmax(0, now), fmax(WATCH_RATE, rate),
                   director->shot == SHOT_WATCH);
}

static enum shot shot_after(const struct director *director, const struct timeline *timeline)
{
    switch (director->shot) {
    case SHOT_OPENING:
    case SHOT_PASS:
        return SHOT_DIVE;
    case SHOT_DIVE:
        return SHOT_WATCH;
    case SHOT_WATCH:
        if (director->once)
            return SHOT_NONE;
        return can_pass_on(timeline) ? SHOT_DRAW_BACK : SHOT_FINALE;
    case SHOT_DRAW_BACK:
        return SHOT_PASS;
    case SHOT_FINALE:
        return SHOT_REWIND;
    case SHOT_REWIND:
        return SHOT_OPENING;
    default:
        return SHOT_NONE;
    }
}

static bool is_over(const struct director *director, const struct timeline *timeline)
{
    /* A list has no depths to dive to, so its opening is all of its show. */
    if (director->shot == SHOT_OPENING)
        return timeline->problem->pieces.endless && timeline->shown >= OPENING_END;
    return director->elapsed >= director->duration;
}

static void note_beginning(struct director *director, struct timeline *timeline)
{
    director->begun = true;
    director->topic = director->shot;
    if (director->shot == SHOT_DRAW_BACK)
        director->decade = next_decade(timeline->shown);
    /* The packer works on the next power of ten while this one is watched. */
    if (director->shot == SHOT_DIVE && !director->once && can_pass_on(timeline))
        timeline_look_ahead(timeline, next_decade(timeline->shown) / 4 * 5);
}

static void end_shot(struct director *director, struct timeline *timeline)
{
    if (director->shot == SHOT_REWIND)
        director->round++;
    cut_to(director, shot_after(director, timeline));
    if (director->shot == SHOT_NONE)
        timeline_pause(timeline);
}

void director_resume(const struct director *director, struct timeline *timeline)
{
    if (director->shot == SHOT_OPENING)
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
    if (director->shot != SHOT_OPENING)
        drive(director, timeline);
    if (is_over(director, timeline))
        end_shot(director, timeline);
    return begins;
}

static void take_charge(struct director *director, struct board *board, enum shot shot, bool once)
{
    cut_to(director, shot);
    director->topic = SHOT_NONE;
    director->once = once;
    camera_control_follow(camera_of(board), FOLLOW_NONE);
    timeline_drive(board_timeline(board), board_timeline(board)->shown, WATCH_RATE, false);
}

void director_start(struct director *director, struct board *board)
{
    struct timeline *timeline = board_timeline(board);
    bool opens = timeline->shown < OPENING_END || !timeline->problem->pieces.endless;
    timeline_set_speed(timeline, SPEED_AUTO);
    take_charge(director, board, opens ? SHOT_OPENING : SHOT_DIVE, false);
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
    if (director->shot != SHOT_OPENING)
        camera_control_stop_flight(camera_of(board));
    if (director->once) {
        timeline_pause(timeline);
    } else if (timeline->playing) {
        /* At the automatic speed, the row that is in view would be gone at once. */
        if (director->shot == SHOT_DIVE || director->shot == SHOT_WATCH)
            timeline_set_speed(timeline, WATCH_RATE);
        timeline_play(timeline);
    }
    director->shot = SHOT_NONE;
}
