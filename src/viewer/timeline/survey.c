#include "timeline/survey.h"

#include "base/clock.h"
#include "base/memory.h"
#include "number/index.h"
#include "tree/free_walk.h"

#include <math.h>
#include <stdlib.h>

#define STEPS_BETWEEN_CLOCKS 32

/* For the plot, the side boxes of n/this pieces from piece n on are taken to widen evenly. */
#define EVEN_PARTS 4096

struct survey {
    const struct problem *problem;
    uint64_t last; /* the last piece, if there is a tally */
    struct part widest;
    struct free_walk walk;
    struct tally *tally; /* NULL if the step gives no bound, and once the survey is complete */
    bool complete;
    struct survey_result result; /* its areas are in square ulps until then */
};

static double choose_base(const struct row_tree *tree, uint64_t shown)
{
    const struct pieces *pieces = &tree_facts(tree)->problem->pieces;
    if (!pieces->endless)
        return 1;
    double sides[2];
    pieces_rough_sides(pieces, tree_piece(tree, shown), sides);
    /* A box of just that width belongs to the piece's class, however it was rounded. */
    double width = sides[DIMENSION_WIDTH] * (1 - 0x1p-48);
    return ldexp(width, -ilogb(width));
}

struct survey *survey_create(const struct row_tree *tree, uint64_t shown, const struct part *widest)
{
    struct survey *survey = memory_new(1, sizeof *survey);
    const struct problem *problem = problem_share(tree_facts(tree)->problem);
    survey->problem = problem;
    survey->widest = *widest;
    survey->result.base = choose_base(tree, shown);
    free_walk_init(&survey->walk, tree, shown);
    struct error unused;
    if (bound_applies(problem, &unused) && bound_last(problem, shown, &survey->last)) {
        struct cell_plan plan = cell_plan_choose(problem, survey->last);
        survey->tally = tally_create(problem, &plan);
    }
    return survey;
}

void survey_destroy(struct survey *survey)
{
    if (!survey)
        return;
    tally_destroy(survey->tally);
    free_walk_destroy(&survey->walk);
    problem_release(survey->problem);
    free(survey);
}

int survey_class(const struct survey_result *result, double width)
{
    return width < result->base ? 0 : ilogb(width / result->base);
}

/* A lower bound for the true extent. */
static fixed safe_extent(const struct region *box, enum axis axis)
{
    return fixed_max(region_extent(box, axis) - TREE_ERROR_MOST, 0);
}

static bool is_widest(const struct survey *survey, uint64_t box_name)
{
    return survey->widest.kind && survey->widest.box_name == box_name;
}

static void add_box(struct survey *survey, const struct region *box)
{
    /* An exact fit leaves a box that only the rounding gives a width. */
    if (region_width(box) <= TREE_ERROR_MOST)
        return;
    double width = fixed_to_double(region_width(box));
    struct survey_result *result = &survey->result;
    result->areas[survey_class(result, width)] += width * fixed_to_double(region_length(box));
    if (survey->tally) {
        struct spare_box spare = {.extent = {safe_extent(box, AXIS_X), safe_extent(box, AXIS_Y)}};
        tally_add_box(survey->tally, &spare);
    }
}

/* Adds the areas of side boxes that are all about `length` long, and whose gaps across the row rise
 * evenly from `least` to `most`. It takes a class at a time, from the widest. */
static void add_even_areas(struct survey_result *result, uint64_t count, double least, double most,
                           double length)
{
    double rise = count > 1 ? (most - least) / (double)(count - 1) : 0;
    while (count > 0) {
        double top = least + rise * (double)(count - 1);
        if (top <= (double)TREE_ERROR_MOST)
            return;
        int class = survey_class(result, fmin(top, length));
        double edge = ldexp(result->base, class);
        uint64_t narrower = 0;
        if (least < edge && rise > 0)
            narrower = count_min((uint64_t)ceil((edge - least) / rise), count - 1);
        double bottom = least + rise * (double)narrower;
        result->areas[class] += (double)(count - narrower) * (bottom + top) / 2 * length;
        count = narrower;
    }
}

static void add_side_areas(struct survey *survey, const struct row_tree *tree,
                           const struct tree_row *row, uint64_t first, uint64_t end)
{
    enum axis across = axis_other(row->along);
    while (first < end) {
        uint64_t count = count_min(end - first, 1 + row->n / EVEN_PARTS);
        struct region least = tree_side_box(tree, row, first, 0);
        struct region most = tree_side_box(tree, row, first + count - 1, 0);
        double length =
            fixed_to_double(region_extent(&least, row->along) + region_extent(&most, row->along));
        add_even_areas(&survey->result, count, fixed_to_double(region_extent(&least, across)),
                       fixed_to_double(region_extent(&most, across)), length / 2);
        first += count;
    }
}

/* The side boxes of a row's pieces from `first` up to but not including `end`. */
static void add_sides(struct survey *survey, const struct row_tree *tree,
                      const struct tree_row *row, uint64_t first, uint64_t end)
{
    if (first == end)
        return;
    add_side_areas(survey, tree, row, first, end);
    if (!survey->tally)
        return;
    struct spare_sides sides = {
        .across = safe_extent(&row->box, axis_other(row->along)),
        .n = row->n + first * survey->problem->pieces.step,
        .count = end - first,
        .upright = row->along == AXIS_Y,
        .long_across = row->long_across,
    };
    tally_add_sides(survey->tally, &sides);
}

/* The widest box is left out, since the bound fills it with shelves and not with cells. */
static void add_find(struct survey *survey, const struct row_tree *tree,
                     const struct free_find *find)
{
    if (find->box.kind && !is_widest(survey, find->box.box_name))
        add_box(survey, &find->box.region);
    if (find->count == 0)
        return;
    uint64_t first = find->first;
    uint64_t end = first + find->count;
    uint64_t widest = box_placement(survey->widest.box_name) - find->row->placement;
    if (widest >= first && widest < end && is_widest(survey, tree_side_name(find->row, widest))) {
        add_sides(survey, tree, find->row, first, widest);
        first = widest + 1;
    }
    add_sides(survey, tree, find->row, first, end);
}

static void finish(struct survey *survey, double unit)
{
    struct survey_result *result = &survey->result;
    for (int i = 0; i < WIDTH_CLASSES; i++)
        result->areas[i] *= unit * unit;
    const struct region *box = &survey->widest.region;
    fixed widest[2] = {safe_extent(box, AXIS_X), safe_extent(box, AXIS_Y)};
    struct error unused;
    result->has_bound = survey->tally && all_boxes_compute(&result->bound, survey->tally,
                                                           survey->last, widest, &unused);
    tally_destroy(survey->tally);
    survey->tally = NULL;
    survey->complete = true;
}

void survey_work(struct survey *survey, const struct row_tree *tree, double seconds)
{
    double deadline = system_seconds() + seconds;
    struct free_find find;
    for (unsigned steps = 1; !survey->complete; steps++) {
        if (free_walk_step(&survey->walk, tree, &find))
            add_find(survey, tree, &find);
        else
            finish(survey, tree_facts(tree)->unit);
        if (steps % STEPS_BETWEEN_CLOCKS == 0 && system_seconds() >= deadline)
            return;
    }
}

uint64_t survey_step(const struct survey *survey)
{
    return survey->walk.shown;
}

double survey_progress(const struct survey *survey)
{
    return (double)survey->walk.passed / fmax(1, (double)survey->walk.shown);
}

const struct survey_result *survey_result(const struct survey *survey)
{
    return survey->complete ? &survey->result : NULL;
}
