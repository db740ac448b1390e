#include "cli/run_summary.h"

#include "base/memory.h"
#include "cli/ignored_json.h"
#include "number/index.h"

#include <math.h>
#include <stdarg.h>
#include <stdlib.h>

#define SKIPPED_SHOWN 40
#define MOVES_SHOWN 40

/* Only for the report, and good to about 15 digits. It is 1 just when no box is left. */
static double share_filled(const struct run *run)
{
    const struct problem *problem = run->problem;
    long double area = problem->pieces.endless ? problem_area_placed(problem, run->outcome.placed)
                                               : run->list_area;
    area /= real_to_double(&problem->container[AXIS_X]);
    area /= real_to_double(&problem->container[AXIS_Y]);
    return run->outcome.has_box ? fmin((double)area, 1 - 1e-15) : 1;
}

/* The widest box's width and length, for the caller to free, if the packer knows them exactly.
 * Those have 20 digits however small the box is beside the container. */
static bool exact_widest(const struct run *run, char *sides[2])
{
    struct packer *packer = run->state.packer;
    if (!packer->functions->exact_widest)
        return false;
    const struct real *extent = packer->functions->exact_widest(packer)->extent;
    bool upright = real_compare(&extent[AXIS_X], &extent[AXIS_Y]) != ORDER_GREATER;
    const struct real *exact[] = {&extent[axis_across(upright)], &extent[axis_along(upright)]};
    for (int i = 0; i < 2; i++) {
        double zeros = -floor(log10(fmax(real_to_double(exact[i]), 1e-300)));
        sides[i] = real_format(exact[i], 20 + (int)fmax(0, zeros));
    }
    return true;
}

static void add_widest(const struct run *run, cJSON *object)
{
    if (!run->outcome.has_box) {
        cJSON_AddNullToObject(object, "widest_box");
        return;
    }
    cJSON *box = cJSON_AddObjectToObject(object, "widest_box");
    char *sides[2];
    if (!exact_widest(run, sides)) {
        json_add_length(box, "width", run->outcome.widest_width, run->problem->bits);
        json_add_length(box, "length", run->outcome.widest_length, run->problem->bits);
        return;
    }
    for (int i = 0; i < 2; i++) {
        json_add_decimal(box, i == 0 ? "width" : "length", sides[i]);
        free(sides[i]);
    }
}

static double in_units(const struct run *run, fixed length)
{
    return ldexp(fixed_to_double(length), -run->problem->bits);
}

/* The reserve's share of the free area, to about 12 digits. */
static double reserve_share(const struct run *run)
{
    struct real spare;
    real_init(&spare);
    problem_spare_area(run->problem, &spare);
    long double free_area =
        real_to_double(&spare) + problem_area_to_come(run->problem, run->outcome.placed);
    real_destroy(&spare);
    double area =
        in_units(run, run->outcome.reserve_width) * in_units(run, run->outcome.reserve_length);
    return (double)(area / free_area);
}

static void add_slack(const struct run *run, cJSON *object)
{
    const struct problem *problem = run->problem;
    if (problem->algorithm != ALGORITHM_SLACK)
        return;
    char gamma[GAMMA_TEXT];
    cJSON_AddStringToObject(object, "algorithm", "slack");
    cJSON_AddNumberToObject(object, "gamma", gamma_value(problem->gamma));
    cJSON_AddStringToObject(object, "gamma_exact", gamma_format(gamma, problem->gamma));
    cJSON *reserve = cJSON_AddObjectToObject(object, "reserve");
    json_add_length(reserve, "width", run->outcome.reserve_width, problem->bits);
    json_add_length(reserve, "length", run->outcome.reserve_length, problem->bits);
    cJSON_AddNumberToObject(object, "reserve_share", reserve_share(run));
}

