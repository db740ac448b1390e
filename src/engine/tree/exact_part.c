#include "tree/exact_part.h"

#define CUTS_MOST 64

void exact_region_init(struct exact_region *region)
{
    for (enum axis axis = AXIS_X; axis <= AXIS_Y; axis++) {
        real_init(&region->low[axis]);
        real_init(&region->high[axis]);
    }
}

void exact_region_destroy(struct exact_region *region)
{
    for (enum axis axis = AXIS_X; axis <= AXIS_Y; axis++) {
        real_destroy(&region->low[axis]);
        real_destroy(&region->high[axis]);
    }
}

/* What a box's ancestry needs of each placement in it. */
struct cut {
    uint64_t n;
    enum axis along;
    bool long_across, recut;
    bool keeps_side; /* the side box is the one that is followed, and not the rest */
};

static void follow_cut(const struct pieces *pieces, struct cut cut, struct exact_region *box)
{
    struct real sides[2];
    real_init(&sides[DIMENSION_WIDTH]);
    real_init(&sides[DIMENSION_LENGTH]);
    pieces->functions->sides(pieces, cut.n, sides[DIMENSION_WIDTH].rational,
                             sides[DIMENSION_LENGTH].rational);
    const struct real *along = &sides[row_dimension(cut.long_across, false)];
    const struct real *across = &sides[row_dimension(cut.long_across, true)];
    struct real *edge = &box->low[axis_other(cut.along)];
    if (cut.keeps_side) {
        real_add(edge, edge, across);
        if (!cut.recut)
            real_add(&box->high[cut.along], &box->low[cut.along], along);
    } else {
        if (cut.recut)
            real_add(&box->high[axis_other(cut.along)], edge, across);
        real_add(&box->low[cut.along], &box->low[cut.along], along);
    }
    real_destroy(&sides[DIMENSION_WIDTH]);
    real_destroy(&sides[DIMENSION_LENGTH]);
}

bool exact_box_named(const struct row_tree *tree, uint64_t name, struct exact_region *box)
{
    const struct tree_facts *facts = tree_facts(tree);
    struct cut cuts[CUTS_MOST];
    size_t count = 0;
    while (name != BOX_CONTAINER) {
        if (count == CUTS_MOST || (name & BOX_OF_BARE_CUT))
            return false;
        struct part piece = search_placement(tree, box_placement(name), facts->placed);
        cuts[count++] = (struct cut){piece.n, piece.row.along, piece.row.long_across,
                                     piece.row.recut, box_is_side(name)};
        name = piece.box_name;
    }
    for (enum axis axis = AXIS_X; axis <= AXIS_Y; axis++)
        real_set(&box->high[axis], &facts->problem->container[axis]);
    while (count > 0)
        follow_cut(&facts->problem->pieces, cuts[--count], box);
    return true;
}
