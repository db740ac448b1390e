/* What the narration says of each algorithm's rules. Each text is as for typeset_caption, and has
 * room for NARRATION_TEXT bytes. */
#pragma once

#include "paint/scene.h"

struct rule_words {
    const char *places;    /* who it is that places the pieces */
    const char *rules;     /* the algorithm in two lines */
    const char *chooses;   /* why a box gets a row, up to the piece's name */
    const char *box, *cut; /* the legend of a step's marks */

    /* For BEAT_BOXES and BEAT_CHOICE of piece n, which comes after `shown` placements. */
    void (*beat)(char *text, const struct row_tree *tree, uint64_t shown, uint64_t n,
                 enum beat beat);
    /* Once piece n is placed. */
    void (*placed)(char *text, const struct problem *problem, uint64_t n);
};

const struct rule_words *rule_words_of(const struct problem *problem);
