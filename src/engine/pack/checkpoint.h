/* The row engine's state in a file, so that a long run can go on. The format is in
 * docs/formats.md. */
#pragma once

#include "pack/packer.h"

#include <stdio.h>

#define CHECKPOINT_CERTIFICATE_WORDS 5

/* What a run keeps beside the engine's state. */
struct checkpoint_notes {
    uint64_t rows;
    uint64_t placed; /* only read: the engine knows it */
    bool has_certificate;
    uint64_t certificate[CHECKPOINT_CERTIFICATE_WORDS]; /* where the certificate stands */
    /* A run that counts its free boxes keeps its tally here. Any other has NULL and no words. After
     * a read that succeeds, the caller frees the words. */
    uint64_t *tally;
    size_t tally_words;
};

/* The packer is a row engine that packs all the turns of its problem, without positions. False if a
 * write fails. */
bool checkpoint_write(FILE *stream, struct packer *packer, const struct checkpoint_notes *notes);

/* An engine that goes on where the saved one stood. NULL if the stream is damaged or comes from
 * another problem. */
struct packer *checkpoint_read(FILE *stream, const struct problem *problem,
                               struct checkpoint_notes *notes, struct error *error);

/* Replaces the file at `path` in one step, by way of `path`.new. */
bool checkpoint_save(const char *path, struct packer *packer, const struct checkpoint_notes *notes,
                     struct error *error);

/* Where there is no such file, it succeeds and leaves `packer` NULL. */
bool checkpoint_load(const char *path, const struct problem *problem, struct packer **packer,
                     struct checkpoint_notes *notes, struct error *error);
