/* Boxes too narrow for now, keyed by the first n that they hold.
 *
 * A radix heap with 256 buckets a level: keys only grow, so an entry is filed under the highest
 * byte in which its key differs from the last key taken, and moves down at most once a level. All
 * its traffic is sequential, which a binary heap's is not. */
#pragma once

#include "pack/waiting_length.h"

#include <stddef.h>

/* One box, or a fan: the side boxes that a row's first `count` pieces left. These widen along the
 * row, so a fan waits under its last one's key and `name`. */
struct waiting_box {
    struct waiting_length width; /* for a fan, of the row's own box */
    union {
        struct waiting_length length;
        struct {
            uint32_t count;
            bool long_across;
        } fan;
    };
    uint64_t key : 48, is_fan : 1, upright : 1;
    uint64_t name;
    fixed corner[2]; /* for a fan, of its last piece; stored only with `positions` */
};

#define WAITING_KEY_MOST ((UINT64_C(1) << 48) - 1)
#define WAITING_BUCKETS ((size_t)6 * 256)

struct waiting {
    struct chunk *buckets[WAITING_BUCKETS];
    uint64_t least[WAITING_BUCKETS];
    uint64_t occupied[WAITING_BUCKETS / 64]; /* a bit for each bucket */
    uint32_t occupied_words;                 /* a bit for each of those words */
    uint64_t floor;                          /* no key is below it */
    uint64_t count;
    size_t entry_size;
    struct chunk *spare;
    struct slab *slabs; /* that chunks are carved from, the latest first */
    size_t chunk_count;
};

void waiting_init(struct waiting *waiting, bool positions);
void waiting_destroy(struct waiting *waiting);

/* The memory that the queue holds. */
size_t waiting_bytes(const struct waiting *waiting);

/* The key is at least the last one taken. */
void waiting_add(struct waiting *waiting, const struct waiting_box *box);

/* The least key, or UINT64_MAX if nothing waits. */
uint64_t waiting_least(const struct waiting *waiting);

/* Removes an entry with the least key. */
void waiting_take(struct waiting *waiting, struct waiting_box *box);

/* Allows keys below those already taken again. It moves every entry. */
void waiting_rewind(struct waiting *waiting);

/* In no particular order. The order among equal keys does not affect a packing. */
void waiting_visit(const struct waiting *waiting,
                   void (*visit)(void *context, const struct waiting_box *box), void *context);
