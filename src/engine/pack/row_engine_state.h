/* The row engine's whole state, for the engine itself and for checkpoints. */
#pragma once

#include "pack/packer.h"
#include "pack/row_moves.h"

struct row_engine {
    struct packer packer;
    const struct problem *problem;
    uint64_t turns;
    uint64_t turn;     /* the next to be placed */
    size_t next_moved; /* the first of the problem's moved turns that is not yet placed */
    bool stuck;
    /* The move of the next turn is impossible. That is not saved, since trying again shows it. */
    bool refused;
    struct free_boxes boxes;
    struct row_moves moves;
    struct error refusal;
};

/* For a packer that row_engine_create made. */
static inline struct row_engine *row_engine_of(struct packer *packer)
{
    return (struct row_engine *)packer;
}
