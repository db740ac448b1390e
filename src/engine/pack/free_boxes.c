#include "pack/free_boxes.h"

#include "base/memory.h"
#include "number/divide.h"

#include <stdlib.h>

/* A run has the most boxes waiting when about a third of its turns are taken. */
#define TURNS_AT_PEAK 3

static uint64_t oblong(const struct free_boxes *boxes)
{
    return boxes->arithmetic.problem->pieces.oblong;
}

static inline void make_width_shorter(struct arithmetic *arithmetic, struct box *box)
{
    enum order order = bounded_compare(arithmetic, &box->width, &box->length);
    if (order == ORDER_GREATER) {
        struct bounded shorter = box->length;
        box->length = box->width;
        box->width = shorter;
        box->upright = !box->upright;
    } else if (order == ORDER_EQUAL) {
        box->upright = true;
    } else if (order == ORDER_UNDECIDED) {
        /* The safe way: trim the width to what both sides are known to reach. */
        box->width = bounded_trimmed(fixed_min(box->width.low, box->length.low));
    }
}

void free_boxes_orient(struct free_boxes *boxes, struct box *box)
{
    make_width_shorter(&boxes->arithmetic, box);
}

/* Rule 1's order: the smaller width; then the shorter length, or the longer; then the older box. */
static bool chosen_before(struct free_boxes *boxes, const struct box *a, const struct box *b)
{
    enum order order = bounded_compare(&boxes->arithmetic, &a->width, &b->width);
    if (order == ORDER_EQUAL && boxes->arithmetic.problem->ties == TIES_SHORTEST)
        order = bounded_compare(&boxes->arithmetic, &a->length, &b->length);
    else if (order == ORDER_EQUAL)
        order = bounded_compare(&boxes->arithmetic, &b->length, &a->length);
    if (order == ORDER_LESS || order == ORDER_GREATER)
        return order == ORDER_LESS;
    return a->name < b->name;
}

/* A newly usable box is nearly always the narrowest, so this nearly always just pushes. */
static void make_usable(struct free_boxes *boxes, const struct box *box)
{
    if (boxes->usable_count == boxes->usable_room)
        boxes->usable = memory_reserve(boxes->usable, &boxes->usable_room, boxes->usable_count + 1,
                                       sizeof *boxes->usable);
    size_t i = boxes->usable_count++;
    for (; i && chosen_before(boxes, &boxes->usable[i - 1], box); i--)
        boxes->usable[i] = boxes->usable[i - 1];
    boxes->usable[i] = *box;
}

/* This only serves the report, so an undecided comparison here is not the packing's. */
static void keep_wider(const struct free_boxes *boxes, struct box *widest, const struct box *box)
{
    if (bounded_high(&box->width) <= widest->width.low)
        return;
    struct arithmetic arithmetic = boxes->arithmetic;
    if (!bounded_is_positive(&arithmetic, &box->width))
        return;
    enum order order = ORDER_GREATER;
    if (widest->name != BOX_NONE)
        order = bounded_compare(&arithmetic, &box->width, &widest->width);
    if (order == ORDER_EQUAL)
        order = bounded_compare(&arithmetic, &box->length, &widest->length);
    if (order == ORDER_GREATER || (order == ORDER_EQUAL && box->name < widest->name))
        *widest = *box;
}

void free_boxes_consider_widest(const struct free_boxes *boxes, struct box *widest, struct box box)
{
    struct arithmetic arithmetic = boxes->arithmetic;
    make_width_shorter(&arithmetic, &box);
    keep_wider(boxes, widest, &box);
}

/* The first n that a box holds, or some number beyond the horizon. */
static uint64_t first_held(struct free_boxes *boxes, const struct box *box)
{
    uint64_t reach = bounded_reach(&boxes->arithmetic, &box->width, boxes->horizon + oblong(boxes));
    /* An oblong is a little narrower than it is long, so the one before may fit along the box. */
    if (oblong(boxes) && reach > 1 && reach <= boxes->horizon + 1 &&
        bounded_spans(&boxes->arithmetic, &box->length, reach - 1))
        return reach - 1;
    return reach;
}

static struct spare_box spare_box_of(const struct box *box)
{
    struct spare_box spare = {.corner = {box->corner[AXIS_X], box->corner[AXIS_Y]}};
    spare.extent[axis_across(box->upright)] = box->width.low;
    spare.extent[axis_along(box->upright)] = box->length.low;
    return spare;
}

