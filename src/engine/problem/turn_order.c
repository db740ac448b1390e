#include "problem/turn_order.h"

#include "base/memory.h"

#include <inttypes.h>
#include <stdlib.h>

void turn_order_of_list(struct turn_order *order, const struct piece_list *list, uint64_t count,
                        bool decreasing)
{
    *order = (struct turn_order){
        .first = 1,
        .step = 1,
        .piece_table = memory_new(count, sizeof *order->piece_table),
        .turn_table = memory_new(count, sizeof *order->turn_table),
        .table_size = count,
    };
    for (uint32_t turn = 0; turn < count; turn++)
        order->piece_table[turn] = turn + 1;
    if (decreasing)
        piece_list_sort(list, order->piece_table, count);
    for (uint32_t turn = 0; turn < count; turn++)
        order->turn_table[order->piece_table[turn] - 1] = turn;
}

void turn_order_destroy(struct turn_order *order)
{
    free(order->moved);
    free(order->piece_table);
    free(order->turn_table);
}

static void forget_moved(struct turn_order *order, uint64_t turn)
{
    size_t kept = 0;
    for (size_t i = 0; i < order->moved_count; i++)
        if (order->moved[i].turn != turn)
            order->moved[kept++] = order->moved[i];
    order->moved_count = kept;
}

static void insert_moved(struct turn_order *order, struct moved_turn moved)
{
    size_t at = order->moved_count++;
    order->moved = memory_resize(order->moved, order->moved_count, sizeof moved);
    for (; at > 0 && order->moved[at - 1].turn > moved.turn; at--)
        order->moved[at] = order->moved[at - 1];
    order->moved[at] = moved;
}

static void give_turn(struct turn_order *order, uint64_t turn, uint64_t n)
{
    if (order->piece_table) {
        order->piece_table[turn] = (uint32_t)n;
        order->turn_table[n - 1] = (uint32_t)turn;
        return;
    }
    forget_moved(order, turn);
    if (n != turn_order_plain_piece(order, turn))
        insert_moved(order, (struct moved_turn){turn, n});
}

bool turn_order_swap(struct turn_order *order, struct swap swap, struct error *error)
{
    uint64_t turn_a;
    uint64_t turn_b;
    bool has_a = turn_order_turn(order, swap.a, &turn_a);
    if (!has_a || !turn_order_turn(order, swap.b, &turn_b))
        return error_usage(error, "--swap %" PRIu64 ",%" PRIu64 ": there is no piece %" PRIu64,
                           swap.a, swap.b, has_a ? swap.b : swap.a);
    give_turn(order, turn_a, swap.b);
    give_turn(order, turn_b, swap.a);
    return true;
}

uint64_t turn_order_piece(const struct turn_order *order, uint64_t turn)
{
    if (order->piece_table)
        return order->piece_table[turn];
    for (size_t i = 0; i < order->moved_count && order->moved[i].turn <= turn; i++)
        if (order->moved[i].turn == turn)
            return order->moved[i].n;
    return turn_order_plain_piece(order, turn);
}

bool turn_order_turn(const struct turn_order *order, uint64_t n, uint64_t *turn)
{
    if (n < order->first || (n - order->first) % order->step != 0)
        return false;
    if (order->turn_table) {
        if (n > order->table_size)
            return false;
        *turn = order->turn_table[n - 1];
        return true;
    }
    *turn = (n - order->first) / order->step;
    for (size_t i = 0; i < order->moved_count; i++)
        if (order->moved[i].n == n)
            *turn = order->moved[i].turn;
    return true;
}

uint64_t turn_order_through(const struct turn_order *order, uint64_t n)
{
    if (n < order->first)
        return 0;
    /* One pass is enough: a raise takes in every turn before it, and the later ones follow. */
    uint64_t turns = (n - order->first) / order->step + 1;
    for (size_t i = 0; i < order->moved_count; i++) {
        struct moved_turn moved = order->moved[i];
        if (moved.turn >= turns && moved.n < turn_order_plain_piece(order, turns))
            turns = moved.turn + 1;
    }
    return turns;
}

uint64_t turn_order_highest(const struct turn_order *order, uint64_t turns)
{
    uint64_t highest = turn_order_plain_piece(order, turns - 1);
    for (size_t i = 0; i < order->moved_count && order->moved[i].turn < turns; i++)
        if (order->moved[i].n > highest)
            highest = order->moved[i].n;
    return highest;
}

uint64_t turn_order_next_moved(const struct turn_order *order, uint64_t turn)
{
    for (size_t i = 0; i < order->moved_count; i++)
        if (order->moved[i].turn >= turn)
            return order->moved[i].turn;
    return UINT64_MAX;
}
