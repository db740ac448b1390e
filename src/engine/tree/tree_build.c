/* Building the tree. */
#include "tree/storage.h"

#include "base/memory.h"
#include "number/divide.h"
#include "number/index.h"

#include <math.h>
#include <stdlib.h>

/* This leaves numbers for the rows that are still on their way when a run is stopped. */
#define ROWS_MOST INT32_MAX

#define TAGS_IN_CACHE_LINE 8

/* The parents of so many rows are fetched side by side. */
#define FETCH_ROWS 64

/* Rows wait to be linked until they are this share of all rows, or this many. */
#define BATCH_SHARE 64
#define BATCH_ROWS_MOST (1 << 19)

#define BUCKETS 4096

struct row_tree *tree_create(const struct problem *problem)
{
    struct row_tree *tree = memory_new(1, sizeof *tree);
    tree->facts = (struct tree_facts){
        .problem = problem_share(problem),
        .container.high = {real_to_fixed(&problem->container[AXIS_X], problem->bits),
                           real_to_fixed(&problem->container[AXIS_Y], problem->bits)},
        .unit = ldexp(1, -problem->bits),
        .doubt_from = UINT64_MAX,
    };
    tree->landmark_count = 1;
    /* This is worked out exactly, since the free area soon falls below the rounding of a double. */
    struct real spare;
    real_init(&spare);
    problem_spare_area(problem, &spare);
    tree->spare_area = real_to_double(&spare);
    real_destroy(&spare);
    return tree;
}

void tree_destroy(struct row_tree *tree)
{
    if (!tree)
        return;
    problem_release(tree->facts.problem);
    free(tree->nodes);
    free(tree->tags);
    free(tree->milestones);
    free(tree->landmarks);
    free(tree->measured);
    free(tree->cuts);
    free(tree->unlinked);
    free(tree->sorted);
    free(tree);
}

const struct tree_facts *tree_facts(const struct row_tree *tree)
{
    return &tree->facts;
}

size_t tree_bytes(const struct row_tree *tree)
{
    if (tree->count > ROWS_MOST)
        return SIZE_MAX;
    return tree->count * (sizeof *tree->nodes + sizeof *tree->tags) +
           tree->count / MILESTONE_ROWS * sizeof *tree->milestones +
           tree->landmark_count * sizeof *tree->landmarks +
           tree->measured_room * sizeof *tree->measured + tree->cut_room * sizeof *tree->cuts;
}

bool tree_needs_positions(const struct problem *problem)
{
    return !problem->pieces.functions->extent;
}

/* The steps are small, since a limit on the address space counts the unused room too. */
static size_t more_room(size_t room)
{
    return room + room / 16 + 4096;
}

static void link_side(struct row_tree *tree, uint32_t parent, uint32_t node, uint32_t beside)
{
    struct node *nodes = tree->nodes;
    uint32_t before = 0;
    uint32_t after = nodes[parent].side;
    while (after && nodes[after].beside < beside) {
        before = after;
        after = later_side(&nodes[after]);
    }
    nodes[node].beside = beside & INT32_MAX;
    nodes[node].next = after ? after : parent;
    nodes[node].next_is_parent = !after;
    if (before) {
        nodes[before].next = node;
        nodes[before].next_is_parent = false;
    } else {
        nodes[parent].side = node;
    }
}

/* Moves a landmark's offset past a row. The longest chains have rows of one piece, and the row
 * engine too keeps guard bits for just those. */
static void pass_row(const struct row_tree *tree, struct landmark *landmark, uint32_t node)
{
    const struct problem *problem = tree->facts.problem;
    struct tree_row row = whole_row(tree, node);
    if (row.count > 1 || row.is_bare_cut || !problem->pieces.unit_fractions) {
        landmark->offset[row.along] += tree_span(tree, &row, 0, row.count);
        return;
    }
    uint64_t denominator =
        pieces_denominator(&problem->pieces, row.n, row_dimension(row.long_across, false));
    uint64_t left;
    fixed extent = (fixed)divide((ufixed)1 << problem->bits, denominator, &left);
    uint64_t guard = landmark->guard[row.along] + (divide_step(&left, 0, denominator) >> 32);
    landmark->offset[row.along] += extent + (guard >> 32);
    landmark->guard[row.along] = (uint32_t)guard;
}

