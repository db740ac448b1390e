/* The row engine's state in a file, so that a long run can go on. docs/formats.md has the format.
 */
#pragma once

#include "pack/engine.h"

#include <stdio.h>

#define CHECKPOINT_CERTIFICATE_WORDS 5

/* What a run keeps beside the engine's state. */
struct checkpoint_notes {
    uint64_t rows;
    uint64_t placed; /* only read: the engine knows it */
    bool has_certificate;
    uint64_t certificate[CHECKPOINT_CERTIFICATE_WORDS]; /* where the certificate stands */
};

/* The engine packs all the turns of its packing, without positions. False if a write fails. */
bool checkpoint_write(FILE *stream, struct engine *engine, const struct checkpoint_notes *notes);

/* An engine that goes on where the saved one stood. NULL if the stream is damaged or comes from
 * another packing. */
struct engine *checkpoint_read(FILE *stream, const struct packing *packing,
                               struct checkpoint_notes *notes, struct error *error);

/* Replaces the file at `path` in one step, by way of `path`.new. */
bool checkpoint_save(const char *path, struct engine *engine, const struct checkpoint_notes *notes,
                     struct error *error);

/* Where there is no such file, it succeeds and leaves `engine` NULL. */
bool checkpoint_load(const char *path, const struct packing *packing, struct engine **engine,
                     struct checkpoint_notes *notes, struct error *error);
