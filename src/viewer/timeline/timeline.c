#include "timeline/timeline.h"

#include "base/clock.h"
#include "number/index.h"
#include "pack/packer_choice.h"
#include "tree/search.h"

#include <inttypes.h>
#include <math.h>

/* The automatic speed grows with the step, so each power of ten takes about ten seconds. Its limit
 * keeps a window that is left playing from filling the memory. */
#define AUTO_RATE_LEAST 1.25
#define AUTO_RATE_MOST 1e7
#define AUTO_GROWTH 0.22

/* Playing starts with this much of a piece earned, so that the first comes soon. */
#define HEAD_START 0.8

/* A long run shows its progress, and checks its memory, at least this often. */
#define FLUSH_SECONDS 0.1

#define SETTLING_SECONDS 0.4
#define SETTLING_RATE_MOST 8

/* The ring, the fonts and a picture. */
#define VIEWER_BYTES 34e6

/* At the end of a long run, the packer's memory is about this share of the tree's, and a little
 * more. */
#define PACKER_SHARE 0.25
#define PACKER_OVERHEAD 4e6

/* The tree and the packer of n pieces take more than this many bytes times this power of n. */
#define LEAST_RUN_BYTES 150
#define LEAST_RUN_POWER 0.637

#define TURNS_MOST UINT64_C(10000000000000)

static uint64_t placed(const struct timeline *timeline)
{
    return tree_facts(timeline->tree)->placed;
}

void timeline_init(struct timeline *timeline, struct waker waker)
{
    *timeline = (struct timeline){.waker = waker, .speed = SPEED_AUTO};
}

void timeline_stay_at_goal(struct timeline *timeline)
{
    timeline->stays_at_goal = true;
}

void timeline_allow_for(struct timeline *timeline, size_t bytes)
{
    timeline->bytes_beside = bytes;
}

void timeline_destroy(struct timeline *timeline)
{
    simulation_stop(timeline->simulation);
    tree_destroy(timeline->tree);
    digests_destroy(&timeline->digests);
    problem_release(timeline->problem);
}

/* Asks for a little more than the goal, so that playing and stepping never wait for the packer. */
static void ask_packer(struct timeline *timeline)
{
    double ahead = 1000 + (timeline->playing ? timeline_rate(timeline) / 2 : 0);
    /* A packer tells how it ended only when it is asked for a piece beyond its last. */
    uint64_t most = timeline->full ? timeline->most : timeline->most + 1;
    uint64_t wanted = count_max(timeline->goal + (uint64_t)ahead, timeline->looked_ahead);
    simulation_want(timeline->simulation, count_min(wanted, most));
}

static uint64_t turns_that_exist(const struct problem *problem)
{
    if (!problem->pieces.endless)
        return problem->turns;
    return count_min(TURNS_MOST, (INDEX_MOST - problem->first) / problem->pieces.step + 1);
}

/* A packer forgets the boxes that its run has no piece for. So it is set up for a run that is
 * longer than is likely to fit in memory, and playing on never has to start it again. */
static uint64_t turns_to_set_up(const struct timeline *timeline, uint64_t goal)
{
    const struct problem *problem = timeline->problem;
    if (!problem->pieces.endless)
        return problem->turns;
    if (timeline->stays_at_goal)
        return count_min(turns_that_exist(problem), count_max(goal, 1));
    double before = (double)problem->first / (double)problem->pieces.step;
    double reach = pow(before, LEAST_RUN_POWER) + timeline->budget.limit / LEAST_RUN_BYTES;
    double turns = fmin(pow(reach, 1 / LEAST_RUN_POWER) - before, (double)TURNS_MOST);
    return count_min(turns_that_exist(problem), count_max(goal, (uint64_t)fmax(1, turns)));
}

static void start_packer(struct timeline *timeline, uint64_t goal)
{
    simulation_stop(timeline->simulation);
    tree_destroy(timeline->tree);
    digests_destroy(&timeline->digests);
    budget_init(&timeline->budget, timeline->problem, VIEWER_BYTES);
    timeline->tree = tree_create(timeline->problem);
    timeline->most = turns_to_set_up(timeline, goal);
    timeline->outcome = NULL;
    timeline->full = false;
    bool positions = tree_needs_positions(timeline->problem);
    timeline->simulation = simulation_start(
        packer_create(timeline->problem, timeline->most, positions), true, timeline->waker);
}

