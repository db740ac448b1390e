#include "verify/box_store.h"

#include "base/memory.h"

#include <stdlib.h>

#define CHUNK_BOXES 32
#define OCTAVES 128
#define PILE_BITS_MOST 12

struct box_chunk {
    struct stored_box boxes[CHUNK_BOXES];
    uint32_t earlier; /* in its pile; chunk 0 is not used, so 0 ends a chain */
};

/* A run to N holds about N^(2/3) boxes. These piles then have some thousands each. */
static int choose_pile_bits(uint64_t keep)
{
    int bits = (64 - __builtin_clzll(keep)) * 2 / 3 - 15;
    if (bits < 0)
        return 0;
    return bits < PILE_BITS_MOST ? bits : PILE_BITS_MOST;
}

void box_store_init(struct box_store *store, uint64_t keep)
{
    *store = (struct box_store){.pile_bits = choose_pile_bits(keep), .chunk_count = 1};
    store->waiting = (size_t)OCTAVES << store->pile_bits;
    store->piles = memory_new(store->waiting, sizeof *store->piles);
    store->filled = memory_new(store->waiting, sizeof *store->filled);
    box_table_init(&store->table);
}

void box_store_destroy(struct box_store *store)
{
    box_table_destroy(&store->table);
    free(store->piles);
    free(store->filled);
    free(store->chunks);
}

/* The octave of the box's width, and then the bits that follow its leading one. */
static size_t pile_of(const struct box_store *store, const struct free_box *box)
{
    limb_pair x = length_coarse(&box->side[0]), y = length_coarse(&box->side[1]);
    limb_pair width = (x < y ? x : y) | 1;
    uint64_t high = (uint64_t)(width >> 64);
    int zeros = high ? __builtin_clzll(high) : 64 + __builtin_clzll((uint64_t)width);
    size_t leading = (size_t)(width << zeros >> (127 - store->pile_bits));
    size_t per_octave = (size_t)1 << store->pile_bits;
    return (size_t)(127 - zeros) * per_octave + leading - per_octave;
}

static void start_chunk(struct box_store *store, size_t pile)
{
    uint32_t chunk = store->spare;
    if (chunk) {
        store->spare = store->chunks[chunk].earlier;
    } else {
        chunk = (uint32_t)store->chunk_count++;
        store->chunks = memory_reserve(store->chunks, &store->chunk_room, store->chunk_count,
                                       sizeof *store->chunks);
    }
    store->chunks[chunk].earlier = store->piles[pile];
    store->piles[pile] = chunk;
    store->filled[pile] = 0;
}

void box_store_put(struct box_store *store, uint64_t name, const struct free_box *box)
{
    size_t pile = pile_of(store, box);
    if (pile >= store->waiting) {
        box_table_put(&store->table, name, box);
        return;
    }
    if (!store->piles[pile] || store->filled[pile] == CHUNK_BOXES)
        start_chunk(store, pile);
    struct stored_box *place = &store->chunks[store->piles[pile]].boxes[store->filled[pile]++];
    stored_box_pack(place, name, box);
    /* The pile's next box then finds its place in the cache. */
    __builtin_prefetch((char *)(place + 2) - 1, 1);
}

static void admit_widest_pile(struct box_store *store)
{
    size_t pile = --store->waiting;
    size_t count = store->filled[pile];
    for (uint32_t at = store->piles[pile]; at; count = CHUNK_BOXES) {
        struct box_chunk *chunk = &store->chunks[at];
        uint32_t earlier = chunk->earlier;
        __builtin_prefetch(&store->chunks[earlier].earlier);
        for (size_t i = 0; i < count; i++) {
            __builtin_prefetch(&store->chunks[earlier].boxes[i]);
            box_table_put_stored(&store->table, &chunk->boxes[i]);
        }
        chunk->earlier = store->spare;
        store->spare = at;
        at = earlier;
    }
    store->piles[pile] = 0;
}

bool box_store_take(struct box_store *store, uint64_t name, struct free_box *box)
{
    while (!box_table_take(&store->table, name, box)) {
        if (store->waiting == 0)
            return false;
        admit_widest_pile(store);
    }
    return true;
}

void box_store_visit(const struct box_store *store, box_visitor *visit, void *context)
{
    box_table_visit(&store->table, visit, context);
    for (size_t pile = 0; pile < store->waiting; pile++) {
        size_t count = store->filled[pile];
        for (uint32_t at = store->piles[pile]; at; at = store->chunks[at].earlier) {
            for (size_t i = 0; i < count; i++)
                stored_box_visit(&store->chunks[at].boxes[i], visit, context);
            count = CHUNK_BOXES;
        }
    }
}

uint64_t box_store_bytes(const struct box_store *store)
{
    return box_table_bytes(&store->table) + store->chunk_count * sizeof *store->chunks;
}
