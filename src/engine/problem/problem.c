#include "problem/problem.h"

#include "base/memory.h"
#include "number/index.h"
#include "problem/container.h"
#include "problem/list_pieces.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#define DEFAULT_LAST 1000
#define SLACK_DEFAULT_FIRST 100

/* A family's sums need two bits above the point. */
#define FAMILY_BITS_MOST 125

/* The powers of ten that a container's side may reach. */
#define FAMILY_SIDE_MOST 3
#define LIST_SIDE_MOST 60

static bool check_list_options(const struct problem_spec *spec, struct error *error)
{
    if (spec->pieces.list && spec->first > 1)
        return error_usage(error, "--first is for the three problems, not for --pieces");
    if (!spec->pieces.list && spec->skip)
        return error_usage(error, "--skip is for --pieces, not for the three problems");
    if (!spec->pieces.list && spec->order != LIST_DECREASING)
        return error_usage(error, "--order is for --pieces, not for the three problems");
    return true;
}

static bool check_algorithm(const struct problem_spec *spec, struct error *error)
{
    if (spec->algorithm != ALGORITHM_SLACK) {
        if (spec->gamma.denominator)
            return error_usage(error, "--gamma is for --algorithm slack");
        return true;
    }
    if (!spec->pieces.unit_fractions || spec->pieces.step != 1)
        return error_usage(error, "Slack-Pack packs squares and rectangles, not %s",
                           spec->pieces.list ? "a list of your own" : "the odd squares");
    if (spec->move_count)
        return error_usage(error,
                           "Slack-Pack takes no moves by hand; --put is for Paulhus's rules");
    if (spec->swap_count)
        return error_usage(error,
                           "Slack-Pack takes its pieces in order; --swap is for Paulhus's rules");
    if (spec->ties != TIES_SHORTEST)
        return error_usage(
            error,
            "Slack-Pack takes the oldest of equally wide boxes; --ties is for Paulhus's rules");
    if (spec->orient != ORIENT_ACROSS)
        return error_usage(
            error, "Slack-Pack lays every oblong along its row; --orient is for Paulhus's rules");
    return true;
}

static uint64_t first_piece(const struct problem_spec *spec)
{
    if (spec->first)
        return spec->first;
    return spec->algorithm == ALGORITHM_SLACK ? SLACK_DEFAULT_FIRST : spec->pieces.first;
}

/* The side of the square that has the area of all the pieces. The caller frees it. */
static char *side_of_tail(const struct problem_spec *spec)
{
    if (spec->pieces.oblong)
        return memory_format("sqrt(1/%" PRIu64 ")", first_piece(spec));
    return memory_format("sqrt(tail(%" PRIu64 "))", first_piece(spec));
}

static bool find_list_container(const struct problem_spec *spec, char *sides[2],
                                struct error *error)
{
    const struct piece_list *list = spec->pieces.list;
    const char *named;
    if (!piece_list_container(list, &named, error))
        return false;
    if (named) {
        if (container_split(named, sides, error))
            return true;
        error_prefix(error, "its container");
        error_prefix(error, piece_list_source(list));
        return false;
    }
    if (!spec->roomy)
        return error_usage(error, "--pieces needs --container, such as --container 2440x1220");
    char *roomy = list_roomy_container(list);
    bool found = container_split(roomy, sides, error);
    free(roomy);
    return found;
}

static bool find_container(const struct problem_spec *spec, char *sides[2], struct error *error)
{
    bool stated = spec->container[AXIS_X];
    if (!stated && spec->pieces.list)
        return find_list_container(spec, sides, error);
    for (int axis = 0; axis < 2; axis++) {
        if (stated)
            sides[axis] = memory_text(spec->container[axis]);
        else if (spec->algorithm == ALGORITHM_SLACK)
            sides[axis] = side_of_tail(spec);
        else
            sides[axis] = memory_text(spec->pieces.container[axis]);
    }
    return true;
}

static bool settle_container(struct problem *problem, struct error *error)
{
    if (!find_container(&problem->stated, problem->container_text, error))
        return false;
    bool endless = problem->pieces.endless;
    problem->bits = endless ? FAMILY_BITS_MOST : INT32_MAX;
    for (int axis = 0; axis < 2; axis++) {
        struct real *side = &problem->container[axis];
        if (!container_read_side(side, problem->container_text[axis],
                                 endless ? FAMILY_SIDE_MOST : LIST_SIDE_MOST, error))
            return false;
        int bits = container_bits(side);
        if (bits < problem->bits)
            problem->bits = bits;
    }
    return true;
}