static void catch_up(struct timeline *timeline)
{
    timeline->shown = count_min(timeline->goal, placed(timeline));
    timeline->furthest = count_max(timeline->furthest, timeline->shown);
}

static void end_drive(struct timeline *timeline)
{
    timeline->driven_rate = 0;
    timeline->looked_ahead = 0;
}

static void set_goal(struct timeline *timeline, uint64_t goal)
{
    end_drive(timeline);
    timeline->goal = count_min(goal, timeline->most);
    timeline->stepped = timeline->playing;
    timeline->settling = timeline->owed = 0;
    catch_up(timeline);
    ask_packer(timeline);
}

static bool check_goal_exists(const struct problem *problem, uint64_t goal, struct error *error)
{
    if (problem->pieces.endless && goal > TURNS_MOST)
        return error_usage(error, "at most 10^13 pieces can be shown");
    return true;
}

static bool refuse_more(const struct timeline *timeline, struct error *error)
{
    char last[INDEX_TEXT];
    return error_usage(error, "the memory is full; the largest n that fits is %s",
                       index_format(last, problem_index(timeline->problem, timeline->most)));
}

/* Whether the goal may be in reach, by what the run so far has shown. */
static bool check_goal_fits(const struct timeline *timeline, uint64_t goal, struct error *error)
{
    const struct problem *problem = timeline->problem;
    bool has_no_more = timeline->outcome && (timeline->outcome->stuck || !problem->pieces.endless);
    if (goal <= placed(timeline) || has_no_more)
        return true;
    if (timeline->full)
        return refuse_more(timeline, error);
    if (budget_rules_out(&timeline->budget, goal))
        return budget_refuse(&timeline->budget, problem, goal, placed(timeline), error);
    return true;
}

bool timeline_make_room(struct timeline *timeline, uint64_t goal, struct error *error)
{
    if (!check_goal_fits(timeline, goal, error) ||
        !check_goal_exists(timeline->problem, goal, error))
        return false;
    bool stuck = timeline->outcome && timeline->outcome->stuck;
    if (!stuck && count_min(goal, turns_that_exist(timeline->problem)) > timeline->most)
        start_packer(timeline, goal);
    return true;
}

bool timeline_show(struct timeline *timeline, const struct problem *problem, uint64_t goal,
                   struct error *error)
{
    const struct problem *old = timeline->problem;
    bool same_rows = old && problem_equal(old, problem);
    if (same_rows ? !timeline_make_room(timeline, goal, error)
                  : !check_goal_exists(problem, goal, error))
        return false;
    timeline->problem = problem_share(problem);
    problem_release(old);
    if (!same_rows)
        start_packer(timeline, goal);
    timeline->furthest = 0;
    set_goal(timeline, goal);
    return true;
}

bool timeline_go(struct timeline *timeline, uint64_t goal, struct error *error)
{
    if (!timeline_make_room(timeline, goal, error))
        return false;
    timeline->playing = false;
    set_goal(timeline, goal);
    return true;
}

bool timeline_go_to_piece(struct timeline *timeline, uint64_t n, struct error *error)
{
    return timeline_go(timeline, turn_order_through(&timeline->problem->order, n), error);
}

bool timeline_reach(struct timeline *timeline, uint64_t n, struct error *error)
{
    uint64_t turn;
    if (!turn_order_turn(&timeline->problem->order, n, &turn))
        return error_usage(error, "this packing has no piece %" PRIu64, n);
    if (turn < timeline->goal)
        return true;
    return timeline_go(timeline, turn + 1, error);
}

void timeline_step(struct timeline *timeline, int64_t pieces)
{
    /* Steps that come faster than the packer add up. */
    uint64_t from = timeline->shown;
    if (timeline_is_behind(timeline) && timeline->stepped)
        from = timeline->goal;
    timeline->playing = false;
    if (pieces < 0)
        set_goal(timeline, from - count_min(from, (uint64_t)-pieces));
    else
        set_goal(timeline, from + (uint64_t)pieces);
    timeline->stepped = true;
    if (pieces == 1 && timeline->shown > from)
        timeline->settling = 1;
}

static bool is_at_end(const struct timeline *timeline)
{
    const struct outcome *outcome = timeline->outcome;
    return outcome && !outcome->stuck && timeline->shown == placed(timeline);
}

/* Gives up a goal that is still ahead, unless it is what shows the packing as stuck. */
static void stay(struct timeline *timeline)
{
    if (!timeline_stuck_at(timeline))
        timeline->goal = timeline->shown;
}

