/* The row engine's whole state, for the engine itself and for checkpoints. */
#pragma once

#include "pack/engine.h"
#include "pack/stock.h"

struct engine {
    const struct packing *packing;
    uint64_t turns;
    uint64_t turn;     /* the next to be placed */
    size_t next_moved; /* the first of the packing's moved turns that is not yet placed */
    bool stuck;
    struct stock stock;
};
