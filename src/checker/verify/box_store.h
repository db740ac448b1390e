/* The free boxes that rows may name, kept so that finding one seldom waits for memory.
 *
 * A run uses its boxes nearly in order of width. So narrow boxes wait in piles, one for each small
 * range of widths, and only the widest are in the hash table, which stays small. When a name is not
 * there, the widest piles join the table until it is. Any order of use finds the same boxes. */
#pragma once

#include "verify/box_table.h"

struct box_store {
    struct box_table table;
    int pile_bits;   /* an octave of widths has 2^this piles */
    uint32_t *piles; /* the latest chunk of each, or 0; narrowest first */
    uint8_t *filled; /* how many boxes that chunk holds; the earlier ones are full */
    size_t waiting;  /* the piles from this one on have joined the table */
    struct box_chunk *chunks;
    size_t chunk_count, chunk_room;
    uint32_t spare; /* the first of a chain of empty chunks */
};

/* `keep` is about the highest index of the run, and only tunes the speed. */
void box_store_init(struct box_store *store, uint64_t keep);
void box_store_destroy(struct box_store *store);

/* The name must be new, and the store must be under 2^37 bytes. */
void box_store_put(struct box_store *store, uint64_t name, const struct free_box *box);

/* Removes a box; false if there is none of that name. */
bool box_store_take(struct box_store *store, uint64_t name, struct free_box *box);

/* Shows each box once, in no particular order. */
void box_store_visit(const struct box_store *store, box_visitor *visit, void *context);

uint64_t box_store_bytes(const struct box_store *store);
