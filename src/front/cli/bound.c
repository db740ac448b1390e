#include "proof/bound.h"

#include "base/signals.h"
#include "cli/run_summary.h"
#include "number/index.h"
#include "pack/row_engine.h"
#include "proof/late_pieces.h"
#include "proof/paper.h"

#include <math.h>

#define SHOWN_DIGITS 10
#define JSON_DIGITS 17

/* A table of more pieces than this would take gigabytes. */
#define CSV_PIECES_MOST 20000000

struct bound_request {
    bool all_boxes;
};

static const struct option_spec bound_options[] = {
    {"all-boxes", 0, NULL,
     "Count on every free box, not only the widest, for a far smaller epsilon",
     OPTION_FIELD(option_switch, struct bound_request, all_boxes)},
    {0},
};

static bool has_square_form(const struct problem *problem)
{
    return real_compare(&problem->container[AXIS_X], &problem->container[AXIS_Y]) == ORDER_EQUAL;
}

static void add_rounded_up(cJSON *object, const char *key, double value)
{
    char text[BOUND_TEXT];
    json_add_decimal(object, key, bound_format(text, value, JSON_DIGITS));
}

/* Returns the object `strip`. */
static cJSON *add_strip(cJSON *object, const struct problem *problem, enum axis along, double width)
{
    cJSON *strip = cJSON_AddObjectToObject(object, "strip");
    cJSON_AddStringToObject(strip, "along", along == AXIS_X ? "x" : "y");
    add_rounded_up(strip, "width", width);
    json_add_length(strip, "length", real_to_fixed(&problem->container[along], problem->bits),
                    problem->bits);
    return strip;
}

static void add_square(cJSON *object, const struct problem *problem, double excess, double epsilon)
{
    if (!has_square_form(problem))
        return;
    cJSON *square = cJSON_AddObjectToObject(object, "square");
    add_rounded_up(square, "side_excess", excess);
    add_rounded_up(square, "epsilon", epsilon);
}

static void print_json(const struct run *run, const struct bound *bound)
{
    cJSON *object = run_json(run);
    json_add_index(object, "tail_from", bound->tail_from);
    json_add_decimal(object, "epsilon", bound->epsilon_text);
    cJSON *strip = add_strip(object, run->problem, bound->strip.along, bound->strip_width);
    json_add_index(strip, "columns", bound->strip.columns);
    json_add_index(strip, "rows", bound->strip.row_count);
    add_square(object, run->problem, bound->strip_width, bound->gnomon_epsilon);
    json_print(object, run->summary);
}

static void print_all_boxes_json(const struct run *run, const struct all_boxes *bound)
{
    const struct tail_strip *strip = &bound->strip;
    cJSON *object = run_json(run);
    json_add_index(object, "fit_through", bound->fit_through);
    json_add_index(object, "tail_from", bound->fit_through + run->problem->pieces.step);
    json_add_decimal(object, "epsilon", strip->epsilon_text);
    add_strip(object, run->problem, strip->along, strip->width);
    add_square(object, run->problem, strip->gnomon_width, strip->gnomon_epsilon);
    json_print(object, run->summary);
}

static void print_stuck(const struct run *run)
{
    if (!run->json) {
        run_print(run);
        run_print_line(run, "Bound", "none, since the packing is stuck; try pack --repair");
        return;
    }
    cJSON *object = run_json(run);
    if (run->state.tally)
        cJSON_AddNullToObject(object, "fit_through");
    cJSON_AddNullToObject(object, "tail_from");
    cJSON_AddNullToObject(object, "epsilon");
    json_print(object, run->summary);
}

static void print_strip(const struct run *run, const struct bound *bound)
{
    const struct problem *problem = run->problem;
    const struct strip *strip = &bound->strip;
    char first[INDEX_TEXT], last[INDEX_TEXT], width[BOUND_TEXT];
    if (strip->row_count == 0) {
        run_print_line(run, "Strip", "none is needed: every piece fits in the container");
        return;
    }
    run_print_line(run, "Strip", "pieces %s to %s go in %zu row%s beside the container,",
                   index_format(first, bound->last + problem->pieces.step),
                   index_format(last, bound->tail_from - problem->pieces.step), strip->row_count,
                   strip->row_count == 1 ? "" : "s");
    run_print_line(run, "", "in a strip %s long and %s wide", problem->container_text[strip->along],
                   bound_format(width, bound->strip_width, SHOWN_DIGITS));
}

