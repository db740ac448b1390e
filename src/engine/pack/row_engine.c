/* Once Rule 1 has chosen a box, it goes on choosing what is left of that box until something
 * changes: the box turns or runs out, or a narrower box becomes usable. So the engine works out how
 * long that lasts, and cuts all those pieces off at once with a harmonic sum. A run to N has about
 * N^0.64 rows. */
#include "pack/row_engine.h"

#include "base/memory.h"
#include "number/divide.h"
#include "number/harmonic.h"
#include "number/index.h"
#include "pack/row_engine_state.h"

#include <math.h>
#include <stdlib.h>

/* An index is far below 2^63, and the signed conversions are the quicker ones. */
static inline double to_double(uint64_t index)
{
    return (double)(int64_t)index;
}

static inline uint64_t to_index(double value)
{
    return (uint64_t)(int64_t)value;
}

static bool holds(struct row_engine *engine, const struct box *box, uint64_t n)
{
    struct arithmetic *arithmetic = &engine->boxes.arithmetic;
    return bounded_spans(arithmetic, &box->width, n + engine->problem->pieces.oblong) &&
           bounded_spans(arithmetic, &box->length, n);
}

static bool will_do(struct row_engine *engine, const struct box *box, uint64_t n, uint64_t name)
{
    return (name == BOX_NONE || box->name == name) && holds(engine, box, n);
}

/* Rule 1: take the box of smallest width that holds piece n. The usable boxes stand in that order.
 * They all hold the piece that is due, but a swap may bring a larger or a smaller piece instead.
 * With a `name` other than BOX_NONE, only the box of that name will do. */
static inline bool choose_box(struct row_engine *engine, uint64_t n, uint64_t name, struct box *box)
{
    struct free_boxes *boxes = &engine->boxes;
    uint64_t due = boxes->n;
    boxes->n = count_max(n, due);
    free_boxes_admit(boxes);
    size_t after = boxes->usable_count;
    if (n < due || name != BOX_NONE)
        while (after > 0 && !will_do(engine, &boxes->usable[after - 1], n, name))
            after--;
    if (after > 0) {
        *box = boxes->usable[after - 1];
        for (size_t k = after; k < boxes->usable_count; k++)
            boxes->usable[k - 1] = boxes->usable[k];
        boxes->usable_count--;
    }
    if (n > due)
        free_boxes_rewind(boxes, due);
    return after > 0;
}

/* The denominators of the first piece's extents across the row and along it. */
static uint64_t denominator_across(const struct row_engine *engine, const struct row *row)
{
    return pieces_denominator(&engine->problem->pieces, row->n,
                              row_dimension(row->long_across, true));
}

static uint64_t denominator_along(const struct row_engine *engine, const struct row *row)
{
    return pieces_denominator(&engine->problem->pieces, row->n,
                              row_dimension(row->long_across, false));
}

/* Rule 2: cut from the free corner to the box's longer side. That leaves a side box beside each
 * piece, and the rest of the box, of length `rest`, beyond the last. A recut goes to the
 * shorter side. */
static void cut_box(struct row_engine *engine, struct box *box, const struct row *row,
                    const struct bounded *rest)
{
    struct free_boxes *boxes = &engine->boxes;
    struct arithmetic *arithmetic = &boxes->arithmetic;
    enum axis along = axis_along(box->upright);
    fixed end = box->corner[along] + (box->length.low - rest->low);
    free_boxes_remember_width(boxes, box, row);
    bool at_stop = row->placement == row_moves_next_stop(&engine->moves);
    if (row->count == 1) {
        struct box side_box = *box;
        side_box.name = box_side_of(row->placement);
        side_box.width = bounded_less(arithmetic, &box->width, denominator_across(engine, row), 1);
        if (!row->recut)
            side_box.length = bounded_of_piece(arithmetic, denominator_along(engine, row));
        side_box.corner[axis_across(box->upright)] += box->width.low - side_box.width.low;
        free_boxes_add(boxes, &side_box);
        if (at_stop)
            row_moves_note_cut(&engine->moves, MOVE_BESIDE, row->n, &side_box);
    } else {
        free_boxes_add_fan(boxes, box, row, end);
    }
    box->name = box_rest_of(row->placement + row->count - 1);
    box->length = *rest;
    if (row->recut)
        box->width = bounded_of_piece(arithmetic, denominator_across(engine, row));
    box->corner[along] = end;
    free_boxes_add(boxes, box);
    if (at_stop) {
        row_moves_note_cut(&engine->moves, MOVE_AFTER, row->n, box);
        row_moves_go_to(&engine->moves, row->placement + 1);
    }
}

/* How many pieces may follow the row's first before the run ends, or a swapped turn or a stop
 * comes. */
static uint64_t turns_in_order(const struct row_engine *engine)
{
    const struct turn_order *order = &engine->problem->order;
    uint64_t end = count_min(engine->turns, row_moves_next_stop(&engine->moves));
    if (engine->next_moved < order->moved_count)
        end = count_min(end, order->moved[engine->next_moved].turn);
    return end > engine->turn ? end - engine->turn - 1 : 0;
}

