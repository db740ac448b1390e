#include "pack/slack_pool.h"

#include "base/memory.h"
#include "number/divide.h"
#include "number/harmonic.h"

#include <stdlib.h>

/* About what the C library adds to each block. */
#define BLOCK_OVERHEAD ((size_t)16)

/* Along a row the side boxes grow across it and shrink along it. So their widths rise until they
 * are square, and then fall. The rising ones are a fan, and these are the falling ones. */
struct falling_sides {
    struct bounded across; /* of the row's own box */
    fixed corner[2];       /* of the first piece */
    uint64_t placement, count;
    bool upright;
};

enum follower { FOLLOWER_NONE, FOLLOWER_FAN, FOLLOWER_FALLING };

/* A box, and the narrower side boxes of the same row that take its place when it goes. */
struct pool_entry {
    struct box box;
    enum follower follower;
    union {
        struct waiting_box fan;       /* whose last box this is */
        struct falling_sides falling; /* whose first box this is */
    };
};

void slack_pool_init(struct slack_pool *pool, const struct problem *problem, uint64_t horizon,
                     bool positions)
{
    *pool = (struct slack_pool){0};
    free_boxes_init_empty(&pool->boxes, problem, horizon, positions);
}

void slack_pool_destroy(struct slack_pool *pool)
{
    for (size_t i = 0; i < pool->count; i++)
        free(pool->heap[i]);
    free(pool->heap);
    free_boxes_destroy(&pool->boxes);
}

static bool comes_before(struct slack_pool *pool, const struct pool_entry *a,
                         const struct pool_entry *b)
{
    enum order order = bounded_compare(&pool->boxes.arithmetic, &a->box.width, &b->box.width);
    if (order == ORDER_LESS || order == ORDER_GREATER)
        return order == ORDER_GREATER;
    return a->box.name < b->box.name;
}

/* Puts an entry at the empty place `i`, or above it. */
static void sift_up(struct slack_pool *pool, size_t i, struct pool_entry *entry)
{
    for (; i > 0 && comes_before(pool, entry, pool->heap[(i - 1) / 2]); i = (i - 1) / 2)
        pool->heap[i] = pool->heap[(i - 1) / 2];
    pool->heap[i] = entry;
}

static void push(struct slack_pool *pool, const struct pool_entry *entry)
{
    struct pool_entry *copy = memory_resize(NULL, 1, sizeof *copy);
    *copy = *entry;
    pool->heap =
        memory_reserve(pool->heap, &pool->room, pool->count + 1, sizeof(struct pool_entry *));
    sift_up(pool, pool->count++, copy);
}

/* The last entry is nearly always the narrowest, so the empty place goes all the way down first. */
static struct pool_entry *pop(struct slack_pool *pool)
{
    struct pool_entry **heap = pool->heap;
    struct pool_entry *first = heap[0];
    size_t count = --pool->count;
    size_t empty = 0;
    for (size_t child = 1; child < count; child = 2 * empty + 1) {
        if (child + 1 < count && comes_before(pool, heap[child + 1], heap[child]))
            child++;
        heap[empty] = heap[child];
        empty = child;
    }
    sift_up(pool, empty, heap[count]);
    return first;
}

void slack_pool_add(struct slack_pool *pool, struct box *box)
{
    free_boxes_add(&pool->boxes, box);
    if (pool->boxes.usable_count)
        push(pool, &(struct pool_entry){.box = *box});
    pool->boxes.usable_count = 0;
}

/* The extent across the row of the side box of piece n. */
static struct bounded left_beside(struct slack_pool *pool, const struct bounded *across, uint64_t n)
{
    struct arithmetic *arithmetic = &pool->boxes.arithmetic;
    return bounded_less(arithmetic, across, n + arithmetic->problem->pieces.oblong, 1);
}

static uint64_t piece_of(const struct slack_pool *pool, uint64_t placement)
{
    return pool->boxes.arithmetic.problem->first + placement;
}

