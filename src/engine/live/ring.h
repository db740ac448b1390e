/* A lock-free queue of rows for one producer and one consumer.
 *
 * Each side owns one free-running counter, on its own cache line, and keeps a stale copy of the
 * other's, which it refreshes only when the ring looks full or empty. Neither side ever waits here;
 * see simulation.h for who sleeps when. */
#pragma once

#include "pack/row.h"

#include <stdatomic.h>
#include <stddef.h>

#define RING_CACHE_LINE 64

/* A cache line of padding lies between the parts, wherever the struct itself begins. */
struct ring {
    struct row *rows;
    size_t mask;
    char before_producer[RING_CACHE_LINE];
    atomic_size_t written;
    size_t read_as_seen;
    char before_consumer[RING_CACHE_LINE];
    atomic_size_t read;
    size_t written_as_seen;
    char after_consumer[RING_CACHE_LINE];
};

/* `capacity` is a power of two. The counters begin at `start`, which may be near their wrap. */
void ring_init(struct ring *ring, size_t capacity, size_t start);
void ring_destroy(struct ring *ring);

/* Producer: the slot to fill next, or NULL if the ring is full; then publish it. */
struct row *ring_reserve(struct ring *ring);
void ring_commit(struct ring *ring);

/* Consumer: the oldest row, or NULL if the ring is empty; then hand its slot back. */
const struct row *ring_peek(struct ring *ring);
void ring_release(struct ring *ring);
