/* The plain engine: the paper's two rules, one piece at a time, in exact arithmetic. It packs
 * users' lists, and the tests hold the row engine against it on the three families. */
#pragma once

#include "pack/packing.h"
#include "pack/row.h"

struct plain;

struct placement {
    uint64_t n;
    struct real corner[2], extent[2]; /* by axis */
    struct row row;                   /* the same placement in fixed point, with its corner */
};

/* Packs the packing's `turns`. The packing must outlive the engine. */
struct plain *plain_create(const struct packing *packing);
void plain_destroy(struct plain *plain);

/* Places the next piece; the result lasts until the next call. NULL once every turn is taken or the
 * packing is stuck. With `skip`, pieces that no box holds are passed over. */
const struct placement *plain_next(struct plain *plain);

/* In place of plain_next, for trying the packing's pieces in another order: places piece n, or
 * changes nothing and is false if no box holds it. */
bool plain_place(struct plain *plain, uint64_t n);

struct outcome plain_outcome(struct plain *plain);

/* The widest box's exact sides; false if there is no box. */
bool plain_widest(struct plain *plain, struct real *width, struct real *length);

/* The pieces passed over so far, in turn order. */
const uint64_t *plain_skipped(const struct plain *plain, size_t *count);
