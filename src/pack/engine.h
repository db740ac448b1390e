/* The row engine: Paulhus's rules for the three families, a whole row at a time. */
#pragma once

#include "pack/packing.h"
#include "pack/row.h"

struct engine;

/* Packs the first `turns` turns. The packing must outlive the engine. Without `positions` the rows
 * carry no corner, which saves a third of the memory. */
struct engine *engine_create(const struct packing *packing, uint64_t turns, bool positions);
void engine_destroy(struct engine *engine);

/* Places the next row. False once every turn is placed or the packing is stuck. */
bool engine_next(struct engine *engine, struct row *row);

/* Where the run stands. It looks at every box, so it is not for each row. */
struct outcome engine_outcome(struct engine *engine);

/* Estimates for a run of `turns`: its rows, which its time follows, and its peak memory. */
double engine_estimate_rows(const struct packing *packing, uint64_t turns);
double engine_estimate_bytes(const struct packing *packing, uint64_t turns, bool positions);
