/* How the tree of rows is stored. It is for tree_build.c, tree_walk.c and lineage.c.
 *
 * A family's row takes 24 bytes, since it keeps no position. A reader works that out on the way
 * down, by adding up the pieces that it passes. Landmarks spare it most of a long chain. */
#pragma once

#include "tree/row_tree.h"

/* A chain has a landmark after every so many rows. */
#define LANDMARK_BITS 4
#define LANDMARK_ROWS (1 << LANDMARK_BITS)

/* One for each row, in placing order. Links are positions in that order. 0 is the row in the
 * container, and as a link down the tree it means none. */
struct node {
    uint32_t rest; /* the row in this row's rest */
    uint32_t side; /* the first of the rows in its side boxes, in order along the row */
    union {
        /* For the start of a chain. */
        struct {
            uint32_t next;        /* the row in a later side box of its parent, or the parent */
            uint32_t beside : 31; /* which of the parent's pieces it is beside */
            uint32_t next_is_parent : 1;
        };
        /* For any other row. */
        struct {
            uint32_t previous;
            uint32_t landmark : 32 - LANDMARK_BITS; /* the latest up to this row, or 0 */
            uint32_t rows_since : LANDMARK_BITS;    /* that landmark, or the chain's start */
        };
    };
};

/* A row whose place in its chain is kept. Links are positions among all landmarks, from 1. */
struct landmark {
    fixed offset[2];   /* of its box's lower left corner, from that of the chain's first box */
    uint32_t guard[2]; /* 32 more bits of the offset, so that roundings do not add up */
    uint32_t node, chain_start;
    uint32_t depth; /* it is its chain's first landmark, second, ... */
    uint32_t next;  /* the one at depth + 1 */
    uint32_t skip;  /* the one at depth + lowbit(depth) */
    uint32_t back;  /* the one at depth - lowbit(depth), which is needed to set `skip` */
};

#define TAG_PLACEMENT_MOST ((UINT64_C(1) << 48) - 1)

/* The rest of a node, kept apart so that a search by placement reads little memory. */
struct tag {
    uint64_t placement : 48, upright : 1, long_across : 1, starts_chain : 1, is_bare_cut : 1,
        recut : 1, continues : 1;
};

/* A piece that follows no formula, by placement. It keeps its corner, since its extents are rounded
 * and its boxes can nest a million deep. */
struct measured_piece {
    fixed corner[2];
    fixed across, along;
    uint64_t n;
    double area; /* of all pieces up to this one */
};

struct bare_cut {
    uint64_t placement; /* that follows it */
    fixed thickness;
};

/* A search by placement goes first through the placement of every so many rows. */
#define MILESTONE_ROWS 32

/* A row that has yet to be linked to its parent. */
struct unlinked_row {
    uint64_t box; /* the name of the box that it lies in */
    uint32_t node;
    uint32_t bucket; /* rows are linked in the order of these */
};

struct row_tree {
    struct tree_facts facts;
    double spare_area; /* the container's area, less that of all of a family's pieces */
    struct node *nodes;
    struct tag *tags;
    uint64_t *milestones;
    uint32_t count;
    size_t room;
    struct landmark *landmarks;
    uint32_t landmark_count; /* with the unused one at 0 */
    size_t landmark_room;

    struct measured_piece *measured; /* NULL if the pieces have a formula */
    size_t measured_room;
    struct bare_cut *cuts;
    size_t cut_count, cut_room;

    struct unlinked_row *unlinked, *sorted;
    size_t unlinked_count, unlinked_room, sorted_room;
    uint64_t added; /* placements, with those of the unlinked rows */
};

/* The latest landmark of a row's chain, up to the row itself; 0 if there is none. */
static inline uint32_t landmark_before(const struct row_tree *tree, uint32_t node)
{
    return tree->tags[node].starts_chain ? 0 : tree->nodes[node].landmark;
}

/* Whether a row is a landmark or the start of a chain. */
static inline bool starts_stretch(const struct row_tree *tree, uint32_t node)
{
    return tree->tags[node].starts_chain || tree->nodes[node].rows_since == 0;
}

/* The row in the next side box that has one, after the box that this chain starts in; or 0. */
static inline uint32_t later_side(const struct node *node)
{
    return node->next_is_parent ? 0 : node->next;
}

/* The row in one of whose side boxes a chain starts. */
static inline uint32_t chain_parent(const struct row_tree *tree, uint32_t start)
{
    while (!tree->nodes[start].next_is_parent)
        start = tree->nodes[start].next;
    return tree->nodes[start].next;
}

/* The latest bare cut up to the one before a placement. There must be some bare cut. */
static inline const struct bare_cut *bare_cut_before(const struct row_tree *tree,
                                                     uint64_t placement)
{
    size_t low = 0;
    for (size_t size = tree->cut_count; size > 1; size -= size / 2)
        if (tree->cuts[low + size / 2].placement <= placement)
            low += size / 2;
    return &tree->cuts[low];
}

/* A row with all its pieces, but without its box. */
static inline struct tree_row whole_row(const struct row_tree *tree, uint32_t node)
{
    return tree_open(tree, &(struct tree_link){.node = node}, UINT64_MAX);
}

/* For each placement, the first row of the group between milestones that holds it. The searches go
 * side by side, so that they wait for memory at the same time. */
static inline void milestones_before(const struct row_tree *tree, const uint64_t placements[],
                                     uint32_t count, uint32_t rows[])
{
    for (uint32_t i = 0; i < count; i++)
        rows[i] = 0;
    for (uint32_t size = (tree->count - 1) / MILESTONE_ROWS + 1; size > 1; size -= size / 2) {
        for (uint32_t i = 0; i < count; i++) {
            uint32_t middle = rows[i] + size / 2;
            rows[i] = tree->milestones[middle] <= placements[i] ? middle : rows[i];
        }
    }
    for (uint32_t i = 0; i < count; i++)
        rows[i] *= MILESTONE_ROWS;
}

/* The row that holds a placement. Counting is quicker here than a branch for each row. */
static inline uint32_t node_from(const struct row_tree *tree, uint32_t milestone,
                                 uint64_t placement)
{
    uint32_t node = milestone;
    for (uint32_t i = milestone + 1; i < milestone + MILESTONE_ROWS && i < tree->count; i++)
        node += tree->tags[i].placement <= placement ? 1 : 0;
    return node;
}

static inline uint32_t node_of(const struct row_tree *tree, uint64_t placement)
{
    uint32_t milestone;
    milestones_before(tree, &placement, 1, &milestone);
    return node_from(tree, milestone, placement);
}