/* The landmark for a row, from the one before it in its chain, which may be 0. */
static struct landmark measure_landmark(const struct row_tree *tree, uint32_t node, uint32_t before)
{
    struct landmark landmark = {0};
    if (before)
        landmark = tree->landmarks[before];
    uint32_t behind = node;
    for (int i = 0; i < LANDMARK_ROWS; i++) {
        behind = tree->nodes[behind].previous;
        pass_row(tree, &landmark, behind);
    }
    if (!before)
        landmark.chain_start = behind;
    if (tree->measured) {
        const fixed *corner = tree->measured[tree->tags[node].placement].corner;
        const fixed *origin = tree->measured[tree->tags[landmark.chain_start].placement].corner;
        for (enum axis axis = AXIS_X; axis <= AXIS_Y; axis++)
            landmark.offset[axis] = corner[axis] - origin[axis];
    }
    landmark.node = node;
    landmark.depth++;
    return landmark;
}

static uint32_t add_landmark(struct row_tree *tree, uint32_t node, uint32_t before)
{
    if (tree->landmark_count >= tree->landmark_room) {
        tree->landmark_room = more_room(tree->landmark_room);
        tree->landmarks =
            memory_resize(tree->landmarks, tree->landmark_room, sizeof *tree->landmarks);
    }
    struct landmark *landmarks = tree->landmarks;
    uint32_t added = tree->landmark_count++;
    landmarks[added] = measure_landmark(tree, node, before);
    if (before)
        landmarks[before].next = added;
    uint32_t behind = before;
    for (uint32_t stride = 1; !(landmarks[added].depth & stride); stride *= 2) {
        landmarks[behind].skip = added;
        behind = landmarks[behind].back;
    }
    landmarks[added].back = behind;
    return added;
}

static void link_rest(struct row_tree *tree, uint32_t parent, uint32_t node)
{
    struct node *nodes = tree->nodes;
    nodes[parent].rest = node;
    nodes[node].previous = parent;
    uint32_t landmark = landmark_before(tree, parent);
    uint32_t rows_since = starts_stretch(tree, parent) ? 1 : nodes[parent].rows_since + 1U;
    if (rows_since == LANDMARK_ROWS)
        landmark = add_landmark(tree, node, landmark);
    nodes[node].landmark = landmark & (UINT32_MAX >> LANDMARK_BITS);
    nodes[node].rows_since = rows_since % LANDMARK_ROWS;
}

/* Parents lie anywhere in memory. Fetching several at once hides much of the wait. */
static void link_rows(struct row_tree *tree, const struct unlinked_row *rows, uint32_t count)
{
    uint64_t placements[FETCH_ROWS];
    for (uint32_t i = 0; i < count; i++)
        placements[i] = box_placement(rows[i].box);
    uint32_t parents[FETCH_ROWS];
    milestones_before(tree, placements, count, parents);
    for (uint32_t i = 0; i < count; i++) {
        for (uint32_t k = 0; k <= MILESTONE_ROWS && parents[i] + k < tree->count;
             k += TAGS_IN_CACHE_LINE)
            __builtin_prefetch(&tree->tags[parents[i] + k]);
    }
    for (uint32_t i = 0; i < count; i++) {
        parents[i] = node_from(tree, parents[i], placements[i]);
        /* A bare cut stands just before the row of the placement that it is named after. */
        if (rows[i].box & BOX_OF_BARE_CUT)
            parents[i]--;
        __builtin_prefetch(&tree->nodes[parents[i]]);
    }
    for (uint32_t i = 0; i < count; i++) {
        uint64_t beside = placements[i] - tree->tags[parents[i]].placement;
        if (box_is_side(rows[i].box))
            link_side(tree, parents[i], rows[i].node, (uint32_t)beside);
        else
            link_rest(tree, parents[i], rows[i].node);
    }
}

/* In a large tree, most of the wait is for the address of a parent's page. So rows are linked in
 * about the order of their parents. Those whose parents are unlinked too come last, and in their
 * own order, since a row takes its landmark from its parent. */
static void sort_by_parent(struct row_tree *tree)
{
    uint32_t starts[BUCKETS + 2] = {0};
    uint64_t linked = tree->facts.placed;
    for (size_t i = 0; i < tree->unlinked_count; i++) {
        struct unlinked_row *row = &tree->unlinked[i];
        uint64_t parent = box_placement(row->box);
        /* The root spreads a family's rows about evenly over the buckets. */
        row->bucket = BUCKETS;
        if (parent < linked)
            row->bucket = (uint32_t)((BUCKETS - 1) * sqrt((double)parent / (double)linked));
        starts[row->bucket + 1]++;
    }
    for (size_t bucket = 1; bucket <= BUCKETS; bucket++)
        starts[bucket] += starts[bucket - 1];
    tree->sorted = memory_reserve(tree->sorted, &tree->sorted_room, tree->unlinked_count,
                                  sizeof *tree->sorted);
    for (size_t i = 0; i < tree->unlinked_count; i++)
        tree->sorted[starts[tree->unlinked[i].bucket]++] = tree->unlinked[i];
}

