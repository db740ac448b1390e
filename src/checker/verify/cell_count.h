/* The checker's own count for Lemma C of docs/bounds.md: it cuts free boxes into square cells, and
 * keeps their number in each band. A cell of the band that starts at k has side 1/k.
 *
 * Lengths and areas here are whole numbers of 2^-120. Floating point only proposes a band, the size
 * of a group, and when to stop, and the count is true whatever it proposes. */
#pragma once

#include "verify/certificate_reader.h"
#include "verify/length.h"
#include "verify/stated.h"

/* No band starts at this index or later, and no claim reaches it. */
#define CELL_OCTAVES 62
#define CELL_INDEX_END (UINT64_C(1) << CELL_OCTAVES)

#define CELL_QUEUE 256

struct cell_count {
    uint64_t from, grain; /* as in the header */
    int first_octave, end_octave;
    int shift[CELL_OCTAVES];         /* an octave's bands start at the multiples of 2^shift */
    size_t first_band[CELL_OCTAVES]; /* of an octave */
    size_t band_count;
    uint64_t *cells;
    /* Boxes wait here to be cut, so that many can wait for memory and for divisions together. */
    struct queued_box {
        limb_pair width, length;
    } queue[CELL_QUEUE];
    size_t queued;
    limb_pair narrowest; /* no cell is as small */
    double least_area;   /* of the end of a box that is cut again */
};

/* Reads the header's plan of bands. The count must be zeroed before, and destroyed either way. */
bool cell_count_read_plan(struct cell_count *count, struct reader *reader, struct error *error);
void cell_count_destroy(struct cell_count *count);

static inline uint64_t cell_count_bytes(const struct cell_count *count)
{
    return count->band_count * sizeof *count->cells;
}

/* The caller gives each box once, and lets no row use it. */
void cell_count_add_box(struct cell_count *count, const struct length sides[2]);

/* The same for the side boxes of a row's first `pieces` pieces, in a box this wide. */
void cell_count_add_sides(struct cell_count *count, struct stated_family family,
                          const struct stated_row *row, uint64_t pieces,
                          const struct length *across);

/* An upper bound for the area of the squares that find no cell, among the pieces from `first` up to
 * but not including `end`. The two are pieces, and first <= end < CELL_INDEX_END. */
limb_pair cell_count_left_over(struct cell_count *count, uint64_t first, uint64_t end,
                               uint64_t step);