void timeline_play(struct timeline *timeline)
{
    if (!timeline->problem->pieces.endless && is_at_end(timeline))
        timeline->shown = 0;
    stay(timeline);
    timeline_play_from_goal(timeline);
    timeline->owed = HEAD_START;
}

void timeline_play_from_goal(struct timeline *timeline)
{
    end_drive(timeline);
    timeline->playing = true;
}

void timeline_pause(struct timeline *timeline)
{
    if (!timeline->playing)
        return;
    stay(timeline);
    timeline->playing = false;
    end_drive(timeline);
    ask_packer(timeline);
}

void timeline_stop(struct timeline *timeline)
{
    if (timeline_is_behind(timeline))
        set_goal(timeline, timeline->shown);
}

void timeline_drive(struct timeline *timeline, uint64_t goal, double rate, bool slides)
{
    uint64_t before = timeline->shown;
    timeline->playing = timeline->stepped = true;
    timeline->driven_rate = rate;
    timeline->goal = count_min(goal, timeline->most);
    catch_up(timeline);
    if (slides && timeline->shown == before + 1)
        timeline->settling = 1;
    ask_packer(timeline);
}

uint64_t timeline_match(const struct problem *problem, const struct problem *other, uint64_t placed)
{
    bool in_step = problem->first == other->first && problem->pieces.step == other->pieces.step;
    if (in_step || !problem->pieces.endless)
        return placed;
    uint64_t n = problem_index(other, placed);
    return n < problem->first ? 0 : (n - problem->first) / problem->pieces.step + 1;
}

bool timeline_follow(struct timeline *timeline, const struct timeline *leader, struct error *error)
{
    uint64_t goal = timeline_match(timeline->problem, leader->problem, leader->goal);
    if (goal != timeline->goal && !timeline_go(timeline, goal, error))
        return false;
    timeline->stepped = leader->stepped;
    if (leader->playing)
        timeline_look_ahead(timeline, goal + (uint64_t)(timeline_rate(leader) / 2));
    return true;
}

bool timeline_may_reach(const struct timeline *timeline, uint64_t placements)
{
    if (timeline->outcome || timeline->full)
        return placements <= placed(timeline);
    return placements < timeline->most && !budget_rules_out(&timeline->budget, 2 * placements);
}

void timeline_look_ahead(struct timeline *timeline, uint64_t placements)
{
    timeline->looked_ahead = count_max(timeline->looked_ahead, placements);
    ask_packer(timeline);
}

bool timeline_prepare(struct timeline *timeline, uint64_t placements)
{
    timeline_look_ahead(timeline, placements);
    return placed(timeline) >= count_min(placements, timeline->most) || timeline->outcome;
}

void timeline_set_speed(struct timeline *timeline, double speed)
{
    timeline->speed = speed;
}

double timeline_rate(const struct timeline *timeline)
{
    if (timeline->driven_rate > 0)
        return timeline->driven_rate;
    if (timeline->speed != SPEED_AUTO)
        return timeline->speed;
    return fmin(AUTO_RATE_MOST, fmax(AUTO_RATE_LEAST, AUTO_GROWTH * (double)timeline->shown));
}

static void take_row(void *context, const struct row *row)
{
    struct timeline *timeline = context;
    tree_add(timeline->tree, row);
    digests_add(&timeline->digests, row, &timeline->problem->pieces);
}

static void take_rows(struct timeline *timeline, double seconds)
{
    simulation_drain(timeline->simulation, seconds, take_row, timeline);
    timeline->outcome = simulation_outcome(timeline->simulation);
    /* On the way to a goal, rows are linked in large batches, which is far quicker. */
    bool is_on_its_way =
        timeline_is_behind(timeline) && tree_added(timeline->tree) < timeline->goal;
    if (is_on_its_way && system_seconds() < timeline->flushed_at + FLUSH_SECONDS)
        return;
    tree_flush(timeline->tree);
    timeline->flushed_at = system_seconds();

    struct budget *budget = &timeline->budget;
    size_t bytes = tree_bytes(timeline->tree);
    if (timeline->problem->pieces.endless && budget_wants_sample(budget, placed(timeline))) {
        struct footprint sample = {
            .turns = (double)placed(timeline),
            .bytes = (1 + PACKER_SHARE) * (double)bytes,
            .overhead = PACKER_OVERHEAD,
        };
        budget_add_sample(budget, placed(timeline), sample);
    }
    if (bytes < SIZE_MAX) {
        timeline->bytes = bytes + simulation_bytes(timeline->simulation);
        bytes = timeline->bytes + timeline->bytes_beside;
    }
    if (!timeline->full && !timeline->outcome && budget_is_spent(budget, bytes)) {
        timeline->full = true;
        timeline->most = placed(timeline);
        ask_packer(timeline);
    }
}

