#include "cli/run.h"

#include "base/clock.h"
#include "base/signals.h"
#include "number/index.h"
#include "pack/packer_choice.h"
#include "pack/row_engine.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

/* Rows, or lines of CSV, between looks at the clock and at Ctrl-C: a few milliseconds. */
#define BATCH 4096

#define SAVE_SECONDS 60
#define SAVE_SHARE 0.05 /* of a run's time, at most */

static bool set_checkpoint_every(void *target, const char *value, struct error *error)
{
    char *end;
    double seconds = strtod(value, &end);
    if (end == value || *end || !(seconds >= 0 && seconds <= 1e9))
        return error_usage(error, "'%.60s' is not a number of seconds", value);
    ((struct run *)target)->checkpoint_seconds = seconds;
    return true;
}

#define FIELD(type, name) OPTION_FIELD(type, struct run, name)
#define JSON_OPTION                                                                                \
    "json", 0, NULL, "Print the result as one JSON object", FIELD(option_switch, json)

const struct option_spec run_json_options[] = {{JSON_OPTION}, {0}};

const struct option_spec run_options[] = {
    {JSON_OPTION},
    {"csv", 0, "FILE", "Write every placement: n,x,y,width,height", FIELD(option_path, csv_path)},
    {"certificate", 0, "FILE", "Write a certificate that verify can check",
     FIELD(option_path, certificate_path)},
    {"checkpoint", 0, "FILE", "Save the run now and then and on Ctrl-C, and resume from there",
     FIELD(option_path, checkpoint_path)},
    {"checkpoint-every", 0, "SECONDS",
     "The time between saves; default 60, or more where saving is slow",
     .set = set_checkpoint_every},
    {0},
};

void run_init(struct run *run)
{
    *run = (struct run){.checkpoint_seconds = -1, .summary = stdout};
}

void run_destroy(struct run *run)
{
    certificate_abandon(run->state.certificate);
    outfile_abandon(&run->csv);
    packer_destroy(run->state.packer);
    tally_destroy(run->state.tally);
    problem_release(run->problem);
}

bool run_read_arguments(struct run *run, struct arguments *arguments, void *own,
                        struct error *error)
{
    struct problem_request request;
    problem_request_init(&request, NULL);
    if (arguments_apply(arguments, (void *[]){&request, run, own}, error))
        run->problem = problem_request_finish(&request, error);
    problem_request_destroy(&request);
    return run->problem != NULL;
}

static bool same_file(const char *a, const char *b)
{
    if (!a || !b)
        return false;
    if (strcmp(a, b) == 0)
        return true;
    struct stat of_a, of_b;
    return stat(a, &of_a) == 0 && stat(b, &of_b) == 0 && of_a.st_dev == of_b.st_dev &&
           of_a.st_ino == of_b.st_ino;
}

static bool is_standard(const char *path)
{
    return path && strcmp(path, "-") == 0;
}

static bool check_files(const struct run *run, struct error *error)
{
    const char *checkpoint = run->checkpoint_path;
    if (same_file(run->csv_path, run->certificate_path))
        return error_usage(error, "--csv and --certificate cannot go to the same place");
    if (is_standard(run->certificate_path) && isatty(STDOUT_FILENO))
        return error_usage(error, "a certificate is not text; send it to a file or a pipe");
    if (run->problem->pieces.list && !is_standard(run->csv_path) &&
        same_file(run->csv_path, piece_list_source(run->problem->pieces.list)))
        return error_usage(error, "--csv would overwrite the piece list %s", run->csv_path);
    if (!checkpoint && run->checkpoint_seconds >= 0)
        return error_usage(error, "--checkpoint-every needs --checkpoint");
    if (!checkpoint)
        return true;
    if (is_standard(checkpoint) || is_standard(run->certificate_path))
        return error_usage(error, "--checkpoint needs files to resume from, not standard output");
    if (same_file(checkpoint, run->certificate_path))
        return error_usage(error, "--checkpoint and --certificate cannot be the same file");
    if (run->csv_path)
        return error_usage(error, "--checkpoint cannot resume a --csv; use --certificate");
    if (!run->problem->pieces.unit_fractions)
        return error_usage(error, "--checkpoint is for the three problems, not for --pieces");
    if (run->problem->algorithm != ALGORITHM_PAULHUS)
        return error_usage(error, "--checkpoint is for Paulhus's rules, not for Slack-Pack");
    return true;
}

static bool open_files(struct run *run, struct error *error)
{
    struct resumable *state = &run->state;
    if (run->certificate_path && !state->certificate) {
        const struct cell_plan *plan = state->tally ? &state->tally->plan : NULL;
        state->certificate = certificate_open(run->certificate_path, run->problem, plan,
                                              run->checkpoint_path != NULL, error);
        if (!state->certificate)
            return false;
    }
    if (run->csv_path && !outfile_open(&run->csv, run->csv_path, error))
        return false;
    if (run->csv_path)
        placement_write_csv_header(run->problem, run->csv.stream);
    return true;
}

/* Saves the checkpoint, if the run has one, and sets the time for the next save. */
static bool save(struct run *run, struct error *error)
{
    if (!run->checkpoint_path)
        return true;
    double start = system_seconds();
    progress_say(&run->progress, "Saving the checkpoint");
    if (!resume_save(&run->state, run->checkpoint_path, error))
        return false;
    double end = system_seconds();
    if (run->checkpoint_seconds >= 0)
        run->next_save = end + run->checkpoint_seconds;
    else
        run->next_save = end + fmax(SAVE_SECONDS, (end - start) / SAVE_SHARE);
    return true;
}

