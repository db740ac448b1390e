/* A run of a packer from the command line, with its progress line, its files, its memory and
 * Ctrl-C. The steps are run_init, run_read_arguments, run_pack, run_commit and run_destroy. */
#pragma once

#include "base/output_file.h"
#include "cli/arguments.h"
#include "cli/placement_text.h"
#include "cli/progress.h"
#include "cli/resume.h"
#include "pack/budget.h"
#include "problem/options.h"

struct run {
    const struct problem *problem;

    /* As the options set them. */
    bool json;
    const char *csv_path, *certificate_path, *checkpoint_path;
    double checkpoint_seconds; /* negative to go by the time that a save takes */

    /* Stop once this piece has had its turn, and keep its placement; 0 packs every turn. */
    uint64_t sought;

    /* Set by run_pack, but for `state.tally`: a caller sets that to have the free boxes counted. */
    FILE *summary; /* standard output, or standard error when a file takes that */
    struct resumable state;
    struct outcome outcome;
    struct placement_text found; /* of the piece sought; its n is 0 if that was not placed */
    long double list_area;       /* of a list's placed pieces */

    uint64_t turns;
    struct outfile csv;
    struct progress progress;
    struct budget budget;
    double next_save;
};

/* --json, --csv, --certificate, --checkpoint and --checkpoint-every; the target is a struct run. */
extern const struct option_spec run_options[];
extern const struct option_spec run_json_options[]; /* --json alone */

void run_init(struct run *run);

/* Files that were not committed are removed, unless a checkpoint needs them. */
void run_destroy(struct run *run);

/* For a subcommand whose groups are problem_options, then one of the tables above, and then perhaps
 * its own, with target `own`. */
bool run_read_arguments(struct run *run, struct arguments *arguments, void *own,
                        struct error *error);

/* Packs until the problem is done or stuck. False if the run or one of its moves is refused, or if
 * it fails, is interrupted or does not fit in memory. */
bool run_pack(struct run *run, struct error *error);

/* Puts the files in place. With a `bound`, the certificate claims its tail in the widest box. */
bool run_commit(struct run *run, const struct bound *bound, struct error *error);

/* STATUS_DONE or STATUS_STUCK. */
enum status run_status(const struct run *run);