static void settle(struct timeline *timeline, double seconds)
{
    double duration = SETTLING_SECONDS;
    if (timeline->playing)
        duration = fmin(duration, 0.7 / timeline_rate(timeline));
    timeline->settling = fmax(0, timeline->settling - seconds / duration);
}

static void play(struct timeline *timeline, double seconds)
{
    double rate = timeline_rate(timeline);
    timeline->owed += seconds * rate;
    uint64_t due = (uint64_t)timeline->owed;
    timeline->owed -= (double)due;
    if (rate >= SPEED_FULL)
        due = placed(timeline) - timeline->shown + 1;
    timeline->stepped = true;
    if (due)
        timeline->goal = count_min(timeline->shown + due, timeline->most);
    if (due == 1 && rate <= SETTLING_RATE_MOST && timeline->shown < placed(timeline))
        timeline->settling = 1;
    ask_packer(timeline);
}

/* Stops playing where there is nothing more to play. False if that is for want of memory. */
static bool check_playing(struct timeline *timeline, struct error *error)
{
    bool stuck = timeline_stuck_at(timeline);
    if (!stuck && !is_at_end(timeline) && timeline->shown < timeline->most)
        return true;
    timeline->playing = false;
    end_drive(timeline);
    bool could_go_on = timeline->problem->pieces.endless || timeline->full;
    if (!stuck && could_go_on)
        return refuse_more(timeline, error);
    return true;
}

/* Stops before a move by hand that cannot be made. */
static bool check_moves(struct timeline *timeline, struct error *error)
{
    const struct outcome *outcome = timeline->outcome;
    if (!outcome || !outcome->refused || timeline->goal <= placed(timeline))
        return true;
    timeline->playing = false;
    *error = outcome->refusal;
    return false;
}

bool timeline_tick(struct timeline *timeline, double seconds, double drain_seconds, bool *changed,
                   struct error *error)
{
    uint64_t shown = timeline->shown;
    uint64_t stuck_at = timeline_stuck_at(timeline);
    bool was_behind = timeline_is_behind(timeline);
    bool was_playing = timeline->playing;
    if (timeline->settling > 0)
        *changed = true;

    take_rows(timeline, drain_seconds);
    settle(timeline, seconds);
    if (timeline->playing && timeline->driven_rate == 0)
        play(timeline, seconds);
    catch_up(timeline);
    bool going = check_moves(timeline, error) &&
                 (timeline->playing ? check_playing(timeline, error)
                                    : check_goal_fits(timeline, timeline->goal, error));
    if (!going)
        set_goal(timeline, timeline->shown);

    if (shown != timeline->shown || stuck_at != timeline_stuck_at(timeline) ||
        was_behind != timeline_is_behind(timeline) || was_playing != timeline->playing)
        *changed = true;
    return going;
}

void timeline_await(const struct timeline *timeline, double seconds)
{
    simulation_await(timeline->simulation, seconds);
}

bool timeline_is_behind(const struct timeline *timeline)
{
    return !timeline->playing && timeline->shown < timeline->goal && !timeline->outcome;
}

uint64_t timeline_stuck_at(const struct timeline *timeline)
{
    const struct outcome *outcome = timeline->outcome;
    if (outcome && outcome->stuck && !outcome->refused && timeline->goal > placed(timeline))
        return outcome->stuck_at;
    return 0;
}

uint64_t timeline_next_piece(const struct timeline *timeline)
{
    if (timeline_is_behind(timeline))
        return 0;
    if (timeline->outcome && timeline->shown == placed(timeline))
        return timeline->outcome->stuck_at;
    return search_coming_piece(timeline->tree, timeline->shown);
}

uint64_t timeline_turns_shown(const struct timeline *timeline)
{
    return timeline_stuck_at(timeline) ? timeline->shown + 1 : timeline->shown;
}

bool timeline_is_doubtful(const struct timeline *timeline)
{
    if (timeline->shown > tree_facts(timeline->tree)->doubt_from)
        return true;
    /* A piece that was not placed leaves no row to carry the doubt. */
    const struct outcome *outcome = timeline->outcome;
    return outcome && outcome->undecided && (timeline_stuck_at(timeline) || is_at_end(timeline));
}
