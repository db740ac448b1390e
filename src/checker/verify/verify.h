/* The independent checker. It uses base/ and input/table.h, and nothing of number/, pack/ or
 * proof/. docs/certificates.md says what it proves.
 *
 * It works out a lower bound for each side of each box, from the container's sides down. A fit with
 * nothing to spare is proved from the size of its denominators. Floating point only makes
 * proposals. Read the files in this order:
 *
 *     certificate_check.c          the header, the rows and the end
 *     placed_pieces.c              each piece is placed at most once
 *     free_space.c                 a row takes a box, and leaves side boxes and a rest
 *     length.c                     lower bounds for sides, upper bounds for sums, and exact fits
 *     tail_claim.c                 version 1: Lemma B and the strip
 *     cell_count.c, fit_claim.c    version 2: the cells, Lemma C and the strip
 *     excess.c                     the excess area
 *     quantity.c, expression.c     the container's sides and the areas, as fractions or intervals
 *
 * The others decompress, find a box by its name, and do arithmetic with 256 bits.
 *
 * Both checks are true only for a valid file. Otherwise the error has STATUS_USAGE if the file is
 * not of that kind at all, or STATUS_FAILED with the fault; ferror tells a failed read from that.
 */
#pragma once

#include "base/error.h"
#include "input/hints.h"
#include "input/ignored.h"

#include <stdint.h>
#include <stdio.h>

#define VERDICT_EXPRESSION 32768
#define VERDICT_NUMBER 64

/* What was proved. After a fault, only `placed` and `rows` mean something: how far the check got.
 */
struct verdict {
    uint64_t placed;

    /* The rest is for certificates. */
    const char *problem;
    char container[2][VERDICT_EXPRESSION];
    uint64_t rows;
    uint64_t first;
    uint64_t last;      /* the pieces are exactly `first` to this; 0 if there are gaps */
    uint64_t tail_from; /* 0 without a tail, and then the three below are empty */
    char strip_along;   /* 'x' or 'y' */
    char strip_width[VERDICT_NUMBER], epsilon[VERDICT_NUMBER]; /* JSON numbers, rounded up */
    /* Only with the bound from every free box; otherwise 0 and empty. */
    uint64_t fit_through;
    char side_excess[VERDICT_NUMBER]; /* of a square that holds all; for a square container */
    char hash[VERDICT_NUMBER];        /* XXH128, once decompressed */
};

/* Reads a certificate, compressed or not, in one pass. */
bool verify_certificate(FILE *stream, struct verdict *verdict, struct error *error);

/* Whether the checker can read this as a side of a certificate's container, and work it out as
 * closely as it measures anything. A writer asks this before it uses the text. */
bool verify_reads_side(const char *text);

struct placement_check {
    const char *source;       /* names the table in messages */
    const char *container[2]; /* expressions */
    const char *tolerance;    /* an expression: how deep an overlap may be */
    struct table_hints hints;
    struct ignored ignored; /* what the check passed over; the caller destroys it */
};

/* Reads a table of x, y, width and height. A line that could be a placement is checked or refused,
 * unless the hints put it before the table. */
bool verify_placements(FILE *stream, struct placement_check *check, struct verdict *verdict,
                       struct error *error);