static bool start(struct run *run, struct error *error)
{
    const struct problem *problem = run->problem;
    if (is_standard(run->csv_path) || is_standard(run->certificate_path))
        run->summary = stderr;
    run->turns = problem->turns;
    uint64_t turn;
    if (run->sought && turn_order_turn(&problem->order, run->sought, &turn))
        run->turns = turn + 1;
    if (!run->sought && !problem_reaches_moves(problem, run->turns, error))
        return false;
    if (!check_files(run, error))
        return false;
    budget_init(&run->budget, problem,
                run->state.tally ? (double)tally_bytes(run->state.tally) : 0);
    if (run->checkpoint_path &&
        !resume_load(&run->state, run->checkpoint_path, problem, run->certificate_path, error))
        return false;
    if (!open_files(run, error))
        return false;
    if (!run->state.packer)
        run->state.packer = packer_create(problem, run->turns, run->csv_path || run->sought);
    if (run->state.tally)
        row_engine_set_sink(run->state.packer, &run->state.tally->sink);
    system_catch_interrupts();
    /* Saving at once finds an unwritable folder now, and not an hour into the run. */
    return save(run, error);
}

static void write_csv(struct run *run, const struct row *row)
{
    for (uint32_t k = 0; k < row->count && !system_interrupted(); k++) {
        struct placement_text text;
        placement_describe(&text, run->problem, run->state.packer, row, k);
        placement_write_csv(&text, run->problem, run->csv.stream);
    }
}

enum step { STEP_MORE, STEP_OVER, STEP_FAILED };

static enum step pack_batch(struct run *run, struct error *error)
{
    struct resumable *state = &run->state;
    const struct pieces *pieces = &run->problem->pieces;
    /* One piece in exact numbers can take as long as many rows of the row engine. */
    uint64_t row_work = state->packer->functions->exact_piece ? BATCH / 64 : 1;
    for (uint64_t work = 0; work < BATCH; work += row_work) {
        struct row row;
        if (!packer_next(state->packer, &row))
            return STEP_OVER;
        state->rows++;
        state->placed += row.count;
        if (state->certificate && !certificate_add(state->certificate, &row, error))
            return STEP_FAILED;
        if (run->csv.stream) {
            write_csv(run, &row);
            work += row.count;
        }
        if (!pieces->endless)
            run->list_area += pieces->functions->area(pieces, row.n);
        /* The run ends with the turn of the piece sought, so that is the last of its row. */
        if (run->sought == row.n + (row.count - 1) * pieces->step)
            placement_describe(&run->found, run->problem, state->packer, &row, row.count - 1);
    }
    return STEP_MORE;
}

static double share_done(const struct run *run)
{
    if (run->csv_path)
        return (double)run->state.placed / (double)run->turns;
    return packer_work(run->problem, run->state.placed) / packer_work(run->problem, run->turns);
}

static bool may_fit(struct run *run)
{
    struct packer *packer = run->state.packer;
    if (packer->functions->footprint && budget_wants_sample(&run->budget, run->state.placed)) {
        budget_add_sample(&run->budget, run->state.placed, packer->functions->footprint(packer));
        if (budget_rules_out(&run->budget, run->turns))
            return false;
    }
    return !budget_is_spent(&run->budget, packer_bytes(packer));
}

/* Ends a run early, with the error that says why and how to go on. */
static bool stop(struct run *run, bool interrupted, struct error *error)
{
    if (!save(run, error))
        return false;
    struct error cause;
    char placed[INDEX_TEXT];
    if (interrupted)
        error_set(&cause, STATUS_INTERRUPTED, "interrupted after %s pieces",
                  index_format(placed, run->state.placed));
    else
        budget_refuse(&run->budget, run->problem, run->turns, run->state.placed, &cause);
    error_set(error, cause.status, "%s%s", cause.message,
              run->checkpoint_path ? "; the same command resumes from the checkpoint" : "");
    return false;
}

static bool pack_all(struct run *run, struct error *error)
{
    for (;;) {
        enum step step = pack_batch(run, error);
        if (step == STEP_FAILED)
            return false;
        if (run->csv.stream && ferror(run->csv.stream))
            return outfile_commit(&run->csv, error);
        if (system_interrupted())
            return stop(run, true, error);
        if (step == STEP_OVER)
            return save(run, error);
        if (!may_fit(run))
            return stop(run, false, error);
        if (system_seconds() >= run->next_save && !save(run, error))
            return false;
        if (progress_is_due(&run->progress))
            progress_update(&run->progress, run->state.placed, share_done(run));
    }
}

bool run_pack(struct run *run, struct error *error)
{
    if (!start(run, error))
        return false;
    progress_start(&run->progress, share_done(run));
    bool packed = pack_all(run, error);
    progress_end(&run->progress, packed);
    if (!packed)
        return false;
    run->outcome = packer_outcome(run->state.packer);
    if (run->outcome.refused)
        *error = run->outcome.refusal;
    return !run->outcome.refused;
}

bool run_commit(struct run *run, const struct bound *bound, struct error *error)
{
    struct certificate *certificate = run->state.certificate;
    run->state.certificate = NULL;
    if (certificate && !certificate_finish(certificate, bound, run->outcome.widest_box, error))
        return false;
    return !run->csv.stream || outfile_commit(&run->csv, error);
}

enum status run_status(const struct run *run)
{
    return run->outcome.stuck ? STATUS_STUCK : STATUS_DONE;
}