/* How many pieces may follow the first before Rule 1 could prefer another box. Too few would only
 * split the row in two, so an estimate will do where it errs on that side. */
static uint64_t uncontested(struct row_engine *engine, const struct box *box, const struct row *row)
{
    const struct problem *problem = engine->problem;
    struct free_boxes *boxes = &engine->boxes;
    /* The next oblong would fit across, where this one did not. */
    if (problem->orient == ORIENT_ACROSS && !row->long_across)
        return 0;
    /* As this box shortens, another of the same width may become the longest. */
    if (problem->ties == TIES_LONGEST && boxes->usable_count &&
        bounded_high(&box->width) > boxes->usable[boxes->usable_count - 1].width.low)
        return 0;
    /* The row's own side boxes hold no piece that is at least half as wide as the box. */
    double half_as_wide = 2 * fixed_to_double((fixed)boxes->arithmetic.one) * (1 - 0x1p-50) /
                          fixed_to_double(bounded_high(&box->width));
    /* These two are the denominators of the pieces' widths. */
    uint64_t first = row->n + problem->pieces.oblong;
    uint64_t last = count_min(to_index(half_as_wide),
                              waiting_least(&boxes->waiting) - 1 + problem->pieces.oblong);
    if (last <= first)
        return 0;
    /* The step is 1 or 2, and a division by a variable would be slow here. */
    uint64_t following = problem->pieces.step == 2 ? (last - first) / 2 : last - first;
    uint64_t most = count_min(turns_in_order(engine), harmonic_most_terms(row->n) - 1);
    return count_min(following, most);
}

/* Sets the row's count, and returns the length that it leaves. Each piece after the first needs
 * what is left of the box to lie the same way still: longer than wide, or square and upright. */
static struct bounded extend_row(struct row_engine *engine, const struct box *box, struct row *row)
{
    struct arithmetic *arithmetic = &engine->boxes.arithmetic;
    uint64_t first = denominator_along(engine, row);
    uint64_t more = uncontested(engine, box, row);
    if (more) {
        double fit = bounded_estimate_fit(arithmetic, box->length.low - box->width.low, first);
        if (fit < to_double(more))
            more = fit > 0 ? to_index(fit) : 0;
    }
    /* The estimate only proposes. The comparison decides. */
    for (; more; more--) {
        struct bounded left = bounded_less(arithmetic, &box->length, first, more);
        enum order order = bounded_compare(arithmetic, &box->width, &left);
        if (order == ORDER_LESS || (order == ORDER_EQUAL && box->upright)) {
            row->count = (uint32_t)more + 1;
            return bounded_less(arithmetic, &left, first + more * engine->problem->pieces.step, 1);
        }
    }
    row->count = 1;
    return bounded_less(arithmetic, &box->length, first, 1);
}

static bool lies_across(struct row_engine *engine, const struct box *box, uint64_t n)
{
    const struct problem *problem = engine->problem;
    if (problem->orient != ORIENT_ACROSS)
        return false;
    return !problem->pieces.oblong || bounded_spans(&engine->boxes.arithmetic, &box->width, n);
}

/* Takes the box that Rule 1 chooses for the row's first piece, and lays that as Rule 2 does. */
static bool follow_rules(struct row_engine *engine, struct row *row, struct box *box)
{
    if (!choose_box(engine, row->n, BOX_NONE, box)) {
        engine->stuck = true;
        return false;
    }
    row->long_across = lies_across(engine, box, row->n);
    return true;
}

static bool refuse_small(struct row_engine *engine, const struct move *move, const struct box *box)
{
    row_moves_refuse_small(&engine->boxes.arithmetic, move, box, &engine->refusal);
    engine->refused = true;
    return false;
}

/* The same with the box that a move names. */
static bool take_named(struct row_engine *engine, const struct move *move, struct row *row,
                       struct box *box)
{
    size_t at;
    if (!named_boxes_claim(&engine->moves.named, move, &at, &engine->refusal)) {
        engine->refused = true;
        return false;
    }
    const struct box *named = &engine->moves.copies[at];
    if (!choose_box(engine, row->n, named->name, box))
        return refuse_small(engine, move, named);
    row->long_across = lies_across(engine, box, row->n);
    return true;
}

/* A move that is refused leaves every box free. */
static bool follow_move(struct row_engine *engine, const struct move *move, struct row *row,
                        struct box *box)
{
    if (move->box == MOVE_AUTO && !follow_rules(engine, row, box))
        return false;
    if (move->box != MOVE_AUTO && !take_named(engine, move, row, box))
        return false;
    row->recut = move->recut;
    if (!move->turn || !engine->problem->pieces.oblong)
        return true;
    row->long_across = !row->long_across;
    if (!row->long_across || bounded_spans(&engine->boxes.arithmetic, &box->width, row->n))
        return true;
    free_boxes_add(&engine->boxes, box);
    return refuse_small(engine, move, box);
}