static void add_problem(const struct problem *problem, cJSON *object)
{
    cJSON_AddStringToObject(object, "problem", problem->pieces.name);
    json_add_index(object, "first", problem->first);
    json_add_index(object, "last", problem->last);
    cJSON *container = cJSON_AddObjectToObject(object, "container");
    for (int axis = 0; axis < 2; axis++) {
        char *side = placement_format(problem, &problem->container[axis]);
        json_add_decimal(container, placement_names[PLACEMENT_WIDTH + axis], side);
        free(side);
    }
    cJSON *swaps = cJSON_AddArrayToObject(object, "swaps");
    for (size_t i = 0; i < problem->swap_count; i++)
        cJSON_AddItemToArray(
            swaps, json_create_indices((uint64_t[]){problem->swaps[i].a, problem->swaps[i].b}, 2));
}

/* A packing that sticks does not come to its later moves. */
static bool is_made(const struct run *run, const struct move *move)
{
    const struct turn_order *order = &run->problem->order;
    uint64_t turn;
    uint64_t stuck_turn;
    if (!run->outcome.stuck || !turn_order_turn(order, run->outcome.stuck_at, &stuck_turn))
        return true;
    return turn_order_turn(order, move->n, &turn) && turn < stuck_turn;
}

static void add_moves(const struct run *run, cJSON *object)
{
    const struct problem *problem = run->problem;
    if (!problem->move_count)
        return;
    cJSON *made = cJSON_AddArrayToObject(object, "moves");
    cJSON *not_made = cJSON_AddArrayToObject(object, "moves_not_reached");
    for (size_t i = 0; i < problem->move_count; i++) {
        const struct move *move = &problem->moves[i];
        char text[MOVE_TEXT];
        cJSON_AddItemToArray(is_made(run, move) ? made : not_made,
                             cJSON_CreateString(move_format(text, move)));
    }
}

cJSON *run_json(const struct run *run)
{
    const struct outcome *outcome = &run->outcome;
    cJSON *object = json_create();
    add_problem(run->problem, object);
    add_moves(run, object);
    json_add_index(object, "placed", outcome->placed);
    cJSON_AddStringToObject(object, "status", outcome->stuck ? "stuck" : "packed");
    if (outcome->stuck)
        json_add_index(object, "stuck_at", outcome->stuck_at);
    else
        cJSON_AddNullToObject(object, "stuck_at");
    json_add_index(object, "undecided", outcome->undecided);
    if (outcome->first_undecided)
        json_add_index(object, "first_undecided", outcome->first_undecided);
    else
        cJSON_AddNullToObject(object, "first_undecided");
    add_widest(run, object);
    add_slack(run, object);
    cJSON_AddNumberToObject(object, "filled", share_filled(run));
    json_add_index(object, "rows", run->state.rows);
    if (run->problem->pieces.list) {
        cJSON_AddItemToObject(object, "skipped",
                              json_create_indices(outcome->skipped, outcome->skipped_count));
        json_add_ignored(object, piece_list_ignored(run->problem->pieces.list));
    }
    return object;
}

void run_print_line(const struct run *run, const char *label, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    fprintf(run->summary, "%-12s", label);
    vfprintf(run->summary, format, arguments);
    putc('\n', run->summary);
    va_end(arguments);
}

/* "7 (shelf, 30 by 56.4)" or "33 (1/33 by 1/33)". The caller frees it. */
static char *describe_piece(const struct problem *problem, uint64_t n)
{
    char number[INDEX_TEXT];
    const char *name = pieces_label(&problem->pieces, n);
    char *size = pieces_describe_size(&problem->pieces, n);
    char *text =
        memory_format("%s (%s%s%s)", index_format(number, n), name, *name ? ", " : "", size);
    free(size);
    return text;
}

static void print_problem(const struct run *run)
{
    const struct problem *problem = run->problem;
    char first[INDEX_TEXT], last[INDEX_TEXT];
    run_print_line(run, problem->pieces.list ? "List" : "Problem", "%s, pieces %s to %s",
                   problem->pieces.list ? piece_list_source(problem->pieces.list)
                                        : problem->pieces.name,
                   index_format(first, problem->first), index_format(last, problem->last));
    char *ignored =
        problem->pieces.list ? ignored_describe(piece_list_ignored(problem->pieces.list)) : NULL;
    if (ignored)
        run_print_line(run, "Ignored", "%s", ignored);
    free(ignored);
    run_print_line(run, "Container", "%s x %s", problem->container_text[AXIS_X],
                   problem->container_text[AXIS_Y]);
    char gamma[GAMMA_TEXT];
    if (problem->algorithm == ALGORITHM_SLACK)
        run_print_line(run, "Algorithm", "Slack-Pack, with γ = %s",
                       gamma_format(gamma, problem->gamma));
    for (size_t i = 0; i < problem->swap_count; i++)
        run_print_line(run, i == 0 ? "Swapped" : "", "%s and %s",
                       index_format(first, problem->swaps[i].a),
                       index_format(last, problem->swaps[i].b));
}

