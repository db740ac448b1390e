#include "tree/box_fit.h"

#include "tree/lineage.h"

#include <stdio.h>

/* How many pieces may have been cut off a side that is worked out exactly. The first two take well
 * under a millisecond. The last takes up to a second, and is only for a case that needs it. */
#define FAMILY_PIECES_QUICK 100
#define LIST_PIECES_QUICK 2000
#define PIECES_MOST 200000

/* A box's extents, by axis. */
struct extents {
    struct measure measures[2];
    struct side_text texts[2];
};

static void measure_extent(const struct row_tree *tree, const struct part *box, enum axis axis,
                           size_t pieces_most, struct extents *extents)
{
    const struct problem *problem = tree_facts(tree)->problem;
    struct measure *measure = &extents->measures[axis];
    struct side_text *text = &extents->texts[axis];
    struct lineage lineage;
    bool traced = lineage_trace(&lineage, tree, box->box_name, axis, pieces_most);
    if (traced && lineage.piece_count <= pieces_most) {
        lineage_value(&lineage, problem, &measure->low);
        measure_set_exact(measure, &measure->low);
    } else {
        fixed extent = region_extent(&box->region, axis);
        measure_set_between(measure, extent - TREE_ERROR_MOST, extent + TREE_ERROR_MOST,
                            problem->bits);
    }

    text->exact[0] = '\0';
    if (measure_format(text->value, measure, &problem->pieces))
        snprintf(text->exact, sizeof text->exact, "%s", text->value);
    else if (traced)
        lineage_format(text->exact, sizeof text->exact, &lineage, problem);
    lineage_destroy(&lineage);
}

/* A piece may be too large for fixed point, so none is drawn longer than the container. */
static fixed drawn_extent(const struct problem *problem, const struct real *side)
{
    const struct real *longest = &problem->container[AXIS_X];
    if (real_compare(longest, &problem->container[AXIS_Y]) == ORDER_LESS)
        longest = &problem->container[AXIS_Y];
    if (real_compare(side, longest) == ORDER_GREATER)
        side = longest;
    return real_to_fixed(side, problem->bits);
}

static struct piece_fit fit_one_way(const struct problem *problem, const struct part *box,
                                    const struct measure sides[2], bool upright, uint64_t n,
                                    bool long_across)
{
    struct piece_fit way = {.long_across = long_across, .region = box->region};
    way.fit = measure_fit(sides, &problem->pieces, n, long_across, way.shortfall);
    struct real piece[2];
    real_init(&piece[DIMENSION_WIDTH]);
    real_init(&piece[DIMENSION_LENGTH]);
    problem->pieces.functions->sides(&problem->pieces, n, piece[DIMENSION_WIDTH].rational,
                                     piece[DIMENSION_LENGTH].rational);
    for (enum axis axis = AXIS_X; axis <= AXIS_Y; axis++) {
        const struct real *side = &piece[row_dimension(long_across, axis == axis_across(upright))];
        way.region.high[axis] = way.region.low[axis] + drawn_extent(problem, side);
    }
    real_destroy(&piece[DIMENSION_WIDTH]);
    real_destroy(&piece[DIMENSION_LENGTH]);
    return way;
}

/* False if some comparison was undecided. */
static bool try_fit(const struct row_tree *tree, const struct part *box, uint64_t n,
                    size_t pieces_most, struct box_fit *fit)
{
    const struct problem *problem = tree_facts(tree)->problem;
    struct extents extents;
    for (enum axis axis = AXIS_X; axis <= AXIS_Y; axis++) {
        measure_init(&extents.measures[axis]);
        measure_extent(tree, box, axis, pieces_most, &extents);
    }
    enum order shape = measure_compare(&extents.measures[AXIS_X], &extents.measures[AXIS_Y]);
    fit->upright = shape != ORDER_GREATER;
    enum axis width = axis_across(fit->upright);
    enum axis length = axis_along(fit->upright);
    fit->sides[DIMENSION_WIDTH] = extents.texts[width];
    fit->sides[DIMENSION_LENGTH] = extents.texts[length];

    struct measure sides[2] = {extents.measures[width], extents.measures[length]};
    struct piece_fit across = fit_one_way(problem, box, sides, fit->upright, n, true);
    struct piece_fit along = fit_one_way(problem, box, sides, fit->upright, n, false);
    measure_destroy(&sides[DIMENSION_WIDTH]);
    measure_destroy(&sides[DIMENSION_LENGTH]);

    bool lies_across = problem->orient == ORIENT_ACROSS && across.fit == FIT_YES;
    fit->laid = lies_across ? across : along;
    fit->turned = lies_across ? along : across;
    if (pieces_is_square(&problem->pieces, n))
        fit->turned = fit->laid;
    return shape != ORDER_UNDECIDED && across.fit != FIT_UNDECIDED && along.fit != FIT_UNDECIDED;
}

struct box_fit box_fit_of(const struct row_tree *tree, const struct part *box, uint64_t n)
{
    bool endless = tree_facts(tree)->problem->pieces.endless;
    struct box_fit fit;
    if (!try_fit(tree, box, n, endless ? FAMILY_PIECES_QUICK : LIST_PIECES_QUICK, &fit))
        try_fit(tree, box, n, PIECES_MOST, &fit);
    return fit;
}
