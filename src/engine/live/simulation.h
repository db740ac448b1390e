/* The simulation thread. It runs a packer as far as it is asked to, and publishes the rows into the
 * ring. It parks when the ring is full or it has gone far enough. Only control flows back to it.
 *
 * Everything here is called from the one thread that drains the ring. */
#pragma once

#include "live/waker.h"
#include "pack/packer.h"

struct simulation;

/* Takes over the packer, and starts parked. If it is not `threaded`, or no thread can be had, the
 * packer runs within simulation_drain instead. The waker is used when there is something to drain,
 * at most once between drains. */
struct simulation *simulation_start(struct packer *packer, bool threaded, struct waker waker);

/* Ends the thread within one row. Accepts NULL. */
void simulation_stop(struct simulation *simulation);

/* Asks for rows until `placed` pieces are placed. A lower number calls off work not yet done. */
void simulation_want(struct simulation *simulation, uint64_t placed);

typedef void row_taker(void *context, const struct row *row);

/* Hands rows to `take`, in order, until the ring is empty or `seconds` have passed. */
void simulation_drain(struct simulation *simulation, double seconds, row_taker *take,
                      void *context);

/* Sleeps until there is something to drain, or for at most `seconds`. */
void simulation_await(struct simulation *simulation, double seconds);

/* The memory that the packer held a moment ago. */
size_t simulation_bytes(const struct simulation *simulation);

/* How the packing ended, once it has and every row has been drained; until then NULL. It has the
 * number of skipped pieces, but not their list. */
const struct outcome *simulation_outcome(struct simulation *simulation);
