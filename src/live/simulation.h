/* The simulation thread. It packs as far as it is asked to and publishes rows into the ring; it
 * parks when the ring is full or it has gone far enough. Only control flows back to it.
 *
 * Everything here is called from the one thread that drains the ring. */
#pragma once

#include "pack/packing.h"
#include "pack/row.h"

struct simulation;

/* Called on the simulation thread when there is something to drain, at most once between drains. */
typedef void simulation_wake(void *context);

/* Starts parked, and will never go past `most_turns`. It keeps its own copy of the packing. `wake`
 * may be NULL. Returns NULL if the thread cannot be started. */
struct simulation *simulation_start(const struct packing *packing, uint64_t most_turns,
                                    simulation_wake *wake, void *context, struct error *error);

/* Ends the thread within one row. Accepts NULL. */
void simulation_stop(struct simulation *simulation);

/* Asks for rows until `placed` pieces are placed. A lower number calls off work not yet done. */
void simulation_want(struct simulation *simulation, uint64_t placed);

/* Hands rows to `take`, in order, until the ring is empty or `seconds` have passed. */
void simulation_drain(struct simulation *simulation, double seconds,
                      void (*take)(void *context, const struct row *row), void *context);

/* Sleeps until there is something to drain, or for at most `seconds`. */
void simulation_await(struct simulation *simulation, double seconds);

/* How the packing ended, once it has and every row has been drained; until then NULL. */
const struct outcome *simulation_outcome(struct simulation *simulation);
