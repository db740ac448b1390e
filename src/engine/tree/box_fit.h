/* How the next piece would fit a free box, for a move by hand: the box's exact sides, and for each
 * way that the piece can lie, whether it fits or by how much it does not.
 *
 * No tolerance decides. The tree's bounds settle nearly every case. A closer one is worked out in
 * exact fractions, from the cuts that made the box, and is undecided only if those are too many. */
#pragma once

#include "pack/measure.h"
#include "tree/search.h"

struct side_text {
    /* A short fraction or decimal, else a formula such as "1/31623 − 1/999999937", else "". */
    char exact[MEASURE_TEXT];
    /* Always set: the short fraction or decimal again, or else "about" and correct digits. */
    char value[MEASURE_TEXT];
};

struct piece_fit {
    enum fit fit;
    bool long_across;
    struct region region;           /* of the piece, in the box's lower left corner */
    char shortfall[SHORTFALL_TEXT]; /* with FIT_NO, such as "too narrow by 1/12" */
};

struct box_fit {
    bool upright;              /* its length runs along y */
    struct side_text sides[2]; /* by dimension */
    /* The piece as Rule 2 lays it, and as a move with `turn` does. They are the same for a square.
     * The box holds the piece just if the first fits. */
    struct piece_fit laid, turned;
};

/* For a free box that a search found at any step, and any piece n of the problem. */
struct box_fit box_fit_of(const struct row_tree *tree, const struct part *box, uint64_t n);