static void sink_box(struct free_boxes *boxes, const struct box *box)
{
    struct spare_box spare = spare_box_of(box);
    boxes->sink->take_box(boxes->sink, &spare);
}

/* Files a box as usable, waiting or dropped. */
static void file_box(struct free_boxes *boxes, const struct box *box)
{
    uint64_t key = first_held(boxes, box);
    if (key <= boxes->n) {
        make_usable(boxes, box);
    } else if (key <= boxes->horizon) {
        /* A width one cut from a remembered length may well tie with another such. */
        struct bounded width = box->width;
        if (width.trail.entry >= ENTRY_X)
            ledger_remember(&boxes->arithmetic.ledger, &width.trail);
        struct waiting_box entry = {
            .width = to_waiting(&boxes->arithmetic.ledger, &width),
            .length = to_waiting(&boxes->arithmetic.ledger, &box->length),
            .key = key & WAITING_KEY_MOST,
            .upright = box->upright,
            .name = box->name,
            .corner = {box->corner[AXIS_X], box->corner[AXIS_Y]},
        };
        waiting_add(&boxes->waiting, &entry);
    } else {
        keep_wider(boxes, &boxes->widest_dropped, box);
        if (boxes->sink)
            sink_box(boxes, box);
    }
}

void free_boxes_add(struct free_boxes *boxes, struct box *box)
{
    make_width_shorter(&boxes->arithmetic, box);
    file_box(boxes, box);
}

/* The denominator of the extent of a fan's last piece, across its row or along it. */
static uint64_t fan_denominator(const struct free_boxes *boxes, const struct waiting_box *fan,
                                bool across)
{
    const struct problem *problem = boxes->arithmetic.problem;
    uint64_t n = turn_order_plain_piece(&problem->order, box_placement(fan->name));
    return pieces_denominator(&problem->pieces, n, row_dimension(fan->fan.long_across, across));
}

/* The box that an entry stands for: of a fan, the last and widest. */
static struct box box_of_entry(struct free_boxes *boxes, const struct waiting_box *entry)
{
    struct box box = {
        .width = from_waiting(&entry->width),
        .corner = {entry->corner[AXIS_X], entry->corner[AXIS_Y]},
        .name = entry->name,
        .upright = entry->upright,
    };
    if (!entry->is_fan) {
        box.length = from_waiting(&entry->length);
        return box;
    }
    fixed whole = box.width.low;
    box.width =
        bounded_less(&boxes->arithmetic, &box.width, fan_denominator(boxes, entry, true), 1);
    box.length = bounded_of_piece(&boxes->arithmetic, fan_denominator(boxes, entry, false));
    box.corner[axis_across(box.upright)] += whole - box.width.low;
    make_width_shorter(&boxes->arithmetic, &box);
    return box;
}

/* Leaves out a fan's last side box. False if that was the only one. */
static bool shorten(struct free_boxes *boxes, struct waiting_box *fan)
{
    fan->fan.count--;
    if (!fan->fan.count)
        return false;
    fan->name = box_side_of(box_placement(fan->name) - 1);
    if (boxes->positions)
        fan->corner[axis_along(fan->upright)] -=
            divide_down(boxes->arithmetic.one, fan_denominator(boxes, fan, false));
    return true;
}

static void sink_fan(struct free_boxes *boxes, const struct waiting_box *fan)
{
    const struct problem *problem = boxes->arithmetic.problem;
    uint64_t first_placement = box_placement(fan->name) + 1 - fan->fan.count;
    struct spare_sides sides = {
        .across = fan->width.low,
        .n = turn_order_plain_piece(&problem->order, first_placement),
        .count = fan->fan.count,
        .upright = fan->upright,
        .long_across = fan->fan.long_across,
        .end = {fan->corner[AXIS_X], fan->corner[AXIS_Y]},
    };
    if (boxes->positions)
        sides.end[axis_along(fan->upright)] +=
            divide_down(boxes->arithmetic.one, fan_denominator(boxes, fan, false));
    boxes->sink->take_sides(boxes->sink, &sides);
}

static void sink_row(struct free_boxes *boxes, const struct box *box, const struct row *row,
                     fixed end)
{
    struct spare_sides sides = {
        .across = box->width.low,
        .n = row->n,
        .count = row->count,
        .upright = box->upright,
        .long_across = row->long_across,
    };
    sides.end[axis_across(box->upright)] = box->corner[axis_across(box->upright)];
    sides.end[axis_along(box->upright)] = end;
    boxes->sink->take_sides(boxes->sink, &sides);
}