static uint64_t last_asked(const struct problem *problem)
{
    uint64_t highest = pieces_highest(&problem->pieces);
    uint64_t last = DEFAULT_LAST;
    if (problem->stated.last)
        last = problem->stated.last;
    else if (!problem->pieces.endless)
        last = highest;
    else if (problem->first > DEFAULT_LAST)
        last = problem->first + DEFAULT_LAST * problem->pieces.step;
    return last < highest ? last : highest;
}

static void settle_swaps(struct problem *problem)
{
    struct problem_spec in_force;
    problem_spec_copy(&in_force, &problem->stated);
    problem_spec_keep_swaps(&in_force);
    problem->swaps = in_force.swaps;
    problem->swap_count = in_force.swap_count;
    in_force.swaps = NULL;
    problem_spec_destroy(&in_force);
}

static bool settle_turns(struct problem *problem, struct error *error)
{
    const struct pieces *pieces = &problem->pieces;
    problem->first = first_piece(&problem->stated);
    if (problem->first % pieces->step != pieces->first % pieces->step)
        return error_usage(error, "--first %" PRIu64 " is even, and odd has only odd pieces",
                           problem->first);
    uint64_t last = last_asked(problem);
    if (last < problem->first)
        return error_usage(error, "the last piece, %" PRIu64 ", comes before the first, %" PRIu64,
                           last, problem->first);

    struct turn_order *order = &problem->order;
    *order = (struct turn_order){.first = problem->first, .step = pieces->step};
    if (pieces->list)
        turn_order_of_list(order, pieces->list, last, problem->stated.order == LIST_DECREASING);
    settle_swaps(problem);
    for (size_t i = 0; i < problem->swap_count; i++)
        if (!turn_order_swap(order, problem->swaps[i], error))
            return false;
    problem->turns = turn_order_through(order, last);
    problem->last = problem_index(problem, problem->turns);
    return true;
}

/* This finds what can be told from the order alone. The rest shows only in packing. */
static bool check_move(const struct problem *problem, const struct move *move, struct error *error)
{
    uint64_t turn;
    if (!turn_order_turn(&problem->order, move->n, &turn))
        return move_refuse(move, error, "this packing has no piece %" PRIu64, move->n);
    if (move->box == MOVE_AUTO)
        return true;
    uint64_t turn_of_cut;
    if (!turn_order_turn(&problem->order, move->of, &turn_of_cut))
        return move_refuse(move, error, "this packing has no piece %" PRIu64, move->of);
    if (turn_of_cut >= turn)
        return move_refuse(move, error,
                           "that box does not exist yet, since piece %" PRIu64
                           " is not placed before piece %" PRIu64,
                           move->of, move->n);
    return true;
}

static bool check_moves(const struct problem *problem, struct error *error)
{
    if (problem->move_count > MOVES_MOST)
        return error_usage(error, "there can be at most %d moves", MOVES_MOST);
    for (size_t i = 0; i < problem->move_count; i++)
        if (!check_move(problem, &problem->moves[i], error))
            return false;
    return true;
}

const struct problem *problem_make(const struct problem_spec *spec, struct error *error)
{
    struct problem *problem = memory_new(1, sizeof *problem);
    atomic_init(&problem->users, 1);
    problem_spec_copy(&problem->stated, spec);
    problem->pieces = spec->pieces;
    problem->moves = problem->stated.moves;
    problem->move_count = spec->move_count;
    problem->algorithm = spec->algorithm;
    if (spec->algorithm == ALGORITHM_SLACK)
        problem->gamma = spec->gamma.denominator ? spec->gamma : GAMMA_DEFAULT;
    problem->ties = spec->ties;
    problem->orient = spec->orient;
    problem->skip = spec->skip;
    real_init(&problem->container[AXIS_X]);
    real_init(&problem->container[AXIS_Y]);
    if (check_list_options(spec, error) && check_algorithm(spec, error) &&
        settle_container(problem, error) && settle_turns(problem, error) &&
        check_moves(problem, error))
        return problem;
    problem_release(problem);
    return NULL;
}

const struct problem *problem_share(const struct problem *problem)
{
    atomic_fetch_add(&((struct problem *)problem)->users, 1);
    return problem;
}

