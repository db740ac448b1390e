/* A packer: an algorithm at work on one problem, which gives its placements a row at a time.
 *
 * It needs no thread, and does nothing between calls. To write one, make this struct the first
 * member of your own. */
#pragma once

#include "pack/row.h"
#include "problem/problem.h"

/* Where a run stands. */
struct outcome {
    uint64_t placed;
    bool stuck;
    uint64_t stuck_at; /* the piece that no box holds */
    /* The move by hand of piece `stuck_at` is impossible, for this reason. `stuck` is set too. */
    bool refused;
    struct error refusal;
    uint64_t undecided; /* comparisons that were taken the safe way */
    /* The piece at which the first of them fell; 0 if there is none, or a checkpoint did not say.
     */
    uint64_t first_undecided;
    const uint64_t *skipped; /* the pieces left out, in turn order; it belongs to the packer */
    size_t skipped_count;
    bool has_box; /* false when the pieces fill the container */
    /* The widest box, and of those the longest. The sides are lower bounds. */
    fixed widest_width, widest_length;
    uint64_t widest_box;
    fixed reserve_width, reserve_length; /* for Slack-Pack, likewise */
};

/* A rectangle in exact numbers, by axis. */
struct rectangle {
    struct real corner[2], extent[2];
};

/* A whole run of about so many turns needs about so much memory. */
struct footprint {
    double turns;
    double bytes;    /* that grow with the turns */
    double overhead; /* that hardly do */
};

struct packer;

struct packer_functions {
    /* Places the next row. False once every turn is taken or the packing is stuck. */
    bool (*next)(struct packer *packer, struct row *row);
    /* It may look at every box, so it is not for each row. */
    struct outcome (*outcome)(struct packer *packer);
    /* The memory in use now. It is quick. */
    size_t (*bytes)(const struct packer *packer);
    void (*destroy)(struct packer *packer);

    /* The others may be NULL. */

    /* What the run so far shows about the memory of whole runs. It may look at every box. */
    struct footprint (*footprint)(const struct packer *packer);
    /* For a packer that works in exact numbers, and so places rows of one: the latest piece, and
     * the widest box or NULL. Each lasts until the next call of any function. */
    const struct rectangle *(*exact_piece)(const struct packer *packer);
    const struct rectangle *(*exact_widest)(struct packer *packer);
};

struct packer {
    const struct packer_functions *functions;
};

static inline bool packer_next(struct packer *packer, struct row *row)
{
    return packer->functions->next(packer, row);
}

static inline struct outcome packer_outcome(struct packer *packer)
{
    return packer->functions->outcome(packer);
}

static inline size_t packer_bytes(const struct packer *packer)
{
    return packer->functions->bytes(packer);
}

/* Accepts NULL. */
static inline void packer_destroy(struct packer *packer)
{
    if (packer)
        packer->functions->destroy(packer);
}
