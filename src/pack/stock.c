#include "pack/stock.h"

#include "base/memory.h"
#include "number/divide.h"

#include <stdlib.h>

static uint64_t oblong(const struct stock *stock)
{
    return packing_oblong(stock->measure.packing);
}

static inline struct waiting_side stored(struct stock *stock, const struct side *side)
{
    return (struct waiting_side){
        .low = side->low,
        .error = side_error(side) & ((1 << SIDE_ERROR_BITS) - 1),
        .entry = ledger_settle(&stock->measure.ledger, side->trail) & LEDGER_ENTRY_MOST,
        .denominator_bits = (uint8_t)side->denominator_bits,
    };
}

static struct side restored(const struct waiting_side *side)
{
    return (struct side){
        .low = side->low,
        .spread = ((uint64_t)side->error << SIDE_GUARD_BITS) - 1,
        .trail = {.entry = side->entry},
        .denominator_bits = side->denominator_bits,
    };
}

/* Makes `width` the shorter side. A square box counts as upright. */
static inline void turn(struct stock *stock, struct box *box)
{
    enum order order = side_compare(&stock->measure, &box->width, &box->length);
    if (order == ORDER_GREATER) {
        struct side shorter = box->length;
        box->length = box->width;
        box->width = shorter;
        box->upright = !box->upright;
    } else if (order == ORDER_EQUAL) {
        box->upright = true;
    } else if (order == ORDER_UNDECIDED) {
        /* The safe way: trim the width to what both sides are known to reach. */
        box->width = side_trimmed(fixed_min(box->width.low, box->length.low));
    }
}

/* Rule 1's order: the smaller width; then the shorter length, or the longer; then the older box. */
static bool chosen_before(struct stock *stock, const struct box *a, const struct box *b)
{
    enum order order = side_compare(&stock->measure, &a->width, &b->width);
    if (order == ORDER_EQUAL)
        order = stock->measure.packing->ties == TIES_SHORTEST
                    ? side_compare(&stock->measure, &a->length, &b->length)
                    : side_compare(&stock->measure, &b->length, &a->length);
    return order == ORDER_LESS || (order != ORDER_GREATER && a->name < b->name);
}

/* A newly usable box is nearly always the narrowest, so this nearly always just pushes. */
static void make_usable(struct stock *stock, const struct box *box)
{
    if (stock->usable_count == stock->usable_room)
        stock->usable = memory_reserve(stock->usable, &stock->usable_room, stock->usable_count + 1,
                                       sizeof *stock->usable);
    size_t i = stock->usable_count++;
    for (; i && chosen_before(stock, &stock->usable[i - 1], box); i--)
        stock->usable[i] = stock->usable[i - 1];
    stock->usable[i] = *box;
}

/* This only serves the report, so an undecided comparison here is not the packing's. */
static void keep_wider(struct stock *stock, struct box *widest, const struct box *box)
{
    if (side_high(&box->width) <= widest->width.low)
        return;
    struct measure measure = stock->measure;
    if (!side_is_positive(&measure, &box->width))
        return;
    enum order order = widest->name == UINT64_MAX
                           ? ORDER_GREATER
                           : side_compare(&measure, &box->width, &widest->width);
    if (order == ORDER_EQUAL)
        order = side_compare(&measure, &box->length, &widest->length);
    if (order == ORDER_GREATER || (order == ORDER_EQUAL && box->name < widest->name))
        *widest = *box;
}

/* The first n that a box holds, or some number beyond the horizon. */
static uint64_t first_held(struct stock *stock, const struct box *box)
{
    uint64_t reach = side_reach(&stock->measure, &box->width, stock->horizon + oblong(stock));
    if (oblong(stock) && reach > 1 && reach <= stock->horizon + 1 &&
        side_spans(&stock->measure, &box->length, reach - 1))
        return reach - 1;
    return reach;
}

static void shelve(struct stock *stock, const struct box *box)
{
    uint64_t key = first_held(stock, box);
    if (key <= stock->n) {
        make_usable(stock, box);
    } else if (key <= stock->horizon) {
        /* A width one cut from a remembered side may well tie with another such. */
        struct side width = box->width;
        if (width.trail.entry >= ENTRY_X)
            ledger_remember(&stock->measure.ledger, &width.trail);
        struct waiting_box entry = {
            .width = stored(stock, &width),
            .length = stored(stock, &box->length),
            .key = key & WAITING_KEY_MOST,
            .upright = box->upright,
            .name = box->name,
            .corner = {box->corner[AXIS_X], box->corner[AXIS_Y]},
        };
        waiting_add(&stock->waiting, &entry);
    } else {
        keep_wider(stock, &stock->widest_dropped, box);
    }
}

void stock_add(struct stock *stock, struct box *box)
{
    turn(stock, box);
    shelve(stock, box);
}

/* The denominator of the extent of a fan's last piece, across its row or along it. */
static uint64_t fan_denominator(const struct stock *stock, const struct waiting_box *fan,
                                bool across)
{
    const struct packing *packing = stock->measure.packing;
    uint64_t n = packing->first + box_placement(fan->name) * packing->step;
    return across == fan->fan.long_across ? n : n + oblong(stock);
}

