/* Reading the tree: finding rows, and the extents of their pieces. */
#include "tree/storage.h"

#include "number/index.h"

#include <math.h>

uint64_t tree_piece(const struct row_tree *tree, uint64_t placement)
{
    if (tree->measured)
        return tree->measured[placement].n;
    return turn_order_piece(&tree->facts.problem->order, placement);
}

double tree_free_area(const struct row_tree *tree, uint64_t shown)
{
    double area = tree->spare_area;
    if (tree->facts.problem->pieces.endless)
        area += (double)problem_area_to_come(tree->facts.problem, shown);
    else if (shown)
        area -= tree->measured[shown - 1].area;
    return fmax(0, area);
}

static bool is_shown(const struct row_tree *tree, uint32_t link, uint64_t shown)
{
    return link && tree->tags[link].placement < shown;
}

static void move_to_landmark(struct tree_link *link, const struct landmark *landmark)
{
    link->node = landmark->node;
    for (enum axis axis = AXIS_X; axis <= AXIS_Y; axis++)
        link->box.low[axis] = link->origin[axis] + landmark->offset[axis];
}

static void move_to_measured(const struct row_tree *tree, struct tree_link *link, uint32_t node)
{
    link->node = node;
    for (enum axis axis = AXIS_X; axis <= AXIS_Y; axis++)
        link->box.low[axis] = tree->measured[tree->tags[node].placement].corner[axis];
}

struct tree_link tree_root(const struct row_tree *tree)
{
    return (struct tree_link){.box = tree->facts.container};
}

struct tree_row tree_open(const struct row_tree *tree, const struct tree_link *link, uint64_t shown)
{
    const struct tag *tag = &tree->tags[link->node];
    uint64_t end = link->node + 1 < tree->count ? tag[1].placement : tree->facts.placed;
    return (struct tree_row){
        .box = link->box,
        .placement = tag->placement,
        .n = tree_piece(tree, tag->placement),
        .count = tag->is_bare_cut ? 1 : count_min(end, shown) - tag->placement,
        .along = axis_along(tag->upright),
        .long_across = tag->long_across,
        .is_bare_cut = tag->is_bare_cut,
        .recut = tag->recut,
        .node = link->node,
        .origin = {link->origin[AXIS_X], link->origin[AXIS_Y]},
    };
}

/* Adds a row's offset within its chain to `corner`, and returns the chain's first row. */
static uint32_t climb_chain(const struct row_tree *tree, uint32_t node, fixed corner[2])
{
    while (!starts_stretch(tree, node)) {
        node = tree->nodes[node].previous;
        struct tree_row row = whole_row(tree, node);
        corner[row.along] += tree_span(tree, &row, 0, row.count);
    }
    if (tree->tags[node].starts_chain)
        return node;
    const struct landmark *landmark = &tree->landmarks[tree->nodes[node].landmark];
    for (enum axis axis = AXIS_X; axis <= AXIS_Y; axis++)
        corner[axis] += landmark->offset[axis];
    return landmark->chain_start;
}

/* Adds a chain's offset within its parent's box to `corner`, and returns the parent. */
static uint32_t climb_side(const struct row_tree *tree, uint32_t node, fixed corner[2])
{
    uint64_t beside = tree->nodes[node].beside;
    struct tree_row parent = whole_row(tree, chain_parent(tree, node));
    enum axis across = axis_other(parent.along);
    corner[parent.along] += tree_span(tree, &parent, 0, beside);
    corner[across] += tree_extent(tree, &parent, beside, across);
    return parent.node;
}

/* The way up adds the same terms as the way down, so the two agree to the last bit. */
struct tree_row tree_row_of(const struct row_tree *tree, uint64_t placement, uint64_t shown)
{
    struct tree_link link = tree_root(tree);
    link.node = node_of(tree, placement);
    if (tree->measured) {
        move_to_measured(tree, &link, link.node);
    } else {
        uint32_t start = climb_chain(tree, link.node, link.box.low);
        while (start)
            start = climb_chain(tree, climb_side(tree, start, link.box.low), link.box.low);
    }
    return tree_open(tree, &link, shown);
}

uint32_t tree_row_number(const struct row_tree *tree, uint64_t placement)
{
    return node_of(tree, placement);
}

uint64_t tree_row_placement(const struct row_tree *tree, uint32_t number)
{
    return tree->tags[number].placement;
}

uint64_t tree_row_start(const struct row_tree *tree, uint64_t placement)
{
    uint32_t node = node_of(tree, placement);
    while (tree->tags[node].continues)
        node--;
    return tree->tags[node].placement;
}

bool tree_rest(const struct row_tree *tree, const struct tree_row *row, uint64_t shown,
               struct tree_link *rest)
{
    uint32_t node = tree->nodes[row->node].rest;
    if (!is_shown(tree, node, shown))
        return false;
    *rest = (struct tree_link){row->box, {row->origin[AXIS_X], row->origin[AXIS_Y]}, node};
    if (tree->measured)
        move_to_measured(tree, rest, node);
    else if (tree->nodes[node].rows_since == 0)
        move_to_landmark(rest, &tree->landmarks[tree->nodes[node].landmark]);
    else
        rest->box.low[row->along] += tree_span(tree, row, 0, row->count);
    return true;
}

bool tree_chain_reaches(const struct row_tree *tree, const struct tree_link *link,
                        uint64_t placement)
{
    uint32_t node = link->node;
    for (int i = 0; i < LANDMARK_ROWS && tree->nodes[node].rest; i++)
        node = tree->nodes[node].rest;
    return tree->nodes[node].rest || node + 1 == tree->count ||
           tree->tags[node + 1].placement > placement;
}

