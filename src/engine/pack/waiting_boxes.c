#include "pack/waiting_boxes.h"

#include "base/memory.h"

#include <stdlib.h>
#include <string.h>

/* Not a power of two, so that the buckets' first entries fall in different cache sets. */
#define CHUNK_ENTRIES 61
#define SIZE_WITHOUT_CORNER offsetof(struct waiting_box, corner)

struct chunk {
    struct chunk *next;
    size_t count;
    _Alignas(struct waiting_box) unsigned char entries[];
};

/* Slabs grow with the queue, up to about 16 MB. */
#define SLAB_CHUNKS_LEAST 64
#define SLAB_CHUNKS_MOST 4096

struct slab {
    struct slab *next;
    size_t left;
    _Alignas(struct chunk) unsigned char chunks[];
};

void waiting_init(struct waiting *waiting, bool positions)
{
    memset(waiting, 0, sizeof *waiting);
    waiting->entry_size = positions ? sizeof(struct waiting_box) : SIZE_WITHOUT_CORNER;
}

void waiting_destroy(struct waiting *waiting)
{
    while (waiting->slabs) {
        struct slab *next = waiting->slabs->next;
        free(waiting->slabs);
        waiting->slabs = next;
    }
}

static size_t chunk_size(const struct waiting *waiting)
{
    return sizeof(struct chunk) + CHUNK_ENTRIES * waiting->entry_size;
}

size_t waiting_bytes(const struct waiting *waiting)
{
    return waiting->chunk_count * chunk_size(waiting);
}

static struct chunk *new_chunk(struct waiting *waiting)
{
    size_t size = chunk_size(waiting);
    if (!waiting->slabs || !waiting->slabs->left) {
        size_t count = SLAB_CHUNKS_LEAST + waiting->chunk_count / 2;
        count = count < SLAB_CHUNKS_MOST ? count : SLAB_CHUNKS_MOST;
        struct slab *slab = memory_resize(NULL, 1, sizeof *slab + count * size);
        *slab = (struct slab){waiting->slabs, count};
        waiting->slabs = slab;
    }
    waiting->chunk_count++;
    waiting->slabs->left--;
    return (void *)(waiting->slabs->chunks + waiting->slabs->left * size);
}

/* Two copies of constant size compile to a few moves; one of variable size would be a call. */
static inline void copy_entry(const struct waiting *waiting, void *to, const void *from)
{
    if (waiting->entry_size == SIZE_WITHOUT_CORNER)
        memcpy(to, from, SIZE_WITHOUT_CORNER);
    else
        memcpy(to, from, sizeof(struct waiting_box));
}

static inline struct waiting_box *entry_of(const struct waiting *waiting, struct chunk *chunk,
                                           size_t i)
{
    return (void *)(chunk->entries + i * waiting->entry_size);
}

static struct chunk *start_chunk(struct waiting *waiting, size_t bucket)
{
    struct chunk *chunk = waiting->spare;
    if (chunk)
        waiting->spare = chunk->next;
    else
        chunk = new_chunk(waiting);
    chunk->next = waiting->buckets[bucket];
    chunk->count = 0;
    if (!chunk->next) {
        waiting->least[bucket] = UINT64_MAX;
        waiting->occupied[bucket / 64] |= UINT64_C(1) << bucket % 64;
        waiting->occupied_words |= 1U << bucket / 64;
    }
    waiting->buckets[bucket] = chunk;
    return chunk;
}

static inline void put_in_bucket(struct waiting *waiting, const struct waiting_box *box)
{
    uint64_t key = box->key;
    size_t highest_difference = (size_t)(63 - __builtin_clzll((key ^ waiting->floor) | 1));
    size_t level = highest_difference / 8;
    size_t byte = (key >> (8 * level)) & 255;
    size_t bucket = level * 256 + byte;
    struct chunk *chunk = waiting->buckets[bucket];
    if (!chunk || chunk->count == CHUNK_ENTRIES)
        chunk = start_chunk(waiting, bucket);
    copy_entry(waiting, entry_of(waiting, chunk, chunk->count++), box);
    waiting->least[bucket] = key < waiting->least[bucket] ? key : waiting->least[bucket];
}

