#include "cli/resume.h"

#include "pack/checkpoint.h"

#include <stdlib.h>
#include <string.h>

_Static_assert(sizeof(struct certificate_state) == CHECKPOINT_CERTIFICATE_WORDS * sizeof(uint64_t),
               "a change to the certificate's state needs a new version of the checkpoint");

static bool load_tally(struct tally *tally, const struct checkpoint_notes *notes, const char *path,
                       struct error *error)
{
    if ((notes->tally != NULL) != (tally != NULL))
        return error_usage(error, "%s: the checkpoint is of a run %s --all-boxes", path,
                           notes->tally ? "with" : "without");
    if (tally && !tally_restore(tally, notes->tally, notes->tally_words))
        return error_usage(error, "%s: the checkpoint's count of cells is damaged", path);
    return true;
}

bool resume_load(struct resumable *state, const char *path, const struct problem *problem,
                 const char *certificate_path, struct error *error)
{
    struct checkpoint_notes notes;
    if (!checkpoint_load(path, problem, &state->packer, &notes, error))
        return false;
    if (!state->packer)
        return true;
    bool loaded = load_tally(state->tally, &notes, path, error);
    free(notes.tally);
    if (!loaded)
        return false;
    if (notes.has_certificate != (certificate_path != NULL))
        return error_usage(error, "%s: the checkpoint is of a run %s --certificate", path,
                           notes.has_certificate ? "with" : "without");
    state->rows = notes.rows;
    state->placed = notes.placed;
    if (!notes.has_certificate)
        return true;
    struct certificate_state written;
    memcpy(&written, notes.certificate, sizeof written);
    state->certificate = certificate_resume(certificate_path, problem, &written, error);
    return state->certificate != NULL;
}

/* The certificate goes first, so that a checkpoint never refers to rows that are not on disk. */
bool resume_save(const struct resumable *state, const char *path, struct error *error)
{
    struct certificate_state written = {0};
    if (state->certificate && !certificate_sync(state->certificate, &written, error))
        return false;
    struct checkpoint_notes notes = {.rows = state->rows, .has_certificate = state->certificate};
    memcpy(notes.certificate, &written, sizeof written);
    if (state->tally)
        notes.tally = tally_save(state->tally, &notes.tally_words);
    bool saved = checkpoint_save(path, state->packer, &notes, error);
    free(notes.tally);
    return saved;
}