/* `offset` is that of a point from the chain's origin. */
static bool reaches(const struct row_tree *tree, uint32_t landmark, const fixed offset[2],
                    uint64_t shown)
{
    if (!landmark)
        return false;
    const struct landmark *at = &tree->landmarks[landmark];
    return at->offset[AXIS_X] <= offset[AXIS_X] && at->offset[AXIS_Y] <= offset[AXIS_Y] &&
           is_shown(tree, at->node, shown);
}

/* Does as much of tree_seek as the landmarks allow. False if the link has none before it. */
static bool seek_landmark(const struct row_tree *tree, struct tree_link *link, const fixed point[2],
                          uint64_t shown)
{
    uint32_t from = landmark_before(tree, link->node);
    if (!from)
        return false;
    fixed offset[2] = {point[AXIS_X] - link->origin[AXIS_X], point[AXIS_Y] - link->origin[AXIS_Y]};
    uint32_t at = from;
    while (reaches(tree, tree->landmarks[at].next, offset, shown)) {
        const struct landmark *landmark = &tree->landmarks[at];
        at = reaches(tree, landmark->skip, offset, shown) ? landmark->skip : landmark->next;
    }
    if (at != from)
        move_to_landmark(link, &tree->landmarks[at]);
    return true;
}

/* Does one row of tree_seek. */
static bool seek_rest(const struct row_tree *tree, struct tree_link *link, const fixed point[2],
                      uint64_t shown)
{
    if (!is_shown(tree, tree->nodes[link->node].rest, shown))
        return false;
    struct tree_row row = tree_open(tree, link, shown);
    struct tree_link rest;
    if (!tree_rest(tree, &row, shown, &rest) || rest.box.low[AXIS_X] > point[AXIS_X] ||
        rest.box.low[AXIS_Y] > point[AXIS_Y])
        return false;
    *link = rest;
    return true;
}

bool tree_seek(const struct row_tree *tree, struct tree_link *link, const fixed point[2],
               uint64_t shown)
{
    /* A box that is wholly in view asks this, and it needs no sum. */
    if (!tree->measured && point[AXIS_X] <= link->box.low[AXIS_X] &&
        point[AXIS_Y] <= link->box.low[AXIS_Y])
        return false;
    uint32_t from = link->node;
    bool used_landmarks = false;
    do {
        if (!used_landmarks)
            used_landmarks = seek_landmark(tree, link, point, shown);
    } while (seek_rest(tree, link, point, shown));
    return link->node != from;
}

struct side_walk tree_sides(const struct row_tree *tree, const struct tree_row *row)
{
    return (struct side_walk){.next = tree->nodes[row->node].side};
}

bool tree_next_side(const struct row_tree *tree, const struct tree_row *row, uint64_t from,
                    uint64_t shown, struct side_walk *walk)
{
    while (walk->next) {
        uint32_t at = walk->next;
        const struct node *node = &tree->nodes[at];
        walk->next = later_side(node);
        if (node->beside < from || !is_shown(tree, at, shown))
            continue;
        walk->beside = node->beside;
        struct tree_link *link = &walk->link;
        fixed start = row->box.low[row->along] + tree_span(tree, row, 0, node->beside);
        link->box = tree_side_box(tree, row, node->beside, start);
        link->node = at;
        if (tree->measured)
            move_to_measured(tree, link, at);
        link->origin[AXIS_X] = link->box.low[AXIS_X];
        link->origin[AXIS_Y] = link->box.low[AXIS_Y];
        return true;
    }
    return false;
}

fixed tree_extent(const struct row_tree *tree, const struct tree_row *row, uint64_t k,
                  enum axis axis)
{
    bool across = axis != row->along;
    if (row->is_bare_cut)
        return across ? 0 : bare_cut_before(tree, row->placement)->thickness;
    if (tree->measured) {
        const struct measured_piece *piece = &tree->measured[row->placement];
        return across ? piece->across : piece->along;
    }
    const struct problem *problem = tree->facts.problem;
    const struct pieces *pieces = &problem->pieces;
    return pieces->functions->extent(pieces, problem->bits, row->n + k * pieces->step,
                                     row_dimension(row->long_across, across));
}

fixed tree_span(const struct row_tree *tree, const struct tree_row *row, uint64_t k, uint64_t count)
{
    if (count == 0)
        return 0;
    if (row->is_bare_cut || tree->measured)
        return tree_extent(tree, row, 0, row->along);
    const struct problem *problem = tree->facts.problem;
    const struct pieces *pieces = &problem->pieces;
    return pieces->functions->span(pieces, problem->bits, row->n + k * pieces->step, count,
                                   row_dimension(row->long_across, false));
}

uint64_t tree_piece_at(const struct row_tree *tree, const struct tree_row *row, fixed position,
                       fixed *start)
{
    *start = row->box.low[row->along];
    if (row->count == 1 || position <= *start)
        return 0;
    const struct pieces *pieces = &tree->facts.problem->pieces;
    double distance = fixed_to_double(position - *start) * tree->facts.unit;
    double before = pieces->functions->count_within(
        pieces, row->n, row_dimension(row->long_across, false), distance);
    uint64_t k = (uint64_t)fmax(0, fmin(before, (double)(row->count - 1)));
    *start += tree_span(tree, row, 0, k);
    for (; k + 1 < row->count; k++) {
        fixed end = *start + tree_extent(tree, row, k, row->along);
        if (end > position)
            break;
        *start = end;
    }
    return k;
}

struct region tree_side_box(const struct row_tree *tree, const struct tree_row *row, uint64_t k,
                            fixed start)
{
    enum axis across = axis_other(row->along);
    struct region box = row->box;
    box.low[across] += tree_extent(tree, row, k, across);
    box.low[row->along] = start;
    box.high[row->along] = start + tree_extent(tree, row, k, row->along);
    return box;
}
