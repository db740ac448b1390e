/* Which packer a problem gets. */
#pragma once

#include "pack/packer.h"

/* A packer for the first `turns` turns. Without `positions` its rows need not carry their corners
 * and extents, which saves memory. */
struct packer *packer_create(const struct problem *problem, uint64_t turns, bool positions);

/* About how much work so many turns are for that packer, for showing progress. */
double packer_work(const struct problem *problem, uint64_t turns);