void waiting_add(struct waiting *waiting, const struct waiting_box *box)
{
    put_in_bucket(waiting, box);
    waiting->count++;
}

static size_t first_bucket(const struct waiting *waiting)
{
    size_t word = (size_t)__builtin_ctz(waiting->occupied_words);
    return word * 64 + (size_t)__builtin_ctzll(waiting->occupied[word]);
}

uint64_t waiting_least(const struct waiting *waiting)
{
    return waiting->count ? waiting->least[first_bucket(waiting)] : UINT64_MAX;
}

static struct chunk *empty_bucket(struct waiting *waiting, size_t bucket)
{
    struct chunk *chunks = waiting->buckets[bucket];
    waiting->buckets[bucket] = NULL;
    waiting->occupied[bucket / 64] &= ~(UINT64_C(1) << bucket % 64);
    if (!waiting->occupied[bucket / 64])
        waiting->occupied_words &= ~(1U << bucket / 64);
    return chunks;
}

/* Returns the next chunk. */
static struct chunk *retire(struct waiting *waiting, struct chunk *chunk)
{
    struct chunk *next = chunk->next;
    chunk->next = waiting->spare;
    waiting->spare = chunk;
    return next;
}

void waiting_take(struct waiting *waiting, struct waiting_box *box)
{
    size_t bucket = first_bucket(waiting);
    waiting->floor = waiting->least[bucket];
    waiting->count--;
    struct chunk *chunk = waiting->buckets[bucket];
    /* On the lowest level, all of a bucket's keys are equal. */
    if (bucket < 256) {
        copy_entry(waiting, box, entry_of(waiting, chunk, --chunk->count));
        if (!chunk->count)
            waiting->buckets[bucket] = retire(waiting, chunk);
        if (!waiting->buckets[bucket])
            empty_bucket(waiting, bucket);
        return;
    }
    bool taken = false;
    for (chunk = empty_bucket(waiting, bucket); chunk; chunk = retire(waiting, chunk)) {
        for (size_t i = 0; i < chunk->count; i++) {
            const struct waiting_box *entry = entry_of(waiting, chunk, i);
            __builtin_prefetch((const char *)(chunk->next ? chunk->next : chunk) +
                               i * waiting->entry_size);
            if (taken || entry->key != waiting->floor) {
                put_in_bucket(waiting, entry);
            } else {
                copy_entry(waiting, box, entry);
                taken = true;
            }
        }
    }
}

void waiting_rewind(struct waiting *waiting)
{
    struct chunk *old[WAITING_BUCKETS];
    for (size_t bucket = 0; bucket < WAITING_BUCKETS; bucket++)
        old[bucket] = empty_bucket(waiting, bucket);
    waiting->floor = 0;
    for (size_t bucket = 0; bucket < WAITING_BUCKETS; bucket++)
        for (struct chunk *chunk = old[bucket]; chunk; chunk = retire(waiting, chunk))
            for (size_t i = 0; i < chunk->count; i++)
                put_in_bucket(waiting, entry_of(waiting, chunk, i));
}

void waiting_visit(const struct waiting *waiting,
                   void (*visit)(void *context, const struct waiting_box *box), void *context)
{
    struct waiting_box box = {0};
    for (size_t bucket = 0; bucket < WAITING_BUCKETS; bucket++) {
        for (struct chunk *chunk = waiting->buckets[bucket]; chunk; chunk = chunk->next) {
            for (size_t i = 0; i < chunk->count; i++) {
                copy_entry(waiting, &box, entry_of(waiting, chunk, i));
                visit(context, &box);
            }
        }
    }
}
