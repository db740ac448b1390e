/* A long run's checkpoint, kept in step with its certificate. */
#pragma once

#include "pack/packer.h"
#include "proof/certificate.h"

/* What a checkpoint saves and restores. */
struct resumable {
    struct packer *packer;
    struct certificate *certificate; /* NULL if the run writes none */
    struct tally *tally;             /* NULL unless the run counts its free boxes */
    uint64_t rows, placed;
};

/* Fills in `state` if there is a checkpoint at `path`; else changes nothing. A run that counts
 * its free boxes must have its tally already. */
bool resume_load(struct resumable *state, const char *path, const struct problem *problem,
                 const char *certificate_path, struct error *error);

bool resume_save(const struct resumable *state, const char *path, struct error *error);