/* Takes the row's box, and sets how its pieces lie and are cut off. */
static bool open_row(struct row_engine *engine, struct row *row, struct box *box)
{
    uint64_t stop = row_moves_next_stop(&engine->moves);
    const struct move *move = engine->turn == stop ? problem_move(engine->problem, row->n) : NULL;
    row->recut = false;
    bool opened = move ? follow_move(engine, move, row, box) : follow_rules(engine, row, box);
    if (opened && stop != UINT64_MAX)
        named_boxes_note_use(&engine->moves.named, box->name, row->n);
    return opened;
}

static bool next(struct packer *packer, struct row *row)
{
    struct row_engine *engine = row_engine_of(packer);
    const struct turn_order *order = &engine->problem->order;
    struct free_boxes *boxes = &engine->boxes;
    if (engine->stuck || engine->refused || engine->turn == engine->turns)
        return false;
    bool moved = engine->next_moved < order->moved_count &&
                 order->moved[engine->next_moved].turn == engine->turn;
    row->n = moved ? order->moved[engine->next_moved].n : boxes->n;
    boxes->arithmetic.piece = row->n;
    struct box box;
    if (!open_row(engine, row, &box))
        return false;

    row->placement = engine->turn;
    row->box = box.name;
    row->stripe = 0;
    row->continues = false;
    row->upright = box.upright;
    if (boxes->positions) {
        row->corner[AXIS_X] = box.corner[AXIS_X];
        row->corner[AXIS_Y] = box.corner[AXIS_Y];
        row->across = divide_down(boxes->arithmetic.one, denominator_across(engine, row));
        row->along = divide_down(boxes->arithmetic.one, denominator_along(engine, row));
    }
    struct bounded rest = extend_row(engine, &box, row);

    engine->turn += row->count;
    if (moved)
        engine->next_moved++;
    boxes->n = turn_order_plain_piece(order, engine->turn);
    cut_box(engine, &box, row, &rest);
    row->doubtful = boxes->arithmetic.undecided > 0;
    return true;
}

static struct outcome outcome_of(struct packer *packer)
{
    struct row_engine *engine = row_engine_of(packer);
    struct box widest;
    bool has_box = free_boxes_widest(&engine->boxes, &widest);
    bool stuck = engine->stuck || engine->refused;
    return (struct outcome){
        .placed = engine->turn,
        .stuck = stuck,
        .stuck_at = stuck ? turn_order_piece(&engine->problem->order, engine->turn) : 0,
        .refused = engine->refused,
        .refusal = engine->refusal,
        .undecided = engine->boxes.arithmetic.undecided,
        .first_undecided = engine->boxes.arithmetic.first_undecided,
        .has_box = has_box,
        .widest_width = fixed_max(widest.width.low, 0),
        .widest_length = widest.length.low,
        .widest_box = widest.name,
    };
}

static size_t bytes(const struct packer *packer)
{
    return free_boxes_bytes(&((const struct row_engine *)packer)->boxes);
}

static struct footprint footprint(const struct packer *packer)
{
    const struct row_engine *engine = (const struct row_engine *)packer;
    return free_boxes_footprint(&engine->boxes, engine->turn, engine->turns);
}

static void destroy(struct packer *packer)
{
    struct row_engine *engine = row_engine_of(packer);
    free_boxes_destroy(&engine->boxes);
    row_moves_destroy(&engine->moves);
    problem_release(engine->problem);
    free(engine);
}

struct packer *row_engine_create(const struct problem *problem, uint64_t turns, bool positions)
{
    static const struct packer_functions functions = {
        .next = next,
        .outcome = outcome_of,
        .bytes = bytes,
        .destroy = destroy,
        .footprint = footprint,
    };
    struct row_engine *engine = memory_new(1, sizeof *engine);
    engine->packer.functions = &functions;
    engine->problem = problem_share(problem);
    engine->turns = turns;
    uint64_t horizon = count_max(turn_order_plain_piece(&problem->order, turns),
                                 turn_order_highest(&problem->order, turns));
    free_boxes_init(&engine->boxes, problem, horizon, positions);
    row_moves_init(&engine->moves, problem);
    return &engine->packer;
}

void row_engine_set_sink(struct packer *packer, struct box_sink *sink)
{
    row_engine_of(packer)->boxes.sink = sink;
}

uint64_t row_engine_hand_over(struct packer *packer, struct spare_box *widest)
{
    return free_boxes_hand_over(&row_engine_of(packer)->boxes, widest);
}

/* Fitted to runs of the three problems from 10^7 to 10^12. Room to spare keeps some box wide, and
 * then a fixed share of all pieces leave side boxes that are used. */
double row_engine_estimate_rows(const struct problem *problem, uint64_t turns)
{
    double area =
        real_to_double(&problem->container[AXIS_X]) * real_to_double(&problem->container[AXIS_Y]);
    double spare = area * (1 - 1e-12) - (double)problem_area_to_come(problem, 0);
    double tight_rows = (problem->pieces.oblong ? 8.0 : 5.7) * pow((double)turns, 0.637);
    double share_in_rows_of_one = fmin(0.16, 2.5 * sqrt(fmax(0, spare)));
    return fmin(tight_rows + share_in_rows_of_one * (double)turns, (double)turns);
}
