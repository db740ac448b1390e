/* A run of an engine from the command line, with its progress line, its files and Ctrl-C.
 *
 *     struct run run;
 *     run_init(&run);
 *     arguments_apply(arguments, (void *[]){&run.packing, &run}, error)
 *         && packing_finish(&run.packing, error) && run_pack(&run, error)
 *         && run_commit(&run, bound, error);
 *     ... print to run.summary ...
 *     run_destroy(&run);
 */
#pragma once

#include "base/outfile.h"
#include "cli/json.h"
#include "pack/packing.h"
#include "pack/row.h"

struct bound;

struct run {
    struct packing packing;

    /* As the options set them. */
    bool json;
    const char *csv_path, *certificate_path, *checkpoint_path;
    double checkpoint_seconds;

    /* Set by run_pack. */
    FILE *summary; /* standard output, or standard error when a file takes that */
    struct outcome outcome;
    uint64_t rows;
    double seconds;
    struct engine *engine; /* for a family */
    struct plain *plain;   /* for a list */
};

/* --json, --csv, --certificate, --checkpoint and --checkpoint-every; the target is a struct run. */
extern const struct option_spec run_options[];

void run_init(struct run *run);

/* Files that were not committed are removed, unless a checkpoint needs them. */
void run_destroy(struct run *run);

/* Packs the finished packing until it is done or stuck. False if the run is refused, fails or is
 * interrupted. */
bool run_pack(struct run *run, struct error *error);

/* Puts the files in place. With a `bound`, the certificate claims its tail in the widest box. */
bool run_commit(struct run *run, const struct bound *bound, struct error *error);

/* STATUS_DONE or STATUS_STUCK. */
enum status run_status(const struct run *run);

/* The summary of `pack`, as an object to add to, and as text written to `summary`. */
cJSON *run_json(const struct run *run);
void run_print(const struct run *run);
