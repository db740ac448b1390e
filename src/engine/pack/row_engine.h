/* The row engine: the rules of rules.h for pieces whose sides are unit fractions, a whole row at a
 * time. docs/engine.md shows why it is exact. */
#pragma once

#include "pack/box_sink.h"
#include "pack/packer.h"

/* Packs the first `turns` turns. Without `positions` the rows carry no corner, which saves a third
 * of the memory. */
struct packer *row_engine_create(const struct problem *problem, uint64_t turns, bool positions);

/* From now on the sink gets each free box that the engine drops. That changes no placement. */
void row_engine_set_sink(struct packer *packer, struct box_sink *sink);

/* Once the last turn is taken: gives the sink all the other free boxes but the widest, and lets go
 * of it. Returns the name of the widest, or BOX_NONE if that was too narrow to hold back. */
uint64_t row_engine_hand_over(struct packer *packer, struct spare_box *widest);

/* About how many rows a run of `turns` has. Its time follows that. */
double row_engine_estimate_rows(const struct problem *problem, uint64_t turns);
