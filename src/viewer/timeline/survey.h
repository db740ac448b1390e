/* A survey of all the free boxes at one step: their area by their width, and the bound from all of
 * them. A long packing has too many boxes for one frame, so it is made a little at a time. */
#pragma once

#include "proof/all_boxes.h"
#include "tree/search.h"

#define WIDTH_CLASSES 128

struct survey_result {
    /* Class i has the boxes that are at least base 2^i ulps wide, and less than twice that. The
     * base is from 1 to 2, and makes a class start at the width of a family's next piece. */
    double base;
    double areas[WIDTH_CLASSES]; /* of the boxes other than the widest */
    bool has_bound;
    struct all_boxes bound;
};

struct survey;

/* `widest` is the widest box of that step. */
struct survey *survey_create(const struct row_tree *tree, uint64_t shown,
                             const struct part *widest);
void survey_destroy(struct survey *survey); /* accepts NULL */

/* Goes on for about `seconds`, or to the end. The tree may have grown meanwhile. */
void survey_work(struct survey *survey, const struct row_tree *tree, double seconds);

uint64_t survey_step(const struct survey *survey);

/* From 0 to 1. */
double survey_progress(const struct survey *survey);

/* NULL until it is complete. */
const struct survey_result *survey_result(const struct survey *survey);

/* The class of a width in ulps. */
int survey_class(const struct survey_result *result, double width);