void problem_release(const struct problem *shared)
{
    struct problem *problem = (struct problem *)shared;
    if (!problem || atomic_fetch_sub(&problem->users, 1) > 1)
        return;
    for (int axis = 0; axis < 2; axis++) {
        real_destroy(&problem->container[axis]);
        free(problem->container_text[axis]);
    }
    turn_order_destroy(&problem->order);
    free(problem->swaps);
    problem_spec_destroy(&problem->stated);
    free(problem);
}

bool problem_same_container(const struct problem *a, const struct problem *b)
{
    return a->bits == b->bits &&
           real_compare(&a->container[AXIS_X], &b->container[AXIS_X]) == ORDER_EQUAL &&
           real_compare(&a->container[AXIS_Y], &b->container[AXIS_Y]) == ORDER_EQUAL;
}

bool problem_same_swaps(const struct problem *a, const struct problem *b)
{
    if (a->swap_count != b->swap_count)
        return false;
    return !a->swap_count || memcmp(a->swaps, b->swaps, a->swap_count * sizeof *a->swaps) == 0;
}

bool problem_same_moves(const struct problem *a, const struct problem *b)
{
    if (a->move_count != b->move_count)
        return false;
    for (size_t i = 0; i < a->move_count; i++)
        if (!move_equal(&a->moves[i], &b->moves[i]))
            return false;
    return true;
}

bool problem_equal(const struct problem *a, const struct problem *b)
{
    bool same_pieces = pieces_equal(&a->pieces, &b->pieces) && a->first == b->first &&
                       (a->pieces.endless || a->last == b->last);
    bool same_order = a->stated.order == b->stated.order && problem_same_swaps(a, b);
    bool same_rules = a->ties == b->ties && a->orient == b->orient && a->skip == b->skip;
    bool same_algorithm = a->algorithm == b->algorithm && gamma_equal(a->gamma, b->gamma);
    return same_pieces && same_order && same_rules && same_algorithm && problem_same_moves(a, b) &&
           problem_same_container(a, b);
}

bool problem_is_as_posed(const struct problem *problem)
{
    if (!problem->pieces.endless || problem->first != problem->pieces.first)
        return false;
    struct error unused;
    const struct problem *posed =
        problem_make(&(struct problem_spec){.pieces = problem->pieces}, &unused);
    bool same = posed && problem_same_container(posed, problem);
    problem_release(posed);
    return same;
}

const struct move *problem_move(const struct problem *problem, uint64_t n)
{
    return problem_spec_move(&problem->stated, n);
}

bool problem_reaches_moves(const struct problem *problem, uint64_t turns, struct error *error)
{
    for (size_t i = 0; i < problem->move_count; i++) {
        const struct move *move = &problem->moves[i];
        uint64_t turn;
        if (turn_order_turn(&problem->order, move->n, &turn) && turn >= turns)
            return move_refuse(move, error, "that piece comes after the last one, %" PRIu64,
                               problem_index(problem, turns));
    }
    return true;
}

uint64_t problem_index(const struct problem *problem, uint64_t placed)
{
    return placed ? turn_order_plain_piece(&problem->order, placed - 1) : 0;
}

/* Adds to `area` what the first `turns` turns gain by the pieces that were swapped into them. */
static long double with_swaps(const struct problem *problem, uint64_t turns, long double area)
{
    const struct pieces *pieces = &problem->pieces;
    const struct turn_order *order = &problem->order;
    for (size_t i = 0; i < order->moved_count && order->moved[i].turn < turns; i++) {
        uint64_t displaced = turn_order_plain_piece(order, order->moved[i].turn);
        area += pieces->functions->area(pieces, order->moved[i].n) -
                pieces->functions->area(pieces, displaced);
    }
    return area;
}

static long double area_from_turn(const struct problem *problem, uint64_t turn)
{
    const struct pieces *pieces = &problem->pieces;
    return pieces->functions->area_from(pieces, turn_order_plain_piece(&problem->order, turn));
}

long double problem_area_placed(const struct problem *problem, uint64_t turns)
{
    return with_swaps(problem, turns, area_from_turn(problem, 0) - area_from_turn(problem, turns));
}

long double problem_area_to_come(const struct problem *problem, uint64_t turns)
{
    return area_from_turn(problem, turns) - with_swaps(problem, turns, 0);
}

void problem_spare_area(const struct problem *problem, struct real *spare)
{
    real_multiply(spare, &problem->container[AXIS_X], &problem->container[AXIS_Y]);
    if (!problem->pieces.endless)
        return;
    struct real all;
    real_init(&all);
    problem->pieces.functions->exact_area_from(&problem->pieces, problem->first, &all);
    real_subtract(spare, spare, &all);
    real_destroy(&all);
}
