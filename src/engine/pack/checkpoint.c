#include "pack/checkpoint.h"

#include "base/memory.h"
#include "base/output_file.h"
#include "base/text_stream.h"
#include "pack/checkpoint_body.h"
#include "pack/row_engine.h"
#include "problem/options.h"

#include <errno.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#define MAGIC UINT64_C(0x54504b434b505153) /* "SQPKCKPT" */
#define FLAGS_MOST (1 << 20)

/* The first four versions are only read. Each is for one kind of run, and the fifth for all. */
enum { VERSION_PLAIN = 1, VERSION_WITH_TALLY, VERSION_WITH_MOVES, VERSION_WITH_BOTH, VERSION_NOW };

static void append_flag(void *stream, const char *name, const char *value)
{
    fprintf(stream, " --%s", name);
    if (value)
        fprintf(stream, " %s", value);
}

/* What tells one run from another. The caller frees it. */
static char *flags_of(const struct problem *problem)
{
    struct text_stream flags;
    text_stream_open(&flags);
    fprintf(flags.stream, "--last %" PRIu64, problem->last);
    problem_describe(problem, append_flag, flags.stream);
    return text_stream_close(&flags);
}

/* Returns the text that is on the wire, which the caller frees. */
static char *transfer_text(struct wire *wire, const char *text)
{
    size_t size = (size_t)wire_number(wire, strlen(text), 4);
    if (!wire_require(wire, size <= FLAGS_MOST))
        size = 0;
    char *copy = memory_new(size + 1, 1);
    for (size_t i = 0; i < size; i++)
        copy[i] = (char)wire_number(wire, wire->reading ? 0 : (unsigned char)text[i], 1);
    return copy;
}

static bool refuse_damaged(struct error *error)
{
    return error_usage(error, "the checkpoint is damaged or cut short");
}

static bool version_suits(uint64_t version, const struct problem *problem)
{
    if (version == VERSION_NOW)
        return true;
    if (problem->move_count)
        return version == VERSION_WITH_MOVES || version == VERSION_WITH_BOTH;
    return version == VERSION_PLAIN || version == VERSION_WITH_TALLY;
}

/* The head has its own checksum, so that damage is never reported as a mismatch. */
static bool transfer_head(struct wire *wire, const struct problem *problem, uint64_t *version,
                          struct error *error)
{
    if (wire_number(wire, MAGIC, 8) != MAGIC)
        return error_usage(error, "this is not a squarepack checkpoint, or it is damaged");
    *version = wire_number(wire, VERSION_NOW, 4);
    bool known = *version >= VERSION_PLAIN && *version <= VERSION_NOW;
    char *flags = flags_of(problem), *saved = transfer_text(wire, flags);
    wire_checksum(wire);
    bool matches = !wire->broken && version_suits(*version, problem) && strcmp(flags, saved) == 0;
    if (wire->broken)
        refuse_damaged(error);
    else if (!known)
        error_set(error, STATUS_USAGE,
                  "the checkpoint has version %" PRIu64 ", which needs a newer squarepack",
                  *version);
    else if (!matches)
        error_set(error, STATUS_USAGE, "the checkpoint is of another run: %.300s", saved);
    free(flags);
    free(saved);
    return matches;
}

/* Most of a tally's words are small, so each is its number of bytes, and then those. */
static uint64_t transfer_word(struct wire *wire, uint64_t word)
{
    uint64_t bytes = 0;
    while (bytes < sizeof word && word >> (8 * bytes))
        bytes++;
    bytes = wire_number(wire, bytes, 1);
    if (!wire_require(wire, bytes <= sizeof word) || bytes == 0)
        return 0;
    return wire_number(wire, word, (int)bytes);
}

/* The array grows only as its words arrive, so a false count cannot claim memory. */
static void transfer_tally(struct wire *wire, struct checkpoint_notes *notes)
{
    uint64_t words = wire_number(wire, notes->tally_words, 8);
    notes->tally_words = (size_t)words;
    wire_require(wire, notes->tally_words == words);
    size_t room = 0;
    for (size_t i = 0; i < notes->tally_words && !wire->broken; i++) {
        if (wire->reading) {
            notes->tally = memory_reserve(notes->tally, &room, i + 1, sizeof *notes->tally);
            notes->tally[i] = transfer_word(wire, 0);
        } else {
            transfer_word(wire, notes->tally[i]);
        }
    }
}

static bool transfer_body(struct wire *wire, struct packer *packer, uint64_t version,
                          struct checkpoint_notes *notes)
{
    struct row_engine *engine = row_engine_of(packer);
    notes->rows = wire_number(wire, notes->rows, 8);
    notes->has_certificate = wire_number(wire, notes->has_certificate, 1);
    for (size_t i = 0; i < COUNT_OF(notes->certificate); i++)
        notes->certificate[i] = wire_number(wire, notes->certificate[i], 8);
    checkpoint_transfer_body(engine, wire, version == VERSION_NOW);
    notes->placed = engine->turn;
    if (version != VERSION_PLAIN && version != VERSION_WITH_MOVES)
        transfer_tally(wire, notes);
    wire_checksum(wire);
    return wire_finish(wire);
}

bool checkpoint_write(FILE *stream, struct packer *packer, const struct checkpoint_notes *notes)
{
    struct wire *wire = wire_create(stream, false);
    struct checkpoint_notes copy = *notes;
    struct error unused;
    uint64_t version;
    bool written = transfer_head(wire, row_engine_of(packer)->problem, &version, &unused) &&
                   transfer_body(wire, packer, version, &copy);
    wire_destroy(wire);
    return written;
}

struct packer *checkpoint_read(FILE *stream, const struct problem *problem,
                               struct checkpoint_notes *notes, struct error *error)
{
    struct wire *wire = wire_create(stream, true);
    struct packer *packer = row_engine_create(problem, problem->turns, false);
    *notes = (struct checkpoint_notes){0};
    uint64_t version;
    bool whole = transfer_head(wire, problem, &version, error);
    if (whole && !transfer_body(wire, packer, version, notes))
        whole = refuse_damaged(error);
    if (!whole) {
        if (ferror(stream))
            error_set(error, STATUS_FAILED, "cannot read the checkpoint: %s", strerror(errno));
        packer_destroy(packer);
        packer = NULL;
        free(notes->tally);
        notes->tally = NULL;
    }
    wire_destroy(wire);
    return packer;
}

bool checkpoint_save(const char *path, struct packer *packer, const struct checkpoint_notes *notes,
                     struct error *error)
{
    struct outfile file;
    if (!outfile_open_large(&file, path, error))
        return false;
    /* A failed write marks the stream, and the commit reports it. */
    checkpoint_write(file.stream, packer, notes);
    return outfile_commit(&file, error);
}

bool checkpoint_load(const char *path, const struct problem *problem, struct packer **packer,
                     struct checkpoint_notes *notes, struct error *error)
{
    *packer = NULL;
    FILE *stream = fopen(path, "rb");
    if (!stream && errno == ENOENT)
        return true;
    if (!stream)
        return error_failed(error, "cannot read %s: %s", path, strerror(errno));
    *packer = checkpoint_read(stream, problem, notes, error);
    fclose(stream);
    if (!*packer)
        error_prefix(error, path);
    return *packer != NULL;
}
