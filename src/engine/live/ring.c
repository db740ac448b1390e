/* A side reads its own counter relaxed, since nobody else writes it. It stores the counter with
 * release and the other side loads it with acquire. So a row is whole before the consumer can see
 * it, and has been read before the producer can overwrite it. */
#include "live/ring.h"

#include "base/memory.h"

#include <stdlib.h>

void ring_init(struct ring *ring, size_t capacity, size_t start)
{
    ring->rows = memory_new(capacity, sizeof *ring->rows);
    ring->mask = capacity - 1;
    atomic_init(&ring->written, start);
    atomic_init(&ring->read, start);
    ring->read_as_seen = ring->written_as_seen = start;
}

void ring_destroy(struct ring *ring)
{
    free(ring->rows);
}

struct row *ring_reserve(struct ring *ring)
{
    size_t written = atomic_load_explicit(&ring->written, memory_order_relaxed);
    if (written - ring->read_as_seen > ring->mask)
        ring->read_as_seen = atomic_load_explicit(&ring->read, memory_order_acquire);
    bool full = written - ring->read_as_seen > ring->mask;
    return full ? NULL : &ring->rows[written & ring->mask];
}

void ring_commit(struct ring *ring)
{
    size_t written = atomic_load_explicit(&ring->written, memory_order_relaxed);
    atomic_store_explicit(&ring->written, written + 1, memory_order_release);
}

const struct row *ring_peek(struct ring *ring)
{
    size_t read = atomic_load_explicit(&ring->read, memory_order_relaxed);
    if (read == ring->written_as_seen)
        ring->written_as_seen = atomic_load_explicit(&ring->written, memory_order_acquire);
    return read == ring->written_as_seen ? NULL : &ring->rows[read & ring->mask];
}

void ring_release(struct ring *ring)
{
    size_t read = atomic_load_explicit(&ring->read, memory_order_relaxed);
    atomic_store_explicit(&ring->read, read + 1, memory_order_release);
}