/* A side box is as long as any later piece, so its extent across the row alone gives its key. */
static void file_fan(struct free_boxes *boxes, struct waiting_box *fan)
{
    struct arithmetic *arithmetic = &boxes->arithmetic;
    struct bounded whole = from_waiting(&fan->width);
    struct bounded gap = bounded_less(arithmetic, &whole, fan_denominator(boxes, fan, true), 1);
    uint64_t key = bounded_reach(arithmetic, &gap, boxes->horizon + oblong(boxes)) - oblong(boxes);
    if (key <= boxes->horizon) {
        fan->key = (key > boxes->n ? key : boxes->n) & WAITING_KEY_MOST;
        waiting_add(&boxes->waiting, fan);
        return;
    }
    if (bounded_high(&gap) > boxes->widest_dropped.width.low) {
        struct box box = box_of_entry(boxes, fan);
        keep_wider(boxes, &boxes->widest_dropped, &box);
    }
    if (boxes->sink)
        sink_fan(boxes, fan);
}

/* Whether w - 1/denominator is proven too narrow both to use and to report. Most side boxes are,
 * and this finds it without a division. */
static bool is_negligible(const struct free_boxes *boxes, const struct bounded *w,
                          uint64_t denominator)
{
    fixed most = fixed_min(boxes->widest_dropped.width.low, boxes->narrowest - 1);
    ufixed product;
    return !__builtin_mul_overflow((ufixed)fixed_max(0, bounded_high(w) - most), denominator,
                                   &product) &&
           product <= boxes->arithmetic.one;
}

/* The rounding does not matter here: this only chooses what the ledger remembers. */
void free_boxes_remember_width(struct free_boxes *boxes, struct box *box, const struct row *row)
{
    const struct pieces *pieces = &boxes->arithmetic.problem->pieces;
    uint64_t n = row->n + (row->count - 1) * pieces->step;
    double last =
        (double)(int64_t)pieces_denominator(pieces, n, row_dimension(row->long_across, true));
    double width = fixed_to_double(box->width.low) / fixed_to_double((fixed)boxes->arithmetic.one);
    /* This is width - 1/last > 0.5/horizon, multiplied out. */
    if ((width * last - 1) * (double)(int64_t)boxes->horizon > 0.5 * last)
        ledger_remember(&boxes->arithmetic.ledger, &box->width.trail);
}

void free_boxes_add_fan(struct free_boxes *boxes, const struct box *box, const struct row *row,
                        fixed end)
{
    uint64_t last = row->n + (row->count - 1) * boxes->arithmetic.problem->pieces.step;
    const struct pieces *pieces = &boxes->arithmetic.problem->pieces;
    uint64_t across = pieces_denominator(pieces, last, row_dimension(row->long_across, true));
    if (is_negligible(boxes, &box->width, across)) {
        if (boxes->sink)
            sink_row(boxes, box, row, end);
        return;
    }
    struct waiting_box fan = {
        .width = to_waiting(&boxes->arithmetic.ledger, &box->width),
        .fan = {row->count, row->long_across},
        .is_fan = true,
        .upright = box->upright,
        .name = box_side_of(row->placement + row->count - 1),
    };
    if (boxes->positions) {
        fan.corner[axis_across(box->upright)] = box->corner[axis_across(box->upright)];
        fan.corner[axis_along(box->upright)] =
            end - divide_down(boxes->arithmetic.one, fan_denominator(boxes, &fan, false));
    }
    file_fan(boxes, &fan);
}

inline bool free_boxes_take_due(struct free_boxes *boxes, struct waiting_box *entry,
                                struct box *box)
{
    if (waiting_least(&boxes->waiting) > boxes->n)
        return false;
    entry->corner[AXIS_X] = entry->corner[AXIS_Y] = 0;
    waiting_take(&boxes->waiting, entry);
    *box = box_of_entry(boxes, entry);
    return true;
}

inline void free_boxes_return_fan(struct free_boxes *boxes, struct waiting_box *fan)
{
    if (shorten(boxes, fan))
        file_fan(boxes, fan);
}

void free_boxes_admit(struct free_boxes *boxes)
{
    struct waiting_box entry;
    struct box box;
    while (free_boxes_take_due(boxes, &entry, &box)) {
        make_usable(boxes, &box);
        if (entry.is_fan)
            free_boxes_return_fan(boxes, &entry);
    }
}

void free_boxes_rewind(struct free_boxes *boxes, uint64_t n)
{
    struct box *were_usable = boxes->usable;
    size_t count = boxes->usable_count;
    boxes->usable = NULL;
    boxes->usable_count = boxes->usable_room = 0;
    boxes->n = n;
    waiting_rewind(&boxes->waiting);
    for (size_t i = 0; i < count; i++)
        file_box(boxes, &were_usable[i]);
    free(were_usable);
}

