#include "live/simulation.h"

#include "base/clock.h"
#include "base/memory.h"
#include "live/ring.h"

#include <pthread.h>
#include <stdlib.h>

#include <time.h>

/* Room for what the engine makes during one slow frame. */
#define RING_ROWS ((size_t)1 << 16)
#define BATCH_ROWS 1024

/* Without a thread, a batch holds up the frames, and an exact engine's rows can be slow. */
#define UNTHREADED_BATCH_ROWS 64

struct simulation {
    struct ring ring;
    struct packer *packer;
    uint64_t placed; /* like the packer, it belongs to the thread, if there is one */
    _Atomic size_t packer_bytes;
    struct waker waker;
    bool threaded;
    int batch_rows;
    pthread_t thread;
    atomic_bool stopping;
    _Atomic uint64_t wanted;

    /* Rows never pass through the lock. It only lets either thread sleep without missing a call. */
    pthread_mutex_t lock;
    pthread_cond_t resumed, announced;
    bool news;
    bool ended;
    struct outcome outcome;
};

static void announce(struct simulation *simulation, const struct outcome *outcome)
{
    pthread_mutex_lock(&simulation->lock);
    bool known = simulation->news;
    simulation->news = true;
    if (outcome) {
        simulation->outcome = *outcome;
        simulation->ended = true;
    }
    pthread_cond_signal(&simulation->announced);
    pthread_mutex_unlock(&simulation->lock);
    if (!known)
        waker_wake(simulation->waker);
}

/* The slot for the next row, or NULL if none is wanted or the ring is full. */
static struct row *slot_for_work(struct simulation *simulation)
{
    if (!simulation->packer || simulation->placed >= simulation->wanted)
        return NULL;
    return ring_reserve(&simulation->ring);
}

static void pack_batch(struct simulation *simulation)
{
    for (int i = 0; i < simulation->batch_rows; i++) {
        struct row *slot = slot_for_work(simulation);
        if (!slot || simulation->stopping)
            break;
        if (!packer_next(simulation->packer, slot)) {
            struct outcome outcome = packer_outcome(simulation->packer);
            outcome.skipped = NULL;
            packer_destroy(simulation->packer);
            simulation->packer = NULL;
            simulation->packer_bytes = 0;
            announce(simulation, &outcome);
            return;
        }
        simulation->placed += slot->count;
        ring_commit(&simulation->ring);
    }
    simulation->packer_bytes = packer_bytes(simulation->packer);
    announce(simulation, NULL);
}

static void *simulate(void *argument)
{
    struct simulation *simulation = argument;
    while (!simulation->stopping && simulation->packer) {
        pthread_mutex_lock(&simulation->lock);
        while (!simulation->stopping && !slot_for_work(simulation))
            pthread_cond_wait(&simulation->resumed, &simulation->lock);
        pthread_mutex_unlock(&simulation->lock);
        pack_batch(simulation);
    }
    return NULL;
}

struct simulation *simulation_start(struct packer *packer, bool threaded, struct waker waker)
{
    struct simulation *simulation = memory_new(1, sizeof *simulation);
    ring_init(&simulation->ring, RING_ROWS, 0);
    simulation->packer = packer;
    simulation->waker = waker;
    pthread_mutex_init(&simulation->lock, NULL);
    pthread_cond_init(&simulation->resumed, NULL);
    pthread_cond_init(&simulation->announced, NULL);
    simulation->batch_rows = BATCH_ROWS;
    if (threaded)
        simulation->threaded = pthread_create(&simulation->thread, NULL, simulate, simulation) == 0;
    if (!simulation->threaded)
        simulation->batch_rows = UNTHREADED_BATCH_ROWS;
    return simulation;
}

static void resume(struct simulation *simulation)
{
    pthread_mutex_lock(&simulation->lock);
    pthread_cond_signal(&simulation->resumed);
    pthread_mutex_unlock(&simulation->lock);
}

void simulation_stop(struct simulation *simulation)
{
    if (!simulation)
        return;
    simulation->stopping = true;
    resume(simulation);
    if (simulation->threaded)
        pthread_join(simulation->thread, NULL);
    pthread_cond_destroy(&simulation->announced);
    pthread_cond_destroy(&simulation->resumed);
    pthread_mutex_destroy(&simulation->lock);
    packer_destroy(simulation->packer);
    ring_destroy(&simulation->ring);
    free(simulation);
}

void simulation_want(struct simulation *simulation, uint64_t placed)
{
    if (atomic_exchange(&simulation->wanted, placed) >= placed)
        return;
    if (simulation->threaded)
        resume(simulation);
    else
        announce(simulation, NULL);
}

/* Returns how many rows there were, up to a batch. */
static int drain_batch(struct simulation *simulation, row_taker *take, void *context)
{
    if (!simulation->threaded && slot_for_work(simulation))
        pack_batch(simulation);
    int count = 0;
    for (; count < simulation->batch_rows; count++) {
        const struct row *row = ring_peek(&simulation->ring);
        if (!row)
            break;
        take(context, row);
        ring_release(&simulation->ring);
    }
    if (count)
        resume(simulation);
    return count;
}

void simulation_drain(struct simulation *simulation, double seconds, row_taker *take, void *context)
{
    pthread_mutex_lock(&simulation->lock);
    simulation->news = false;
    pthread_mutex_unlock(&simulation->lock);
    double deadline = system_seconds() + seconds;
    while (drain_batch(simulation, take, context) == simulation->batch_rows) {
        if (system_seconds() > deadline) {
            announce(simulation, NULL);
            return;
        }
    }
}

size_t simulation_bytes(const struct simulation *simulation)
{
    return simulation->packer_bytes;
}

void simulation_await(struct simulation *simulation, double seconds)
{
    struct timespec until;
    clock_gettime(CLOCK_REALTIME, &until);
    long long nanoseconds = until.tv_nsec + (long long)(seconds * 1e9);
    until.tv_sec += (time_t)(nanoseconds / 1000000000);
    until.tv_nsec = (long)(nanoseconds % 1000000000);
    pthread_mutex_lock(&simulation->lock);
    if (!simulation->news)
        pthread_cond_timedwait(&simulation->announced, &simulation->lock, &until);
    pthread_mutex_unlock(&simulation->lock);
}

const struct outcome *simulation_outcome(struct simulation *simulation)
{
    pthread_mutex_lock(&simulation->lock);
    bool ended = simulation->ended;
    pthread_mutex_unlock(&simulation->lock);
    return ended && !ring_peek(&simulation->ring) ? &simulation->outcome : NULL;
}
