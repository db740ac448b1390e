/* The plain engine: the rules of rules.h, one piece at a time, in exact arithmetic. It packs any
 * pieces, and is the oracle of the row engine in the tests. */
#pragma once

#include "pack/packer.h"

/* Packs the first `turns` turns. Its rows always carry their positions. */
struct packer *plain_engine_create(const struct problem *problem, uint64_t turns);

/* In place of packer_next, for trying the same pieces in another order. It places piece n, or
 * changes nothing and is false if no box holds it or its move by hand is refused. */
bool plain_engine_place(struct packer *packer, uint64_t n);
