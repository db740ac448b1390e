#include "pack/checkpoint_body.h"

#include "base/memory.h"

#define BOUNDED_MOST ((fixed)1 << 126)

/* This bit of a waiting length's error says that it is sharp. */
#define ERROR_IS_SHARP (UINT64_C(1) << 31)

enum { FLAG_UPRIGHT = 1, FLAG_FAN = 2, FLAG_LONG_ACROSS = 4 };

struct transfer {
    struct wire *wire;
    struct row_engine *engine;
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
    return wire_require(wire, low > -(fixed)UINT32_MAX && low < BOUNDED_MOST) ? low : 0;
}

static uint32_t transfer_entry(struct transfer *transfer, uint32_t entry)
{
    entry = (uint32_t)wire_number(transfer->wire, entry, 4);
    wire_require(transfer->wire, entry < transfer->engine->boxes.arithmetic.ledger.count);
    return entry;
}

static void transfer_length(struct transfer *transfer, struct bounded *length)
{
    struct wire *wire = transfer->wire;
    length->low = transfer_low(wire, length->low);
    length->spread = wire_number(wire, length->spread, 8);
    length->guard = (uint32_t)wire_number(wire, length->guard, 4);
    length->denominator_bits = (uint32_t)wire_number(wire, length->denominator_bits, 1);
    length->trail.entry = transfer_entry(transfer, length->trail.entry);
    length->trail.pending = wire_number(wire, length->trail.pending, 6);
    wire_require(wire, length->spread <= INT64_MAX && bounded_error(length) <= WAITING_ERROR_MOST);
}

static void transfer_box(struct transfer *transfer, struct box *box)
{
    transfer_length(transfer, &box->width);
    transfer_length(transfer, &box->length);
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
    struct free_boxes *boxes = &transfer->engine->boxes;
    uint64_t count = wire_number(wire, boxes->usable_count, 8);
    for (size_t i = 0; i < count && !wire->broken; i++) {
        if (wire->reading) {
            boxes->usable =
                memory_reserve(boxes->usable, &boxes->usable_room, i + 1, sizeof *boxes->usable);
            boxes->usable[boxes->usable_count++] = (struct box){0};
        }
        struct box *box = &boxes->usable[i];
        transfer_box(transfer, box);
        wire_require(wire, is_made(transfer, box->name) && box->width.low >= transfer->narrowest &&
                               box->length.low >= transfer->narrowest);
    }
}

static struct waiting_length transfer_waiting_length(struct transfer *transfer,
                                                     struct waiting_length length)
{
    struct wire *wire = transfer->wire;
    length.low = transfer_low(wire, length.low);
    uint64_t error = wire_number(wire, length.error + length.is_sharp * ERROR_IS_SHARP, 4);
    length.is_sharp = error >= ERROR_IS_SHARP;
    error %= ERROR_IS_SHARP;
    length.error = error & WAITING_ERROR_MOST;
    uint64_t bits = wire_number(wire, length.denominator_bits, 1);
    length.denominator_bits = waiting_denominator_bits(bits) & WAITING_DENOMINATOR_UNKNOWN;
    length.entry = transfer_entry(transfer, length.entry) & LEDGER_ENTRY_MOST;
    uint64_t spread = length.is_sharp ? error % (1 << WAITING_SPREAD_BITS) : error;
    wire_require(wire,
                 length.low >= transfer->narrowest && spread > 0 && error <= WAITING_ERROR_MOST);
    return length;
}

static bool is_sound_fan(const struct transfer *transfer, const struct waiting_box *box)
{
    const struct problem *problem = transfer->engine->problem;
    uint64_t placement = box_placement(box->name);
    if (!box_is_side(box->name) || !is_made(transfer, box->name) || box->fan.count == 0 ||
        box->fan.count > placement + 1)
        return false;
    uint64_t n = turn_order_plain_piece(&problem->order, placement);
    uint64_t across =
        pieces_denominator(&problem->pieces, n, row_dimension(box->fan.long_across, true));
    fixed gap = box->width.low - (fixed)(transfer->engine->boxes.arithmetic.one / across);
    return gap >= transfer->narrowest;
}

