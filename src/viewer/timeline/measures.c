#include "timeline/measures.h"

#include "base/memory.h"
#include "number/index.h"

#include <math.h>
#include <stdlib.h>

/* Up to this step a survey takes a few milliseconds, so it keeps up with playing. */
#define QUICK_SURVEY_MOST 50000

/* The part of a frame that a longer survey takes. */
#define SURVEY_SECONDS 0.008

/* A frame costs more than that, so progress is drawn only so many times. */
#define PROGRESS_STEPS 40

void measures_clear(struct measures *measures)
{
    survey_destroy(measures->survey);
    free(measures->new_rows);
    *measures = (struct measures){0};
}

const struct part *measures_widest(struct measures *measures, const struct row_tree *tree,
                                   uint64_t shown)
{
    if (!measures->widest_known || measures->step != shown) {
        measures->widest = search_widest(tree, shown);
        measures->widest_known = true;
        measures->bound_known = false;
        measures->step = shown;
    }
    return &measures->widest;
}

static bool find_bound(struct bound *bound, const struct problem *problem, uint64_t shown,
                       const struct region *box)
{
    struct error unused;
    uint64_t last;
    return bound_applies(problem, &unused) && region_width(box) > TREE_ERROR_MOST &&
           bound_last(problem, shown, &last) &&
           bound_compute(bound, problem, last, region_width(box) - TREE_ERROR_MOST,
                         region_length(box) - TREE_ERROR_MOST, &unused);
}

const struct bound *measures_bound(struct measures *measures, const struct row_tree *tree,
                                   uint64_t shown)
{
    const struct region *box = &measures_widest(measures, tree, shown)->region;
    if (!measures->bound_known)
        measures->has_bound = find_bound(&measures->bound, tree_facts(tree)->problem, shown, box);
    measures->bound_known = true;
    return measures->has_bound ? &measures->bound : NULL;
}

static struct share_point point_of(const struct part *widest, const struct row_tree *tree,
                                   uint64_t shown)
{
    const struct tree_facts *facts = tree_facts(tree);
    struct share_point point = {.n = problem_index(facts->problem, shown),
                                .doubtful = shown > facts->doubt_from};
    if (!widest->kind)
        return point;
    point.width = fixed_to_double(region_width(&widest->region)) * facts->unit;
    point.length = fixed_to_double(region_length(&widest->region)) * facts->unit;
    point.free_area = tree_free_area(tree, shown);
    point.share = fmin(1, point.width * point.length / point.free_area);
    return point;
}

double measures_share(struct measures *measures, const struct row_tree *tree, uint64_t shown)
{
    return point_of(measures_widest(measures, tree, shown), tree, shown).share;
}

static uint64_t share_step_after(uint64_t step)
{
    int index = (int)(SHARES_PER_DECADE * log10((double)step));
    while ((uint64_t)pow(10, (double)index / SHARES_PER_DECADE) <= step)
        index++;
    return (uint64_t)pow(10, (double)index / SHARES_PER_DECADE);
}

struct share_curve measures_shares(struct measures *measures, const struct row_tree *tree,
                                   uint64_t shown)
{
    uint64_t step = count_max(1, measures->next_share_step);
    for (; step < shown && measures->share_count < SHARES_MOST; step = share_step_after(step)) {
        struct part widest = search_widest(tree, step);
        measures->shares[measures->share_count++] = point_of(&widest, tree, step);
    }
    measures->next_share_step = step;
    struct share_curve curve = {
        .points = measures->shares,
        .count = measures->share_count,
        .last = point_of(measures_widest(measures, tree, shown), tree, shown),
    };
    while (curve.count && curve.points[curve.count - 1].n >= curve.last.n)
        curve.count--;
    return curve;
}

const struct new_rows *measures_new_rows(struct measures *measures, const struct row_tree *tree,
                                         uint64_t shown)
{
    if (!measures->new_rows)
        measures->new_rows = memory_new(1, sizeof *measures->new_rows);
    new_rows_update(measures->new_rows, tree, shown);
    return measures->new_rows;
}

const struct survey *measures_survey(const struct measures *measures, uint64_t shown)
{
    const struct survey *survey = measures->survey;
    return survey && survey_step(survey) == shown ? survey : NULL;
}

bool measures_survey_is_due(const struct measures *measures, const struct timeline *timeline)
{
    const struct survey *survey = measures_survey(measures, timeline->shown);
    if (timeline_is_behind(timeline) || (survey && survey_result(survey)))
        return false;
    return !timeline->playing || timeline->shown <= QUICK_SURVEY_MOST;
}

bool measures_advance_survey(struct measures *measures, const struct timeline *timeline)
{
    if (!measures_survey_is_due(measures, timeline))
        return false;
    const struct row_tree *tree = timeline->tree;
    uint64_t shown = timeline->shown;
    bool is_new = !measures_survey(measures, shown);
    if (is_new) {
        survey_destroy(measures->survey);
        measures->survey = survey_create(tree, shown, measures_widest(measures, tree, shown));
    }
    struct survey *survey = measures->survey;
    double before = floor(PROGRESS_STEPS * survey_progress(survey));
    survey_work(survey, tree, shown <= QUICK_SURVEY_MOST ? INFINITY : SURVEY_SECONDS);
    return is_new || survey_result(survey) ||
           floor(PROGRESS_STEPS * survey_progress(survey)) > before;
}
