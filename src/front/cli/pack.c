#include "cli/run_summary.h"
#include "pack/repair.h"

#include <stdlib.h>

struct repairing {
    bool wanted;
    char *report;
};

static const struct option_spec repair_options[] = {
    {"repair", 0, NULL, "Find the fewest swaps that get past an early crunch, and use them",
     OPTION_FIELD(option_switch, struct repairing, wanted)},
    {0},
};

static bool repair_problem(struct run *run, char **report, struct error *error)
{
    const struct problem *stuck = run->problem;
    struct repair repair = repair_search(stuck, stuck->turns, NULL, NULL);
    *report = repair_describe(&repair, stuck);
    if (repair.result == REPAIR_NO_SWAPS)
        return error_usage(error, "--repair is for Paulhus's rules: %s", *report);
    if (repair.result != REPAIR_FOUND)
        return true;
    run->problem = repair_apply(&repair, stuck, error);
    problem_release(stuck);
    return run->problem != NULL;
}

static void print_summary(const struct run *run, const char *repair)
{
    if (run->json) {
        cJSON *object = run_json(run);
        if (repair)
            cJSON_AddStringToObject(object, "repair", repair);
        json_print(object, run->summary);
        return;
    }
    run_print(run);
    if (repair)
        run_print_line(run, "Repair", "%s", repair);
    else if (run->outcome.stuck && run->problem->algorithm == ALGORITHM_SLACK)
        run_print_line(run, "Try", "a later --first, or another --gamma");
    else if (run->outcome.stuck)
        run_print_line(run, "Try", "--repair to search for swaps%s",
                       run->problem->pieces.list ? ", or --skip to leave out what does not fit"
                                                 : "");
}

static enum status pack_run(struct arguments *arguments, struct error *error)
{
    struct run run;
    struct repairing repairing = {0};
    run_init(&run);
    bool done = run_read_arguments(&run, arguments, &repairing, error);
    if (done && repairing.wanted)
        done = repair_problem(&run, &repairing.report, error);
    done = done && run_pack(&run, error) && run_commit(&run, NULL, error);
    if (done)
        print_summary(&run, repairing.report);
    enum status status = done ? run_status(&run) : error->status;
    free(repairing.report);
    run_destroy(&run);
    return status;
}

const struct subcommand pack_subcommand = {
    .name = "pack",
    .summary = "Run the algorithm and report what came of it",
    .description = "Packs the pieces and reports how many were placed, the widest box that is left "
                   "and the share of the area filled. If no box holds a piece, the packing is "
                   "stuck and the exit status is 3.",
    .groups = {{"Packing", problem_options}, {"Run", run_options}, {"When stuck", repair_options}},
    .examples =
        {
            {"squarepack pack -n 1e9", "The paper's run of a billion squares."},
            {"squarepack pack --problem rectangles -n 1000 --csv placements.csv",
             "Every placement of Figure 9."},
            {"squarepack pack --problem odd --no-swap --repair",
             "Find a swap that gets the odd squares past piece 33."},
            {"squarepack pack --first 1 --container '1 x pi^2/6' --json",
             "All the squares from 1/1, in a rectangle of their area."},
            {"squarepack pack --pieces panels.csv --container 150x300 --skip",
             "Your own pieces, leaving out those that do not fit."},
            {"squarepack pack --put 4,after-3 --put 50,auto,recut",
             "Make two moves by hand, and let the rules do the rest."},
            {"squarepack pack --algorithm slack --gamma 4/3 -n 1e5",
             "Slack-Pack, from square 1/100, in the square of the tail's area."},
            {"squarepack pack -n 1e12 --checkpoint run.ckpt",
             "A long run, which the same command resumes."},
        },
    .run = pack_run,
};
