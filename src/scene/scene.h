/* Every row placed so far, as a tree that is also a spatial index.
 *
 * A row lies in a box that an earlier row left: one of its side boxes, or its rest. Following rests
 * gives a *chain*, whose boxes all share their upper right corner, so a row stores only its lower
 * left one. Rows are only ever added. To see the packing at an earlier step, a reader passes
 * `shown`, the number of placements to count, and ignores the others. */
#pragma once

#include "pack/packing.h"
#include "pack/row.h"

struct region {
    fixed low[2], high[2];
};

/* Aligned less strictly, which saves an eighth of a node. */
typedef fixed tight_fixed __attribute__((aligned(8)));

/* Links are positions in `nodes`. 0 is the row in the container, and as a link means none. */
struct node {
    tight_fixed corner[2];
    uint32_t rest;      /* the row in this row's rest */
    uint32_t side;      /* the first of the rows in its side boxes, in order along the row */
    uint32_t skip;      /* at depth d of a chain, the row at depth d + lowbit(d) */
    uint32_t back;      /* and the row at depth d - lowbit(d), which is needed to set `skip` */
    uint32_t next_side; /* for the start of a chain: the row in a later side box of its parent */
    union {
        uint32_t beside; /* for the start of a chain: which of the parent's pieces it is beside */
        uint32_t depth;  /* for any other row; a chain starts at depth 1 */
    };
};

/* The rest of a node, kept apart so that a search by placement reads little memory. */
struct tag {
    uint64_t placement : 48, upright : 1, long_across : 1, starts_chain : 1;
};

/* A list's pieces follow no formula. */
struct listed {
    fixed across, along;
    uint64_t n;
    double area; /* of all pieces up to this one */
};

struct scene {
    const struct packing *packing;
    struct region container;
    double unit;  /* the length of an ulp */
    double slack; /* the container's area, less that of a family's whole tail */
    uint64_t placed;
    struct node *nodes;
    struct tag *tags;
    struct listed *listed;
    uint64_t *milestones; /* the placement of every so many rows, to search by */
    uint32_t count;
    size_t node_room, tag_room, listed_room, milestone_room;
};

/* A row as a reader sees it. */
struct scene_row {
    uint32_t index;
    struct region box;
    enum axis along;
    bool long_across;
    uint64_t placement, n;
    uint64_t count; /* of its pieces that are shown */
};

/* The packing must outlive the scene. */
void scene_init(struct scene *scene, const struct packing *packing);
void scene_destroy(struct scene *scene);

#define SCENE_BATCH_MOST 64

/* Rows come in placing order, with positions. It is quickest with full batches. */
void scene_add(struct scene *scene, const struct row *rows, size_t count);

/* The row that holds a placement below `placed`. */
uint32_t scene_row_of(const struct scene *scene, uint64_t placement);

/* The piece of a placement below `placed`; for a family, of any. */
uint64_t scene_piece(const struct scene *scene, uint64_t placement);

static inline bool scene_shows(const struct scene *scene, uint32_t link, uint64_t shown)
{
    return link && scene->tags[link].placement < shown;
}

/* `high` is the upper right corner of the row's box. */
struct scene_row scene_open(const struct scene *scene, uint32_t index, const fixed high[2],
                            uint64_t shown);

/* The last shown row of a chain, from `index` on, whose box still reaches down and left to `point`.
 */
uint32_t scene_seek(const struct scene *scene, uint32_t index, const fixed point[2],
                    uint64_t shown);

/* The extent of a row's piece k on an axis. */
fixed scene_extent(const struct scene *scene, const struct scene_row *row, uint64_t k,
                   enum axis axis);

/* The extent along the row of `count` pieces from piece k on. */
fixed scene_span(const struct scene *scene, const struct scene_row *row, uint64_t k,
                 uint64_t count);

/* The piece at a position along the row, or the nearest; `start` gets where it begins. */
uint64_t scene_piece_at(const struct scene *scene, const struct scene_row *row, fixed position,
                        fixed *start);

/* The side box of piece k, which begins at `start` along the row. */
struct region scene_side_box(const struct scene *scene, const struct scene_row *row, uint64_t k,
                             fixed start);

/* The area that the first `shown` placements leave free. */
double scene_free_area(const struct scene *scene, uint64_t shown);

static inline fixed region_extent(const struct region *region, enum axis axis)
{
    return region->high[axis] - region->low[axis];
}

static inline fixed region_middle(const struct region *region, enum axis axis)
{
    return region->low[axis] + region_extent(region, axis) / 2;
}

static inline fixed region_width(const struct region *region)
{
    return fixed_min(region_extent(region, AXIS_X), region_extent(region, AXIS_Y));
}

static inline fixed region_length(const struct region *region)
{
    return fixed_max(region_extent(region, AXIS_X), region_extent(region, AXIS_Y));
}

static inline bool region_meets(const struct region *a, const struct region *b)
{
    return a->low[AXIS_X] < b->high[AXIS_X] && b->low[AXIS_X] < a->high[AXIS_X] &&
           a->low[AXIS_Y] < b->high[AXIS_Y] && b->low[AXIS_Y] < a->high[AXIS_Y];
}
