/* Slack-Pack's pool, which gives out its widest box, and of equally wide boxes the oldest.
 *
 * Boxes that do not hold the present piece wait as the row engine's do. The others are in a heap.
 * A row's side boxes stay one entry there too, under the widest of them, since a roomy container
 * leaves far more of them than are used. */
#pragma once

#include "pack/free_boxes.h"

struct pool_entry;

struct slack_pool {
    struct free_boxes boxes; /* its `n` is the next piece; it has no usable box between calls */
    struct pool_entry **heap;
    size_t count, room;
};

void slack_pool_init(struct slack_pool *pool, const struct problem *problem, uint64_t horizon,
                     bool positions);
void slack_pool_destroy(struct slack_pool *pool);

/* As free_boxes_add. */
void slack_pool_add(struct slack_pool *pool, struct box *box);

/* Adds the side boxes of a row that starts at the corner of `box`, and ends at `end` along it. */
void slack_pool_add_sides(struct slack_pool *pool, struct box *box, const struct row *row,
                          fixed end);

/* The widest box that holds the next piece, or NULL. It lasts until the pool changes. */
const struct box *slack_pool_widest(struct slack_pool *pool);

/* Removes the box that slack_pool_widest has just given. */
void slack_pool_remove_widest(struct slack_pool *pool);

/* For the report: as free_boxes_widest, of every box that was added and not removed. */
void slack_pool_report_widest(struct slack_pool *pool, struct box *widest);

/* The memory that the heap holds. That of `boxes` comes on top. */
size_t slack_pool_heap_bytes(const struct slack_pool *pool);