/* Such a box is as wide as its piece is long, so it holds every later piece and need not wait. */
static void push_falling(struct slack_pool *pool, const struct falling_sides *sides)
{
    uint64_t n = piece_of(pool, sides->placement);
    struct pool_entry entry = {.follower = FOLLOWER_FALLING, .falling = *sides};
    struct box *box = &entry.box;
    *box = (struct box){
        .width = left_beside(pool, &sides->across, n),
        .length = bounded_of_piece(&pool->boxes.arithmetic, n),
        .corner = {sides->corner[AXIS_X], sides->corner[AXIS_Y]},
        .name = box_side_of(sides->placement),
        .upright = sides->upright,
    };
    box->corner[axis_across(box->upright)] += sides->across.low - box->width.low;
    free_boxes_orient(&pool->boxes, box);
    push(pool, &entry);
}

/* How many of a row's side boxes are narrower across it than along it. */
static uint32_t count_rising(struct slack_pool *pool, const struct bounded *across,
                             const struct row *row)
{
    /* Nearly every row is plainly less than two of its last pieces wide. */
    struct arithmetic *arithmetic = &pool->boxes.arithmetic;
    if (bounded_high(across) / 2 < divide_down(arithmetic->one, row->n + row->count))
        return row->count;
    uint32_t low = 0;
    uint32_t high = row->count;
    while (low < high) {
        uint32_t middle = low + (high - low) / 2;
        struct bounded left = left_beside(pool, across, row->n + middle);
        if (bounded_spans(arithmetic, &left, row->n + middle))
            high = middle;
        else
            low = middle + 1;
    }
    return low;
}

void slack_pool_add_sides(struct slack_pool *pool, struct box *box, const struct row *row,
                          fixed end)
{
    free_boxes_remember_width(&pool->boxes, box, row);
    struct row rising = *row;
    rising.count = count_rising(pool, &box->width, row);
    if (rising.count < row->count) {
        enum axis along = axis_along(box->upright);
        int bits = pool->boxes.arithmetic.problem->bits;
        end = box->corner[along] + harmonic_sum(bits, row->n, rising.count, 1).low;
        struct falling_sides falling = {
            .across = box->width,
            .corner = {box->corner[AXIS_X], box->corner[AXIS_Y]},
            .placement = row->placement + rising.count,
            .count = row->count - rising.count,
            .upright = box->upright,
        };
        falling.corner[along] = end;
        push_falling(pool, &falling);
    }
    if (rising.count)
        free_boxes_add_fan(&pool->boxes, box, &rising, end);
}

const struct box *slack_pool_widest(struct slack_pool *pool)
{
    struct pool_entry entry;
    while (free_boxes_take_due(&pool->boxes, &entry.fan, &entry.box)) {
        entry.follower = entry.fan.is_fan ? FOLLOWER_FAN : FOLLOWER_NONE;
        push(pool, &entry);
    }
    return pool->count ? &pool->heap[0]->box : NULL;
}

void slack_pool_remove_widest(struct slack_pool *pool)
{
    struct pool_entry *entry = pop(pool);
    if (entry->follower == FOLLOWER_FAN)
        free_boxes_return_fan(&pool->boxes, &entry->fan);
    if (entry->follower == FOLLOWER_FALLING && entry->falling.count > 1) {
        struct falling_sides *sides = &entry->falling;
        sides->corner[axis_along(sides->upright)] +=
            divide_down(pool->boxes.arithmetic.one, piece_of(pool, sides->placement));
        sides->placement++;
        sides->count--;
        push_falling(pool, sides);
    }
    free(entry);
}

void slack_pool_report_widest(struct slack_pool *pool, struct box *widest)
{
    slack_pool_widest(pool);
    free_boxes_widest(&pool->boxes, widest);
    for (size_t i = 0; i < pool->count; i++)
        free_boxes_consider_widest(&pool->boxes, widest, pool->heap[i]->box);
}

size_t slack_pool_heap_bytes(const struct slack_pool *pool)
{
    return pool->room * sizeof(struct pool_entry *) +
           pool->count * (sizeof(struct pool_entry) + BLOCK_OVERHEAD);
}
