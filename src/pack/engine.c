/* Paulhus's two rules, a row at a time.
 *
 * Once Rule 1 has chosen a box, it goes on choosing what is left of that box until something
 * changes: the box turns or runs out, or a narrower box becomes usable. So the engine works out how
 * long that lasts, and cuts all those pieces off at once with a harmonic sum. A run to N has about
 * N^(2/3) rows. */
#include "pack/engine_state.h"

#include "base/memory.h"
#include "number/divide.h"
#include "number/harmonic.h"

#include <math.h>
#include <stdlib.h>

static uint64_t least(uint64_t a, uint64_t b)
{
    return a < b ? a : b;
}

static uint64_t unswapped_piece(const struct packing *packing, uint64_t turn)
{
    return packing->first + turn * packing->step;
}

static bool holds(struct engine *engine, const struct box *box, uint64_t n)
{
    struct measure *measure = &engine->stock.measure;
    return side_spans(measure, &box->width, n + packing_oblong(engine->packing)) &&
           side_spans(measure, &box->length, n);
}

/* Rule 1: take the box of smallest width that holds the piece. The usable boxes stand in that
 * order, and all of them hold it unless a swap has made it late. */
static bool choose_box(struct engine *engine, uint64_t n, struct box *box)
{
    struct stock *stock = &engine->stock;
    uint64_t due = stock->n;
    stock->n = n > due ? n : due;
    stock_admit(stock);
    size_t i = stock->usable_count;
    while (i && n < due && !holds(engine, &stock->usable[i - 1], n))
        i--;
    if (i) {
        *box = stock->usable[i - 1];
        for (size_t k = i; k < stock->usable_count; k++)
            stock->usable[k - 1] = stock->usable[k];
        stock->usable_count--;
    }
    if (n > due)
        stock_rewind(stock, due);
    return i > 0;
}

/* The denominator of the first piece's extent across the row, or along it. */
static uint64_t denominator(const struct engine *engine, const struct row *row, bool across)
{
    return row->n + (across == row->long_across ? 0 : packing_oblong(engine->packing));
}

/* Whether a piece of this run could use a side box of the row. The rounding does not matter: this
 * only chooses what the ledger remembers. */
static bool leaves_room(const struct engine *engine, const struct box *box, const struct row *row)
{
    uint64_t last = denominator(engine, row, true) + (row->count - 1) * engine->packing->step;
    double width =
        fixed_to_double(box->width.low) / fixed_to_double((fixed)engine->stock.measure.one);
    return (width * (double)(int64_t)last - 1) * (double)(int64_t)engine->stock.horizon >
           0.5 * (double)(int64_t)last;
}

/* Rule 2: cut from the free corner to the box's longer side. That leaves a side box beside each
 * piece, and the rest of the box, of length `rest`, beyond the last. */
static void cut_box(struct engine *engine, struct box *box, const struct row *row,
                    const struct side *rest)
{
    struct stock *stock = &engine->stock;
    enum axis along = box->upright, across = !along;
    fixed end = box->corner[along] + (box->length.low - rest->low);
    if (leaves_room(engine, box, row))
        ledger_remember(&stock->measure.ledger, &box->width.trail);
    struct box part = *box;
    if (row->count == 1) {
        part.name = box_side_of(row->placement);
        part.width = side_less(&stock->measure, &box->width, denominator(engine, row, true), 1);
        part.length = side_of_piece(&stock->measure, denominator(engine, row, false));

        part.corner[across] += box->width.low - part.width.low;
        stock_add(stock, &part);
        part = *box;
    } else {
        stock_add_fan(stock, box, row, end);
    }
    part.name = box_rest_of(row->placement + row->count - 1);
    part.length = *rest;
    part.corner[along] = end;
    stock_add(stock, &part);
}

/* How many pieces may follow the first before Rule 1 could prefer another box. Too few would only
 * split the row in two, so an estimate will do where it errs on that side. */
static uint64_t uncontested(struct engine *engine, const struct box *box, const struct row *row)
{
    const struct packing *packing = engine->packing;
    struct stock *stock = &engine->stock;
    uint64_t most = least(engine->turns - engine->turn, harmonic_most_terms(row->n)) - 1;
    if (engine->next_moved < packing->moved_count) {
        uint64_t until_moved = packing->moved[engine->next_moved].turn - engine->turn;
        most = until_moved ? least(most, until_moved - 1) : 0;
    }
    /* The next oblong would fit across, where this one did not. */
    if (packing->orient == ORIENT_ACROSS && !row->long_across)
        return 0;
    /* As this box shortens, another of the same width may become the longest. */
    if (packing->ties == TIES_LONGEST && stock->usable_count &&
        side_high(&box->width) > stock->usable[stock->usable_count - 1].width.low)
        return 0;
    /* The row's own side boxes hold no piece that is at least half as wide as the box. */
    double half = 2 * fixed_to_double((fixed)stock->measure.one) * (1 - 0x1p-50) /
                  fixed_to_double(side_high(&box->width));
    uint64_t last = least((uint64_t)(int64_t)half,
                          waiting_least(&stock->waiting) - 1 + packing_oblong(packing));
    uint64_t first = row->n + packing_oblong(packing);
    return last > first ? least(most, (last - first) >> (packing->step - 1)) : 0;
}

