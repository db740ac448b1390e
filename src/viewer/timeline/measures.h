/* What is worked out from the step shown: the widest box, the bound on epsilon, the widest box's
 * share of the free area, and the survey of all free boxes. Each is kept until the step changes. */
#pragma once

#include "figure/share_chart.h"
#include "proof/bound.h"
#include "timeline/survey.h"
#include "timeline/timeline.h"
#include "tree/new_rows.h"
#include "tree/widest_box.h"

#define SHARES_PER_DECADE 48
#define SHARES_MOST ((size_t)15 * SHARES_PER_DECADE)

/* Starts zeroed, and is cleared for another problem and at the end. */
struct measures {
    bool widest_known, bound_known;
    uint64_t step; /* that those two are for */
    struct part widest;
    struct bound bound;
    bool has_bound;
    struct share_point shares[SHARES_MOST]; /* at steps that are evenly spaced in their logarithm */
    size_t share_count;
    uint64_t next_share_step; /* that has no point yet */
    struct survey *survey;    /* the latest, of whatever step */
    struct new_rows *new_rows;
};

void measures_clear(struct measures *measures);

const struct part *measures_widest(struct measures *measures, const struct row_tree *tree,
                                   uint64_t shown);

/* NULL if the step gives no bound. */
const struct bound *measures_bound(struct measures *measures, const struct row_tree *tree,
                                   uint64_t shown);

double measures_share(struct measures *measures, const struct row_tree *tree, uint64_t shown);

/* The widest box's share up to the step shown. It has no title, and lasts until they are cleared.
 */
struct share_curve measures_shares(struct measures *measures, const struct row_tree *tree,
                                   uint64_t shown);

const struct new_rows *measures_new_rows(struct measures *measures, const struct row_tree *tree,
                                         uint64_t shown);

/* The survey of this step, complete or under way; NULL if it has not begun. */
const struct survey *measures_survey(const struct measures *measures, uint64_t shown);

/* Whether the survey of the step shown has work to do now. A long one waits for a pause. */
bool measures_survey_is_due(const struct measures *measures, const struct timeline *timeline);

/* Does a frame's worth of that work, if any. Returns whether there is something new to draw. */
bool measures_advance_survey(struct measures *measures, const struct timeline *timeline);
