#include "cli/run_summary.h"
#include "number/index.h"

#include <inttypes.h>

static bool seek(struct run *run, const char *text, struct error *error)
{
    uint64_t turn;
    if (!index_parse(text, &run->sought, error))
        return false;
    if (!turn_order_turn(&run->problem->order, run->sought, &turn))
        return error_usage(error, "this packing has no piece %" PRIu64, run->sought);
    if (!run_pack(run, error))
        return false;
    struct error later;
    if (!problem_reaches_moves(run->problem, run->turns, &later))
        fprintf(stderr, "squarepack: warning: the moves after piece %" PRIu64 " were not tried\n",
                run->sought);
    if (run->found.n)
        return true;
    if (run->outcome.stuck)
        error_set(error, STATUS_STUCK,
                  "piece %" PRIu64 " is not placed: the packing is stuck at piece %" PRIu64,
                  run->sought, run->outcome.stuck_at);
    else
        error_set(error, STATUS_STUCK, "piece %" PRIu64 " is left out: no box holds it",
                  run->sought);
    return false;
}

static const char *name_of(const struct run *run)
{
    return pieces_label(&run->problem->pieces, run->found.n);
}

static void print_json(const struct run *run)
{
    cJSON *object = json_create();
    json_add_index(object, "n", run->found.n);
    for (int i = 0; i < PLACEMENT_VALUES; i++)
        json_add_decimal(object, placement_names[i], run->found.values[i]);
    if (*name_of(run))
        cJSON_AddStringToObject(object, "name", name_of(run));
    json_add_index(object, "undecided", run->outcome.undecided);
    json_print(object, run->summary);
}

static void print_text(const struct run *run)
{
    char number[INDEX_TEXT];
    run_print_line(run, "n", "%s", index_format(number, run->found.n));
    for (int i = 0; i < PLACEMENT_VALUES; i++)
        run_print_line(run, placement_names[i], "%s", run->found.values[i]);
    if (*name_of(run))
        run_print_line(run, "name", "%s", name_of(run));
    if (run->outcome.undecided)
        run_print_line(run, "undecided", "%s", index_format(number, run->outcome.undecided));
}

static enum status locate_run(struct arguments *arguments, struct error *error)
{
    struct run run;
    run_init(&run);
    bool found = run_read_arguments(&run, arguments, NULL, error) &&
                 seek(&run, arguments->operands[0], error);
    if (found && run.json)
        print_json(&run);
    else if (found)
        print_text(&run);
    run_destroy(&run);
    return found ? STATUS_DONE : error->status;
}

const struct subcommand locate_subcommand = {
    .name = "locate",
    .operands = "N",
    .summary = "Say where one piece lies",
    .description = "Packs as far as piece N, and prints its lower left corner and its extents "
                   "along x and y, right to 30 decimal places. If the piece is never placed, the "
                   "exit status is 3.",
    .groups = {{"Packing", problem_options}, {"Output", run_json_options}},
    .examples =
        {
            {"squarepack locate 1e9", "Where the billionth square lies."},
            {"squarepack locate 997 --problem odd --json", "The same for an odd square, as JSON."},
        },
    .run = locate_run,
};