/* The box that an entry stands for: of a fan, the last and widest. */
static struct box unpacked(struct stock *stock, const struct waiting_box *entry)
{
    struct box box = {
        .width = restored(&entry->width),
        .corner = {entry->corner[AXIS_X], entry->corner[AXIS_Y]},
        .name = entry->name,
        .upright = entry->upright,
    };
    if (!entry->is_fan) {
        box.length = restored(&entry->length);
        return box;
    }
    fixed whole = box.width.low;
    box.width = side_less(&stock->measure, &box.width, fan_denominator(stock, entry, true), 1);
    box.length = side_of_piece(&stock->measure, fan_denominator(stock, entry, false));
    box.corner[!box.upright] += whole - box.width.low;
    turn(stock, &box);
    return box;
}

/* Leaves out a fan's last side box. False if that was the only one. */
static bool shorten(struct stock *stock, struct waiting_box *fan)
{
    if (!--fan->fan.count)
        return false;
    fan->name = box_side_of(box_placement(fan->name) - 1);
    if (stock->positions)
        fan->corner[fan->upright] -=
            divide_down(stock->measure.one, fan_denominator(stock, fan, false));
    return true;
}

/* A side box is as long as any later piece, so its extent across the row alone gives its key. */
static void shelve_fan(struct stock *stock, struct waiting_box *fan)
{
    struct measure *measure = &stock->measure;
    struct side whole = restored(&fan->width);
    struct side gap = side_less(measure, &whole, fan_denominator(stock, fan, true), 1);
    uint64_t key = side_reach(measure, &gap, stock->horizon + oblong(stock)) - oblong(stock);
    if (key <= stock->horizon) {
        fan->key = (key > stock->n ? key : stock->n) & WAITING_KEY_MOST;
        waiting_add(&stock->waiting, fan);
    } else if (side_high(&gap) > stock->widest_dropped.width.low) {
        struct box box = unpacked(stock, fan);
        keep_wider(stock, &stock->widest_dropped, &box);
    }
}

/* Whether w - 1/denominator is proven too narrow both to use and to report. Most side boxes are,
 * and this finds it without a division. */
static bool is_negligible(const struct stock *stock, const struct side *w, uint64_t denominator)
{
    fixed most = fixed_min(stock->widest_dropped.width.low, stock->narrowest - 1);
    ufixed product;
    return !__builtin_mul_overflow((ufixed)fixed_max(0, side_high(w) - most), denominator,
                                   &product) &&
           product <= stock->measure.one;
}

void stock_add_fan(struct stock *stock, const struct box *box, const struct row *row, fixed end)
{
    uint64_t last = row->n + (row->count - 1) * stock->measure.packing->step;
    if (is_negligible(stock, &box->width, row->long_across ? last : last + oblong(stock)))
        return;
    struct waiting_box fan = {
        .width = stored(stock, &box->width),
        .fan = {row->count, row->long_across},
        .is_fan = true,
        .upright = box->upright,
        .name = box_side_of(row->placement + row->count - 1),
    };
    if (stock->positions) {
        fan.corner[!box->upright] = box->corner[!box->upright];
        fan.corner[box->upright] =
            end - divide_down(stock->measure.one, fan_denominator(stock, &fan, false));
    }
    shelve_fan(stock, &fan);
}

void stock_admit(struct stock *stock)
{
    while (waiting_least(&stock->waiting) <= stock->n) {
        struct waiting_box entry;
        entry.corner[AXIS_X] = entry.corner[AXIS_Y] = 0;
        waiting_take(&stock->waiting, &entry);
        struct box box = unpacked(stock, &entry);
        make_usable(stock, &box);
        if (entry.is_fan && shorten(stock, &entry))
            shelve_fan(stock, &entry);
    }
}

void stock_rewind(struct stock *stock, uint64_t n)
{
    struct box *boxes = stock->usable;
    size_t count = stock->usable_count;
    stock->usable = NULL;
    stock->usable_count = stock->usable_room = 0;
    stock->n = n;
    waiting_rewind(&stock->waiting);
    for (size_t i = 0; i < count; i++)
        shelve(stock, &boxes[i]);
    free(boxes);
}

struct widest_search {
    struct stock *stock;
    struct box *widest;
};

static void consider_waiting(void *context, const struct waiting_box *entry)
{
    struct widest_search *search = context;
    if (entry->width.low + entry->width.error <= search->widest->width.low)
        return;
    struct box box = unpacked(search->stock, entry);
    keep_wider(search->stock, search->widest, &box);
}

bool stock_widest(struct stock *stock, struct box *widest)
{
    stock_admit(stock);
    *widest = stock->widest_dropped;
    for (size_t i = 0; i < stock->usable_count; i++)
        keep_wider(stock, widest, &stock->usable[i]);
    waiting_visit(&stock->waiting, consider_waiting, &(struct widest_search){stock, widest});
    return widest->name != UINT64_MAX;
}

void stock_init(struct stock *stock, const struct packing *packing, uint64_t horizon,
                bool positions)
{
    *stock = (struct stock){
        .n = packing->first,
        .horizon = horizon,
        .positions = positions,
        .widest_dropped.name = UINT64_MAX,
    };
    measure_init(&stock->measure, packing);
    stock->narrowest = divide_down(stock->measure.one, horizon + oblong(stock));
    waiting_init(&stock->waiting, positions);
    struct box container = {
        .width = side_of_container(&stock->measure, AXIS_X),
        .length = side_of_container(&stock->measure, AXIS_Y),
        .name = BOX_CONTAINER,
        .upright = true,
    };
    stock_add(stock, &container);
}

void stock_destroy(struct stock *stock)
{
    measure_destroy(&stock->measure);
    waiting_destroy(&stock->waiting);
    free(stock->usable);
}
