/* The row engine's state in a file, so that a long run can go on.
 *
 * Numbers are little-endian, and sizes below are in bytes. A checksum is the XXH3 64-bit hash of
 * every byte before it. A reader checks every count, index and range before it uses them.
 *
 *   8          SQPKCKPT
 *   4          the version
 *   4 + k      k, then the run's flags as text, which must match those of the run that resumes
 *   8          a checksum; every version starts as this one does up to here
 *   8          rows placed
 *   1 + 40     whether there is a certificate; then its durable size, its hash, its count of
 *              pieces, the next piece and the highest, 8 each
 *   8 + 1 + 8  turns placed, whether stuck, undecided comparisons
 *   8          the piece of the first undecided comparison, or 0
 *   4 + ...    the ledger's size, then its entries from number 5 on: first denominator (6),
 *              count (4), parent entry (4)
 *   87         the widest box that was dropped as too narrow for the run
 *   8 + ...    the number of usable boxes, then those, with Rule 1's choice last
 *   8 + ...    the number of waiting entries, then those, in any order
 *   95 each    each box that a move names and that has been cut, by piece and side box first: the
 *              piece that used it, or 0 (8), and then the box
 *   8 + ...    the number of words in the tally, which is 0 without --all-boxes, then those; each
 *              is a byte k, and then k bytes
 *   8          a checksum
 *
 * bounded_length.h, ledger.h, waiting_length.h and waiting_boxes.h define the terms of these parts:
 *
 *   box            width and length as sides, name (8), upright (1)
 *   side           lower bound in fixed point (16), spread (8), guard (4), denominator bits (1),
 *                  ledger entry (4), pending denominator (6)
 *   waiting entry  flags (1: upright 1, fan 2, long side across 4), the first piece that it
 *                  holds (6), name (8), width as a short side; then a fan's count (4), or a box's
 *                  length as a short side
 *   short side     lower bound (16), error (4), denominator bits (1), ledger entry (4); bits from
 *                  127 on mean that none are known
 *   its error      whole ulps; for a sharp side it is 2^31 + 2^8 g + s, and the side is at least g
 *                  and less than g + s units of 2^-20 ulp above the lower bound
 *   tally          the plan of docs/certificates.md in 66 words: from, keep, grain, octaves, and
 *                  bits for 62 octaves; then the cells of each band, in rising order
 *
 * That is version 5. The earlier ones have no piece of the first undecided comparison, and no sharp
 * short side. Versions 2 and 4 are of runs with --all-boxes, and the other two lack even the
 * tally's number of words. Versions 3 and 4 are of runs with moves by hand. */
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