size_t free_boxes_bytes(const struct free_boxes *boxes)
{
    const struct ledger *ledger = &boxes->arithmetic.ledger;
    return waiting_bytes(&boxes->waiting) + ledger->room * sizeof *ledger->entries +
           boxes->usable_room * sizeof *boxes->usable;
}

struct key_count {
    uint64_t most_key;
    size_t count;
};

static void count_key(void *context, const struct waiting_box *entry)
{
    struct key_count *keys = context;
    if (entry->key <= keys->most_key)
        keys->count++;
}

/* A shorter run would hold the same boxes at this turn, less those that it has no piece for. So
 * this run shows the peak of the one that is at its peak now. */
struct footprint free_boxes_footprint(const struct free_boxes *boxes, uint64_t turn, uint64_t turns)
{
    uint64_t shorter = TURNS_AT_PEAK * turn;
    if (shorter > turns)
        return (struct footprint){0};
    const struct waiting *waiting = &boxes->waiting;
    struct key_count keys = {
        .most_key = turn_order_plain_piece(&boxes->arithmetic.problem->order, shorter)};
    waiting_visit(waiting, count_key, &keys);
    uint64_t overhead = free_boxes_bytes(boxes) - waiting->count * waiting->entry_size;
    return (struct footprint){(double)shorter, (double)(keys.count * waiting->entry_size),
                              (double)overhead};
}

struct widest_search {
    struct free_boxes *boxes;
    struct box *widest;
};

static void consider_waiting(void *context, const struct waiting_box *entry)
{
    struct widest_search *search = context;
    struct bounded width = from_waiting(&entry->width);
    if (bounded_high(&width) <= search->widest->width.low)
        return;
    struct box box = box_of_entry(search->boxes, entry);
    keep_wider(search->boxes, search->widest, &box);
}

bool free_boxes_widest(struct free_boxes *boxes, struct box *widest)
{
    free_boxes_admit(boxes);
    *widest = boxes->widest_dropped;
    for (size_t i = 0; i < boxes->usable_count; i++)
        keep_wider(boxes, widest, &boxes->usable[i]);
    waiting_visit(&boxes->waiting, consider_waiting, &(struct widest_search){boxes, widest});
    return widest->name != BOX_NONE;
}

uint64_t free_boxes_hand_over(struct free_boxes *boxes, struct spare_box *widest)
{
    /* The next piece is the horizon, so this leaves no box waiting. */
    free_boxes_admit(boxes);
    struct box kept = {.name = BOX_NONE};
    for (size_t i = 0; i < boxes->usable_count; i++)
        keep_wider(boxes, &kept, &boxes->usable[i]);
    for (size_t i = 0; i < boxes->usable_count; i++)
        if (boxes->usable[i].name != kept.name)
            sink_box(boxes, &boxes->usable[i]);
    boxes->sink = NULL;
    *widest = spare_box_of(&kept);
    return kept.name;
}

void free_boxes_init_empty(struct free_boxes *boxes, const struct problem *problem,
                           uint64_t horizon, bool positions)
{
    *boxes = (struct free_boxes){
        .n = problem->first,
        .horizon = horizon,
        .positions = positions,
        .widest_dropped.name = BOX_NONE,
    };
    arithmetic_init(&boxes->arithmetic, problem);
    boxes->narrowest = divide_down(boxes->arithmetic.one, horizon + oblong(boxes));
    waiting_init(&boxes->waiting, positions);
}

struct box free_boxes_container(struct free_boxes *boxes)
{
    struct box container = {
        .width = bounded_of_container(&boxes->arithmetic, AXIS_X),
        .length = bounded_of_container(&boxes->arithmetic, AXIS_Y),
        .name = BOX_CONTAINER,
        .upright = true,
    };
    make_width_shorter(&boxes->arithmetic, &container);
    return container;
}

void free_boxes_init(struct free_boxes *boxes, const struct problem *problem, uint64_t horizon,
                     bool positions)
{
    free_boxes_init_empty(boxes, problem, horizon, positions);
    struct box container = free_boxes_container(boxes);
    file_box(boxes, &container);
}

void free_boxes_destroy(struct free_boxes *boxes)
{
    arithmetic_destroy(&boxes->arithmetic);
    waiting_destroy(&boxes->waiting);
    free(boxes->usable);
}
