#include "pack/engine_wire.h"

#include "base/memory.h"
#include "pack/engine_state.h"

#define SIDE_MOST ((fixed)1 << 126)
#define ERROR_MOST ((UINT64_C(1) << SIDE_ERROR_BITS) - 1)

enum { FLAG_UPRIGHT = 1, FLAG_FAN = 2, FLAG_LONG_ACROSS = 4 };

struct transfer {
    struct wire *wire;
    struct engine *engine;
    fixed narrowest; /* no box that holds a piece of this run is narrower */
};

/* Here and below, an array grows only as its items arrive, so a false count cannot claim memory. */
static void transfer_ledger(struct wire *wire, struct ledger *ledger)
{
    uint64_t count = wire_number(wire, ledger->count, 4);
    wire_require(wire, count >= ENTRY_FIRST_FREE && count <= LEDGER_ENTRY_MOST + 1);
    for (size_t i = ENTRY_FIRST_FREE; i < count && !wire->broken; i++) {
        if (wire->reading)
            ledger_add(ledger, (struct ledger_entry){0});
        struct ledger_entry *entry = &ledger->entries[i];
        entry->first = wire_number(wire, entry->first, 6);
        entry->count = (uint32_t)wire_number(wire, entry->count, 4);
        entry->from = (uint32_t)wire_number(wire, entry->from, 4);
        wire_require(wire, entry->from == ENTRY_UNKNOWN ||
                               (entry->from < i && entry->first > 0 && entry->count > 0));
    }
}

static fixed transfer_low(struct wire *wire, fixed low)
{
    ufixed bottom = wire_number(wire, (uint64_t)low, 8);
    ufixed top = wire_number(wire, (uint64_t)((ufixed)low >> 64), 8);
    low = (fixed)(top << 64 | bottom);
    return wire_require(wire, low > -(fixed)UINT32_MAX && low < SIDE_MOST) ? low : 0;
}

static uint32_t transfer_entry(struct transfer *transfer, uint32_t entry)
{
    entry = (uint32_t)wire_number(transfer->wire, entry, 4);
    wire_require(transfer->wire, entry < transfer->engine->stock.measure.ledger.count);
    return entry;
}

static void transfer_side(struct transfer *transfer, struct side *side)
{
    struct wire *wire = transfer->wire;
    side->low = transfer_low(wire, side->low);
    side->spread = wire_number(wire, side->spread, 8);
    side->guard = (uint32_t)wire_number(wire, side->guard, 4);
    side->denominator_bits = (uint32_t)wire_number(wire, side->denominator_bits, 1);
    side->trail.entry = transfer_entry(transfer, side->trail.entry);
    side->trail.pending = wire_number(wire, side->trail.pending, 6);
    wire_require(wire, side->spread <= INT64_MAX && side_error(side) <= ERROR_MOST);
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
    uint64_t error = wire_number(wire, side.error, 4);
    side.error = error & ERROR_MOST;
    side.denominator_bits = (uint8_t)wire_number(wire, side.denominator_bits, 1);
    side.entry = transfer_entry(transfer, side.entry) & LEDGER_ENTRY_MOST;
    wire_require(wire, side.low >= transfer->narrowest && error > 0 && error <= ERROR_MOST);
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
    engine->stock.measure.ledger.count = ENTRY_FIRST_FREE;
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
    transfer_ledger(wire, &stock->measure.ledger);
    transfer_box(&transfer, &stock->widest_dropped);
    transfer_usable(&transfer);
    transfer_waiting(&transfer);
}