void tree_flush(struct row_tree *tree)
{
    size_t count = tree->unlinked_count;
    bool sorts = count > BUCKETS;
    if (sorts)
        sort_by_parent(tree);
    const struct unlinked_row *rows = sorts ? tree->sorted : tree->unlinked;
    tree->facts.placed = tree->added;
    for (size_t done = 0; done < count; done += FETCH_ROWS)
        link_rows(tree, rows + done, (uint32_t)count_min(FETCH_ROWS, count - done));
    tree->unlinked_count = 0;
}

uint64_t tree_added(const struct row_tree *tree)
{
    return tree->added;
}

/* Huge pages made linking up to twice as slow, in a virtual machine. */
static void make_room(struct row_tree *tree)
{
    tree->room = more_room(tree->room);
    tree->nodes = memory_resize_plainly(tree->nodes, tree->room, sizeof *tree->nodes);
    tree->tags = memory_resize_plainly(tree->tags, tree->room, sizeof *tree->tags);
    tree->milestones = memory_resize_plainly(tree->milestones, tree->room / MILESTONE_ROWS + 1,
                                             sizeof *tree->milestones);
}

static void append(struct row_tree *tree, const struct row *row, uint64_t box, bool is_bare_cut)
{
    if (tree->count == tree->room)
        make_room(tree);
    uint32_t node = tree->count++;
    tree->nodes[node] = (struct node){0};
    tree->tags[node] = (struct tag){
        .placement = row->placement & TAG_PLACEMENT_MOST,
        /* Stripes follow each other across the direction of their rows. */
        .upright = is_bare_cut ? !row->upright : row->upright,
        .long_across = row->long_across,
        .starts_chain = box == BOX_CONTAINER || box_is_side(box),
        .is_bare_cut = is_bare_cut,
        .recut = row->recut,
        .continues = row->continues,
    };
    if (node % MILESTONE_ROWS == 0)
        tree->milestones[node / MILESTONE_ROWS] = row->placement;
    if (box == BOX_CONTAINER)
        return;
    if (tree->unlinked_count == tree->unlinked_room)
        tree->unlinked = memory_reserve(tree->unlinked, &tree->unlinked_room,
                                        tree->unlinked_count + 1, sizeof *tree->unlinked);
    tree->unlinked[tree->unlinked_count++] = (struct unlinked_row){box, node, 0};
}

static void add_measured(struct row_tree *tree, const struct row *row)
{
    uint64_t placement = row->placement;
    tree->measured =
        memory_reserve(tree->measured, &tree->measured_room, placement + 1, sizeof *tree->measured);
    double unit = tree->facts.unit;
    double area = fixed_to_double(row->across) * unit * fixed_to_double(row->along) * unit;
    if (placement > 0)
        area += tree->measured[placement - 1].area;
    tree->measured[placement] = (struct measured_piece){
        .corner = {row->corner[AXIS_X], row->corner[AXIS_Y]},
        .across = row->across,
        .along = row->along,
        .n = row->n,
        .area = area,
    };
}

/* The tree keeps the side box of a recut piece as what remains after a bare cut. A packing with
 * moves by hand has no other bare cuts. */
static uint64_t stored_name(const struct row_tree *tree, uint64_t box)
{
    if (!tree->cut_count || !tree->facts.problem->move_count || !box_is_side(box))
        return box;
    uint64_t placement = box_placement(box);
    if (bare_cut_before(tree, placement)->placement != placement)
        return box;
    return box_rest_of(placement) | BOX_OF_BARE_CUT;
}

static fixed stripe_of(const struct problem *problem, const struct row *row)
{
    if (!row->recut)
        return row->stripe;
    if (tree_needs_positions(problem))
        return row->across;
    return problem->pieces.functions->extent(&problem->pieces, problem->bits, row->n,
                                             row_dimension(row->long_across, true));
}

void tree_add(struct row_tree *tree, const struct row *row)
{
    if (tree->unlinked_count >= count_min(BATCH_ROWS_MOST, FETCH_ROWS + tree->count / BATCH_SHARE))
        tree_flush(tree);
    uint64_t box = stored_name(tree, row->box);
    if (row->stripe || row->recut) {
        append(tree, row, box, true);
        tree->cuts =
            memory_reserve(tree->cuts, &tree->cut_room, tree->cut_count + 1, sizeof *tree->cuts);
        tree->cuts[tree->cut_count++] =
            (struct bare_cut){row->placement, stripe_of(tree->facts.problem, row)};
        box = box_side_of(row->placement) | BOX_OF_BARE_CUT;
    }
    append(tree, row, box, false);

    struct tree_facts *facts = &tree->facts;
    if (tree_needs_positions(facts->problem))
        add_measured(tree, row);
    if (row->doubtful && facts->doubt_from == UINT64_MAX)
        facts->doubt_from = row->placement;
    tree->added = row->placement + row->count;
}