static void transfer_waiting_box(struct transfer *transfer, struct waiting_box *box)
{
    struct wire *wire = transfer->wire;
    uint64_t flags = 0;
    if (box->upright)
        flags |= FLAG_UPRIGHT;
    if (box->is_fan)
        flags |= FLAG_FAN;
    if (box->is_fan && box->fan.long_across)
        flags |= FLAG_LONG_ACROSS;
    flags = wire_number(wire, flags, 1);
    box->upright = (flags & FLAG_UPRIGHT) != 0;
    box->is_fan = (flags & FLAG_FAN) != 0;
    box->key = wire_number(wire, box->key, 6) & WAITING_KEY_MOST;
    box->name = wire_number(wire, box->name, 8);
    box->width = transfer_waiting_length(transfer, box->width);
    if (box->is_fan) {
        box->fan.count = (uint32_t)wire_number(wire, box->fan.count, 4);
        box->fan.long_across = (flags & FLAG_LONG_ACROSS) != 0;
    } else {
        box->length = transfer_waiting_length(transfer, box->length);
    }
}

static void write_waiting_box(void *context, const struct waiting_box *box)
{
    struct waiting_box copy = *box;
    transfer_waiting_box(context, &copy);
}

static void transfer_waiting(struct transfer *transfer)
{
    struct free_boxes *boxes = &transfer->engine->boxes;
    uint64_t count = wire_number(transfer->wire, boxes->waiting.count, 8);
    if (!transfer->wire->reading) {
        waiting_visit(&boxes->waiting, write_waiting_box, transfer);
        return;
    }
    for (; count > 0; count--) {
        struct waiting_box box = {0};
        transfer_waiting_box(transfer, &box);
        bool sound = box.is_fan ? is_sound_fan(transfer, &box) : is_made(transfer, box.name);
        if (!wire_require(transfer->wire, sound && box.key <= boxes->horizon))
            return;
        waiting_add(&boxes->waiting, &box);
    }
}

/* What has become of each box that a move names. A run without moves has none. */
static void transfer_named(struct transfer *transfer)
{
    struct wire *wire = transfer->wire;
    const struct row_engine *engine = transfer->engine;
    struct row_moves *moves = &transfer->engine->moves;
    for (size_t at = 0; at < moves->named.count && !wire->broken; at++) {
        struct named_box *named = &moves->named.boxes[at];
        uint64_t turn;
        if (!turn_order_turn(&engine->problem->order, named->of, &turn) || turn >= engine->turn)
            continue;
        named->used_by = wire_number(wire, named->used_by, 8);
        transfer_box(transfer, &moves->copies[at]);
        uint64_t name = named->kind == MOVE_BESIDE ? box_side_of(turn) : box_rest_of(turn);
        if (wire_require(wire, moves->copies[at].name == name) && wire->reading)
            named_boxes_note_cut(&moves->named, at, name);
    }
}

/* Takes the container out of a new engine, and works out what follows from its turn. */
static void prepare(struct row_engine *engine)
{
    const struct problem *problem = engine->problem;
    while (engine->next_moved < problem->order.moved_count &&
           problem->order.moved[engine->next_moved].turn < engine->turn)
        engine->next_moved++;
    row_moves_go_to(&engine->moves, engine->turn);
    engine->boxes.n = turn_order_plain_piece(&problem->order, engine->turn);
    engine->boxes.usable_count = 0;
    engine->boxes.arithmetic.ledger.count = ENTRY_FIRST_FREE;
    waiting_destroy(&engine->boxes.waiting);
    waiting_init(&engine->boxes.waiting, false);
}

void checkpoint_transfer_body(struct row_engine *engine, struct wire *wire,
                              bool has_first_undecided)
{
    struct free_boxes *boxes = &engine->boxes;
    struct transfer transfer = {
        .wire = wire,
        .engine = engine,
        .narrowest = (fixed)(boxes->arithmetic.one / (boxes->horizon + 1) / 2),
    };
    engine->turn = wire_number(wire, engine->turn, 8);
    engine->stuck = wire_number(wire, engine->stuck, 1);
    boxes->arithmetic.undecided = wire_number(wire, boxes->arithmetic.undecided, 8);
    if (has_first_undecided)
        boxes->arithmetic.first_undecided = wire_number(wire, boxes->arithmetic.first_undecided, 8);
    bool turns_left = engine->turn < engine->turns;
    bool finished = engine->turn == engine->turns && !engine->stuck;
    if (!wire_require(wire, turns_left || finished))
        return;
    if (wire->reading)
        prepare(engine);
    transfer_ledger(wire, &boxes->arithmetic.ledger);
    transfer_box(&transfer, &boxes->widest_dropped);
    transfer_usable(&transfer);
    transfer_waiting(&transfer);
    transfer_named(&transfer);
}
