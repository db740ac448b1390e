#include "pack/engine_wire.h"

#include "base/memory.h"
#include "pack/engine_state.h"

#define SIDE_MOST ((fixed)1 << 126)
#define SPREAD_MOST (UINT64_C(1) << 62)

/* Entries 1 and 2 are the container's sides. Entry 3 is scratch, and no side refers to it. */
#define LEDGER_CONTAINER 2
#define LEDGER_START 4

enum { FLAG_UPRIGHT = 1, FLAG_FAN = 2, FLAG_LONG_ACROSS = 4 };

struct transfer {
    struct wire *wire;
    struct engine *engine;
    fixed narrowest; /* no box that holds a piece of this run is narrower */
};

static bool is_entry(uint32_t entry, uint32_t count)
{
    return entry <= LEDGER_CONTAINER || (entry >= LEDGER_START && entry < count);
}

static void transfer_ledger(struct transfer *transfer)
{
    struct wire *wire = transfer->wire;
    struct stock *stock = &transfer->engine->stock;
    uint32_t count = (uint32_t)wire_number(wire, stock->measure.ledger_count, 4);
    if (!wire_require(wire, count >= LEDGER_START && count <= LEDGER_MOST))
        return;
    stock->measure.ledger_count = count;
    for (uint32_t i = LEDGER_START; i < count; i++) {
        struct ledger_entry *entry = &stock->measure.ledger[i];
        entry->first = wire_number(wire, entry->first, 8);
        entry->count = (uint32_t)wire_number(wire, entry->count, 4);
        entry->from = (uint16_t)wire_number(wire, entry->from, 2);
        if (!wire_require(wire, entry->first > 0 && entry->first <= stock->horizon + 1 &&
                                    is_entry(entry->from, i)))
            return;
    }
}

static fixed transfer_low(struct wire *wire, fixed low)
{
    ufixed bottom = wire_number(wire, (uint64_t)low, 8);
    ufixed top = wire_number(wire, (uint64_t)((ufixed)low >> 64), 8);
    low = (fixed)(top << 64 | bottom);
    return wire_require(wire, low > -(fixed)UINT32_MAX && low < SIDE_MOST) ? low : 0;
}

static uint16_t transfer_entry(struct transfer *transfer, uint16_t entry)
{
    entry = (uint16_t)wire_number(transfer->wire, entry, 2);
    uint32_t count = transfer->engine->stock.measure.ledger_count;
    wire_require(transfer->wire, is_entry(entry, count));
    return entry;
}

static void transfer_side(struct transfer *transfer, struct side *side)
{
    struct wire *wire = transfer->wire;
    side->low = transfer_low(wire, side->low);
    side->spread = wire_number(wire, side->spread, 8);
    side->guard = (uint32_t)wire_number(wire, side->guard, 4);
    side->entry = transfer_entry(transfer, side->entry);
    side->denominator_bits = (uint16_t)wire_number(wire, side->denominator_bits, 1);
    wire_require(wire, side->spread < SPREAD_MOST);
}

static void transfer_box(struct transfer *transfer, struct box *box)
{
    transfer_side(transfer, &box->width);
    transfer_side(transfer, &box->length);
    box->name = wire_number(transfer->wire, box->name, 8);
    box->upright = wire_number(transfer->wire, box->upright, 1);
}

static bool is_made(const struct transfer *transfer, uint64_t name)
{
    return name == BOX_CONTAINER || box_placement(name) < transfer->engine->turn;
}

/* The array grows only as boxes arrive, so a false count cannot claim memory. */
static void transfer_usable(struct transfer *transfer)
{
    struct wire *wire = transfer->wire;
    struct stock *stock = &transfer->engine->stock;
    uint64_t count = wire_number(wire, stock->usable_count, 8);
    for (size_t i = 0; i < count && !wire->broken; i++) {
        if (wire->reading) {
            stock->usable =
                memory_reserve(stock->usable, &stock->usable_room, i + 1, sizeof *stock->usable);
            stock->usable[stock->usable_count++] = (struct box){0};
        }
        struct box *box = &stock->usable[i];
        transfer_box(transfer, box);
        wire_require(wire, is_made(transfer, box->name) && box->width.low >= transfer->narrowest &&
                               box->length.low >= transfer->narrowest);
    }
}