static void print_epsilon(const struct run *run, double epsilon)
{
    char text[BOUND_TEXT], inverse[INDEX_TEXT];
    bound_format(text, epsilon, SHOWN_DIGITS);
    /* The factor outweighs the rounding of the division. */
    double whole = floor(fmin((1 - 0x1p-50) / epsilon, 1e18));
    run_print_line(run, "Bound", "all the pieces fit in a rectangle with excess area");
    if (whole >= 2)
        run_print_line(run, "", "ε ≤ %s, which is under 1/%s", text,
                       index_format(inverse, (uint64_t)whole));
    else
        run_print_line(run, "", "ε ≤ %s", text);
}

static void print_square(const struct run *run, double excess, double epsilon)
{
    char side[BOUND_TEXT], area[BOUND_TEXT];
    if (has_square_form(run->problem))
        run_print_line(run, "Square", "and in a square of side %s + %s, with excess area %s",
                       run->problem->container_text[AXIS_X],
                       bound_format(side, excess, SHOWN_DIGITS),
                       bound_format(area, epsilon, SHOWN_DIGITS));
}

static void print_published(const struct run *run)
{
    if (!problem_is_as_posed(run->problem))
        return;
    const struct paper_result *paper = paper_result(&run->problem->pieces);
    char inverse[INDEX_TEXT];
    run_print_line(run, "Published", "a rectangle with ε = 1/%s = %.9e (Paulhus 1998, n = 10^9)",
                   index_format(inverse, paper->epsilon_inverse),
                   1 / (double)paper->epsilon_inverse);
    if (paper->later)
        run_print_line(run, "", "%s", paper->later);
}

static void print_text(const struct run *run, const struct bound *bound)
{
    char first[INDEX_TEXT];
    run_print(run);
    run_print_line(run, "Tail", "the widest box holds every piece from %s on (Lemma B)",
                   index_format(first, bound->tail_from));
    print_strip(run, bound);
    print_epsilon(run, bound->epsilon);
    if (bound->strip.row_count > 0)
        print_square(run, bound->strip_width, bound->gnomon_epsilon);
    print_published(run);
}

static void print_all_boxes_text(const struct run *run, const struct all_boxes *bound)
{
    const struct tail_strip *strip = &bound->strip;
    char index[INDEX_TEXT], width[BOUND_TEXT];
    run_print(run);
    run_print_line(run, "Fit", "every piece up to %s fits in the container (Lemma C),",
                   index_format(index, bound->fit_through));
    run_print_line(run, "", "but those after %s are not where the paper's rules would put them",
                   index_format(index, bound->last));
    run_print_line(run, "Strip", "all later pieces go beside the container (Lemma B),");
    run_print_line(run, "", "in a strip %s long and %s wide",
                   run->problem->container_text[strip->along],
                   bound_format(width, strip->width, SHOWN_DIGITS));
    print_epsilon(run, strip->epsilon);
    print_square(run, strip->gnomon_width, strip->gnomon_epsilon);
    print_published(run);
}

static bool conclude_from_widest(struct run *run, uint64_t last, struct error *error)
{
    const struct outcome *outcome = &run->outcome;
    struct bound bound;
    if (!bound_compute(&bound, run->problem, last, outcome->has_box ? outcome->widest_width : 0,
                       outcome->widest_length, error) ||
        !run_commit(run, &bound, error))
        return false;
    if (run->json)
        print_json(run, &bound);
    else
        print_text(run, &bound);
    return true;
}

static bool check_table_size(const struct problem *problem, uint64_t through, struct error *error)
{
    if ((through - problem->first) / problem->pieces.step < CSV_PIECES_MOST)
        return true;
    char most[INDEX_TEXT];
    return error_usage(error,
                       "with --all-boxes, --csv would list more than %s pieces; use a smaller -n "
                       "or a tighter container, or write a --certificate",
                       index_format(most, CSV_PIECES_MOST));
}

