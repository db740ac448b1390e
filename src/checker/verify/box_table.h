/* Free boxes by name: a hash table. It knows nothing of geometry. */
#pragma once

#include "verify/length.h"

struct free_box {
    struct length side[2]; /* x, y */
};

/* A named box without padding. */
struct stored_box {
    uint64_t name;
    uint64_t units[2][LIMBS];
    uint8_t denominator_bits[2];
} __attribute__((packed));

typedef void box_visitor(void *context, const struct free_box *box);

void stored_box_pack(struct stored_box *stored, uint64_t name, const struct free_box *box);
void stored_box_visit(const struct stored_box *stored, box_visitor *visit, void *context);

struct box_table {
    struct box_table_node *nodes; /* node 0 is not used, so 0 ends a chain */
    size_t used;
    uint32_t spare; /* the first of a chain of nodes that were given back */
    uint32_t *buckets;
    int bucket_bits;
    uint64_t multiplier;
};

void box_table_init(struct box_table *table);
void box_table_destroy(struct box_table *table);

/* The name must be new, and the table must be under 2^37 bytes. */
void box_table_put(struct box_table *table, uint64_t name, const struct free_box *box);
void box_table_put_stored(struct box_table *table, const struct stored_box *stored);

bool box_table_has(const struct box_table *table, uint64_t name);

/* Removes a box; false if there is none of that name. */
bool box_table_take(struct box_table *table, uint64_t name, struct free_box *box);

/* Shows each box once, in no particular order. */
void box_table_visit(const struct box_table *table, box_visitor *visit, void *context);

uint64_t box_table_bytes(const struct box_table *table);