static struct waiting_side transfer_waiting_side(struct transfer *transfer,
                                                 struct waiting_side side)
{
    struct wire *wire = transfer->wire;
    side.low = transfer_low(wire, side.low);
    side.error = (uint32_t)wire_number(wire, side.error, 4);
    side.entry = transfer_entry(transfer, side.entry);
    side.denominator_bits = (uint16_t)wire_number(wire, side.denominator_bits, 1);
    wire_require(wire, side.low >= transfer->narrowest && side.error > 0 &&
                           side.error <= SPREAD_MOST >> SIDE_GUARD_BITS);
    return side;
}

static bool is_sound_fan(const struct transfer *transfer, const struct waiting_box *box)
{
    const struct packing *packing = transfer->engine->packing;
    uint64_t placement = box_placement(box->name);
    if (!box_is_side(box->name) || !is_made(transfer, box->name) || box->fan.count == 0 ||
        box->fan.count > placement + 1)
        return false;
    uint64_t across = packing->first + placement * packing->step +
                      (box->fan.long_across ? 0 : packing_oblong(packing));
    fixed gap = box->width.low - (fixed)(transfer->engine->stock.measure.one / across);
    return gap >= transfer->narrowest;
}

static void transfer_waiting_box(struct transfer *transfer, struct waiting_box *box)
{
    struct wire *wire = transfer->wire;
    uint64_t flags = (box->upright ? FLAG_UPRIGHT : 0) | (box->is_fan ? FLAG_FAN : 0) |
                     (box->is_fan && box->fan.long_across ? FLAG_LONG_ACROSS : 0);
    flags = wire_number(wire, flags, 1);
    box->upright = (flags & FLAG_UPRIGHT) != 0;
    box->is_fan = (flags & FLAG_FAN) != 0;
    box->key = wire_number(wire, box->key, 6) & WAITING_KEY_MOST;
    box->name = wire_number(wire, box->name, 8);
    box->width = transfer_waiting_side(transfer, box->width);
    if (box->is_fan) {
        box->fan.count = (uint32_t)wire_number(wire, box->fan.count, 4);
        box->fan.long_across = (flags & FLAG_LONG_ACROSS) != 0;
    } else {
        box->length = transfer_waiting_side(transfer, box->length);
    }
}

static void write_waiting_box(void *context, const struct waiting_box *box)
{
    struct waiting_box copy = *box;
    transfer_waiting_box(context, &copy);
}

static void transfer_waiting(struct transfer *transfer)
{
    struct stock *stock = &transfer->engine->stock;
    uint64_t count = wire_number(transfer->wire, stock->waiting.count, 8);
    if (!transfer->wire->reading) {
        waiting_visit(&stock->waiting, write_waiting_box, transfer);
        return;
    }
    for (; count > 0; count--) {
        struct waiting_box box = {0};
        transfer_waiting_box(transfer, &box);
        bool sound = box.is_fan ? is_sound_fan(transfer, &box) : is_made(transfer, box.name);
        if (!wire_require(transfer->wire, sound && box.key <= stock->horizon))
            return;
        waiting_add(&stock->waiting, &box);
    }
}

/* Takes the container out of a new engine, and works out what follows from its turn. */
static void prepare(struct engine *engine)
{
    const struct packing *packing = engine->packing;
    while (engine->next_moved < packing->moved_count &&
           packing->moved[engine->next_moved].turn < engine->turn)
        engine->next_moved++;
    engine->stock.n = packing->first + engine->turn * packing->step;
    engine->stock.usable_count = 0;
    waiting_destroy(&engine->stock.waiting);
    waiting_init(&engine->stock.waiting, false);
}

void engine_transfer(struct engine *engine, struct wire *wire)
{
    struct stock *stock = &engine->stock;
    struct transfer transfer = {
        .wire = wire,
        .engine = engine,
        .narrowest = (fixed)(stock->measure.one / (stock->horizon + 1) / 2),
    };
    engine->turn = wire_number(wire, engine->turn, 8);
    engine->stuck = wire_number(wire, engine->stuck, 1);
    stock->measure.undecided = wire_number(wire, stock->measure.undecided, 8);
    if (!wire_require(wire, engine->turn <= engine->turns - engine->stuck))
        return;
    if (wire->reading)
        prepare(engine);
    transfer_ledger(&transfer);
    transfer_box(&transfer, &stock->widest_dropped);
    transfer_usable(&transfer);
    transfer_waiting(&transfer);
}