/* Sets the row's count, and returns the length that it leaves. Each piece after the first needs
 * what is left of the box to lie the same way still: longer than wide, or square and upright. */
static struct side extend_row(struct engine *engine, const struct box *box, struct row *row)
{
    struct measure *measure = &engine->stock.measure;
    uint64_t step = engine->packing->step, first = denominator(engine, row, false);
    uint64_t more = uncontested(engine, box, row);
    if (more) {
        /* Inverts the sum's integral; the comparison below has the last word. */
        double d = (double)step;
        double t = d * fixed_to_double(box->length.low - box->width.low) /
                   fixed_to_double((fixed)measure->one);
        double fit = ((double)(int64_t)first / d - 0.5) * t * (1 + t * (0.5 + t * (1.0 / 6)));
        if (fit < (double)(int64_t)more)
            more = fit > 0 ? (uint64_t)(int64_t)fit : 0;
    }
    for (; more; more--) {
        struct side left = side_less(measure, &box->length, first, more);
        enum order order = side_compare(measure, &box->width, &left);
        if (order == ORDER_LESS || (order == ORDER_EQUAL && box->upright)) {
            row->count = (uint32_t)more + 1;
            return side_less(measure, &left, first + more * step, 1);
        }
    }
    row->count = 1;
    return side_less(measure, &box->length, first, 1);
}

bool engine_next(struct engine *engine, struct row *row)
{
    const struct packing *packing = engine->packing;
    struct stock *stock = &engine->stock;
    if (engine->stuck || engine->turn == engine->turns)
        return false;
    bool moved = engine->next_moved < packing->moved_count &&
                 packing->moved[engine->next_moved].turn == engine->turn;
    uint64_t n = moved ? packing->moved[engine->next_moved].n : stock->n;
    struct box box;
    if (!choose_box(engine, n, &box)) {
        engine->stuck = true;
        return false;
    }

    row->placement = engine->turn;
    row->n = n;
    row->box = box.name;
    row->upright = box.upright;
    row->long_across = packing->orient == ORIENT_ACROSS &&
                       (!packing_oblong(packing) || side_spans(&stock->measure, &box.width, n));
    if (stock->positions) {
        row->corner[AXIS_X] = box.corner[AXIS_X];
        row->corner[AXIS_Y] = box.corner[AXIS_Y];
        row->across = divide_down(stock->measure.one, denominator(engine, row, true));
        row->along = divide_down(stock->measure.one, denominator(engine, row, false));
    }
    struct side rest = extend_row(engine, &box, row);

    engine->turn += row->count;
    engine->next_moved += moved;
    stock->n = unswapped_piece(packing, engine->turn);
    cut_box(engine, &box, row, &rest);
    return true;
}

struct engine *engine_create(const struct packing *packing, uint64_t turns, bool positions)
{
    struct engine *engine = memory_new(1, sizeof *engine);
    engine->packing = packing;
    engine->turns = turns;
    uint64_t horizon = unswapped_piece(packing, turns);
    for (size_t i = 0; i < packing->moved_count && packing->moved[i].turn < turns; i++)
        if (packing->moved[i].n > horizon)
            horizon = packing->moved[i].n;
    stock_init(&engine->stock, packing, horizon, positions);
    return engine;
}

void engine_destroy(struct engine *engine)
{
    if (engine)
        stock_destroy(&engine->stock);
    free(engine);
}

struct outcome engine_outcome(struct engine *engine)
{
    struct box widest;
    bool has_box = stock_widest(&engine->stock, &widest);
    return (struct outcome){
        .placed = engine->turn,
        .stuck = engine->stuck,
        .stuck_at = engine->stuck ? packing_piece(engine->packing, engine->turn) : 0,
        .undecided = engine->stock.measure.undecided,
        .has_box = has_box,
        .widest_width = fixed_max(widest.width.low, 0),
        .widest_length = widest.length.low,
        .widest_box = widest.name,
    };
}

/* Fitted to runs of the three problems from 10^7 to 10^12. Room to spare keeps some box wide, and
 * then a fixed share of all pieces leave side boxes that are used; that term errs on the high side.
 */
double engine_estimate_rows(const struct packing *packing, uint64_t turns)
{
    double area =
        real_to_double(&packing->container[AXIS_X]) * real_to_double(&packing->container[AXIS_Y]);
    double spare = area * (1 - 1e-12) - packing_tail_area(packing, packing->first);
    double rows = (packing_oblong(packing) ? 8.0 : 5.7) * pow((double)turns, 0.637);
    return fmin(rows + fmin(0.16, 2.5 * sqrt(fmax(0, spare))) * (double)turns, (double)turns);
}

double engine_estimate_bytes(const struct packing *packing, uint64_t turns, bool positions)
{
    double entry = positions ? sizeof(struct waiting_box) : offsetof(struct waiting_box, corner);
    return 16e6 + 0.075 * engine_estimate_rows(packing, turns) * entry;
}
