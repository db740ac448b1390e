/* The tally: free boxes cut into square cells, and the number of cells in each band. A cell of the
 * band that starts at k has side 1/k, and so holds any piece from k on. all_boxes.h shows its use.
 */
#pragma once

#include "pack/box_sink.h"
#include "proof/cell_plan.h"

/* No side counts for more than this. That is room enough, and a checker cuts long sides short. */
#define TALLY_LONGEST 64.0

#define TALLY_PENDING 256

/* Cells of side 1/k that stand in a grid. */
struct cell_block {
    fixed corner[2];
    uint64_t k, count[2]; /* by axis */
};

struct tally {
    struct box_sink sink; /* adds what an engine gives it */
    const struct problem *problem;
    struct cell_plan plan;
    uint64_t *cells; /* for each band, in rising order of their starts; see tally_settle */
    size_t band_count;
    /* New cells wait here, so that their bands can be fetched from memory together. */
    struct {
        uint64_t band, cells;
    } pending[TALLY_PENDING];
    size_t pending_count;

    /* Set this before adding any box, and `blocks` says where every cell lies. */
    bool keeps_blocks;
    struct cell_block *blocks;
    size_t block_count, block_room;

    /* These follow from the plan and the problem. */
    struct {
        size_t first_band;
        unsigned shift; /* its bands start at the multiples of 2^shift */
    } octaves[PLAN_OCTAVES + 1];
    double end;        /* no band starts here or later */
    double least_area; /* of the end of a box that is cut again */
    double ulp;
};

/* The problem has unit fractions, and must outlive the tally. */
struct tally *tally_create(const struct problem *problem, const struct cell_plan *plan);
void tally_destroy(struct tally *tally); /* accepts NULL */

/* The memory that its counts hold. */
static inline size_t tally_bytes(const struct tally *tally)
{
    return tally->band_count * sizeof *tally->cells;
}

/* What is added must be free, and must not meet anything else that is added. The order does not
 * matter. A box takes some nanoseconds, and so does each group of side boxes. */
void tally_add_box(struct tally *tally, const struct spare_box *box);
void tally_add_sides(struct tally *tally, const struct spare_sides *sides);

/* Brings `cells` up to date. */
void tally_settle(struct tally *tally);

/* The start of the band after the one that starts at k. The first starts at a power of two. */
uint64_t tally_next_start(const struct tally *tally, uint64_t k);

/* The length of so many cells of side 1/k, rounded down. They must lie within the container. */
fixed tally_cell_offset(const struct tally *tally, uint64_t cells, uint64_t k);

/* The plan and the counts as words, for a checkpoint. The caller frees them. */
uint64_t *tally_save(struct tally *tally, size_t *count);

/* Becomes the tally that was saved, with its plan. False if the words are not those of a tally. */
bool tally_restore(struct tally *tally, const uint64_t *words, size_t count);