static bool write_late_pieces(struct run *run, const struct all_boxes *bound,
                              const struct spare_box *widest, struct error *error)
{
    if (!check_table_size(run->problem, bound->fit_through, error))
        return false;
    struct late_pieces late;
    late_pieces_init(&late, run->state.tally, widest, bound);
    struct row row;
    while (late_pieces_next(&late, &row) && !ferror(run->csv.stream)) {
        if (system_interrupted()) {
            error_set(error, STATUS_INTERRUPTED, "interrupted while writing the table");
            return false;
        }
        struct placement_text text;
        placement_describe(&text, run->problem, run->state.packer, &row, 0);
        placement_write_csv(&text, run->problem, run->csv.stream);
    }
    return true;
}

static bool conclude_from_all_boxes(struct run *run, uint64_t last, struct error *error)
{
    struct spare_box widest;
    uint64_t widest_name = row_engine_hand_over(run->state.packer, &widest);
    struct all_boxes bound;
    if (!all_boxes_compute(&bound, run->state.tally, last, widest.extent, error))
        return false;
    if (run->csv.stream && !write_late_pieces(run, &bound, &widest, error))
        return false;
    struct certificate *certificate = run->state.certificate;
    run->state.certificate = NULL;
    if (certificate && !certificate_finish_all_boxes(certificate, &bound, widest_name, error))
        return false;
    if (!run_commit(run, NULL, error))
        return false;
    if (run->json)
        print_all_boxes_json(run, &bound);
    else
        print_all_boxes_text(run, &bound);
    return true;
}

static bool start_tally(struct run *run, uint64_t last, struct error *error)
{
    if (run->csv_path && !check_table_size(run->problem, last, error))
        return false;
    struct cell_plan plan = cell_plan_choose(run->problem, last);
    run->state.tally = tally_create(run->problem, &plan);
    run->state.tally->keeps_blocks = run->csv_path != NULL;
    return true;
}

static bool argue(struct run *run, const struct bound_request *request, struct error *error)
{
    const struct problem *problem = run->problem;
    uint64_t last;
    if (!bound_applies(problem, error))
        return false;
    if (!bound_last(problem, problem->turns, &last))
        return error_usage(error, "a swap leaves a gap before the last piece; raise -n past it");
    if (request->all_boxes && !start_tally(run, last, error))
        return false;
    if (!run_pack(run, error))
        return false;
    if (run->outcome.stuck) {
        if (!run_commit(run, NULL, error))
            return false;
        print_stuck(run);
        return true;
    }
    if (request->all_boxes)
        return conclude_from_all_boxes(run, last, error);
    return conclude_from_widest(run, last, error);
}

static enum status bound_run(struct arguments *arguments, struct error *error)
{
    struct run run;
    struct bound_request request = {0};
    run_init(&run);
    bool done =
        run_read_arguments(&run, arguments, &request, error) && argue(&run, &request, error);
    enum status status = done ? run_status(&run) : error->status;
    run_destroy(&run);
    return status;
}

const struct subcommand bound_subcommand = {
    .name = "bound",
    .summary = "Prove that all the pieces fit, with a small excess area",
    .description = "Packs the pieces up to the last, puts all those from some index on in the "
                   "widest box that is left, and puts those between in a thin strip beside the "
                   "container. Reports the excess area, epsilon, rounded up: the area of the "
                   "container and the strip, less that of all the pieces. With --all-boxes, later "
                   "pieces fill every free box, and only the far tail needs a strip.",
    .groups = {{"Packing", problem_options}, {"Run", run_options}, {"Bound", bound_options}},
    .examples =
        {
            {"squarepack bound -n 1e9", "The paper's first bound."},
            {"squarepack bound --problem odd -n 1e9 --certificate odd.cert",
             "Its second, with a proof that verify checks."},
            {"squarepack bound --problem rectangles -n 1e11 --certificate - | squarepack verify -",
             "Check a long run as it goes, with no file."},
            {"squarepack bound --all-boxes -n 1e9", "Show that more than 10^12 squares fit."},
            {"squarepack bound --container '5/6 x 5/6'", "Meir and Moser's square."},
        },
    .run = bound_run,
};