static void print_moves(const struct run *run)
{
    const struct problem *problem = run->problem;
    for (size_t i = 0; i < problem->move_count && i < MOVES_SHOWN; i++) {
        const struct move *move = &problem->moves[i];
        char text[MOVE_TEXT];
        run_print_line(run, i == 0 ? "By hand" : "", "%s%s", move_format(text, move),
                       is_made(run, move) ? "" : " (not reached)");
    }
    char more[INDEX_TEXT];
    if (problem->move_count > MOVES_SHOWN)
        run_print_line(run, "", "and %s more, which --json lists",
                       index_format(more, problem->move_count - MOVES_SHOWN));
}

static void print_result(const struct run *run)
{
    char placed[INDEX_TEXT], rest[INDEX_TEXT];
    size_t count = run->outcome.skipped_count;
    const uint64_t *skipped = run->outcome.skipped;
    index_format(placed, run->outcome.placed);
    if (run->outcome.stuck) {
        char *piece = describe_piece(run->problem, run->outcome.stuck_at);
        run_print_line(run, "Result", "stuck at piece %s, after %s placed", piece, placed);
        free(piece);
    } else if (count) {
        run_print_line(run, "Result", "%s placed, %s left out", placed, index_format(rest, count));
    } else {
        run_print_line(run, "Result", "packed: all %s placed", placed);
    }
    for (size_t i = 0; i < count && i < SKIPPED_SHOWN; i++) {
        char *piece = describe_piece(run->problem, skipped[i]);
        run_print_line(run, i == 0 ? "Left out" : "", "piece %s", piece);
        free(piece);
    }
    if (count > SKIPPED_SHOWN)
        run_print_line(run, "", "and %s more, which --json lists",
                       index_format(rest, count - SKIPPED_SHOWN));
}

static void print_widest(const struct run *run)
{
    const struct outcome *outcome = &run->outcome;
    char *sides[2];
    if (!outcome->has_box) {
        run_print_line(run, "Widest box", "none is left");
    } else if (exact_widest(run, sides)) {
        run_print_line(run, "Widest box", "%.12g by %.12g", strtod(sides[0], NULL),
                       strtod(sides[1], NULL));
        free(sides[0]);
        free(sides[1]);
    } else {
        run_print_line(run, "Widest box", "%.12e by %.12e", in_units(run, outcome->widest_width),
                       in_units(run, outcome->widest_length));
    }
    if (run->problem->algorithm == ALGORITHM_SLACK)
        run_print_line(run, "Reserve", "%.12e by %.12e, %.1f%% of the free area",
                       in_units(run, outcome->reserve_width),
                       in_units(run, outcome->reserve_length), 100 * reserve_share(run));
}

/* Two digits past the nines, so that a nearly full container never reads as full. */
static void print_filled(const struct run *run)
{
    double percent = 100 * share_filled(run);
    int places = percent < 100 ? (int)fmin(fmax(1 - floor(log10(100 - percent)), 1), 13) : 0;
    run_print_line(run, "Filled", "%.*f%% of the area", places, percent);
}

void run_print(const struct run *run)
{
    char number[INDEX_TEXT];
    print_problem(run);
    print_moves(run);
    print_result(run);
    print_widest(run);
    print_filled(run);
    if (run->outcome.undecided)
        run_print_line(run, "Undecided", "%s comparisons, each taken the safe way",
                       index_format(number, run->outcome.undecided));
    else
        run_print_line(run, "Undecided", "none: every comparison was decided");
    if (run->outcome.first_undecided)
        run_print_line(run, "", "the first fell at piece %s",
                       index_format(number, run->outcome.first_undecided));
}
