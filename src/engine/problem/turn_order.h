/* The order in which the pieces are placed. Turns are counted from 0.
 *
 * Turn t places piece first + t * step, unless a swap has moved another piece there. A list is
 * sorted as well, so its order is a table. */
#pragma once

#include "problem/pieces.h"

/* A turn that swaps gave to another piece. */
struct moved_turn {
    uint64_t turn, n;
};

struct turn_order {
    uint64_t first, step;
    struct moved_turn *moved; /* in order of turn; always empty beside a table */
    size_t moved_count;
    uint32_t *piece_table; /* by turn */
    uint32_t *turn_table;  /* by n - 1 */
    uint64_t table_size;
};

/* Start an endless order as {.first, .step}. This starts that of a list's first `count` pieces. */
void turn_order_of_list(struct turn_order *order, const struct piece_list *list, uint64_t count,
                        bool decreasing);
void turn_order_destroy(struct turn_order *order);

/* Fails if either piece has no turn. */
bool turn_order_swap(struct turn_order *order, struct swap swap, struct error *error);

/* The piece that a turn would place if nothing were swapped or sorted. */
static inline uint64_t turn_order_plain_piece(const struct turn_order *order, uint64_t turn)
{
    return order->first + turn * order->step;
}

/* The piece of a turn, and the reverse, which is false if there is no piece n. */
uint64_t turn_order_piece(const struct turn_order *order, uint64_t turn);
bool turn_order_turn(const struct turn_order *order, uint64_t n, uint64_t *turn);

/* The turns that it takes to place every piece up to n; in a table, to place n pieces. */
uint64_t turn_order_through(const struct turn_order *order, uint64_t n);

/* The highest n among the first `turns` turns of an endless order; `turns` is at least 1. */
uint64_t turn_order_highest(const struct turn_order *order, uint64_t turns);

/* The first moved turn from `turn` on, or UINT64_MAX. */
uint64_t turn_order_next_moved(const struct turn_order *order, uint64_t turn);
