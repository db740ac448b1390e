#include "pack/plain_engine.h"

#include "base/memory.h"
#include "pack/exact_box_index.h"
#include "pack/named_boxes.h"
#include "pack/rules.h"

#include <stdlib.h>

/* No piece from some turn on is narrower than this. It holds up to the turn given. */
struct least_width {
    uint64_t until_turn;
    size_key key;
};

struct plain_engine {
    struct packer packer;
    const struct problem *problem;
    uint64_t turn, turns;
    struct outcome outcome;
    uint64_t *skipped;
    size_t skipped_room;

    /* A box that is narrower than every piece to come stays free for ever. Its exact corner can be
     * very long, so only the widest of these is kept, for the report. */
    struct box_index *boxes;
    size_key narrowest;
    struct least_width *least_widths; /* the earliest last */
    size_t least_width_count, least_width_room;
    struct exact_box widest_dropped;

    struct named_boxes named;
    struct real (*named_extents)[2]; /* of each of those, by axis */

    struct real piece_sides[2]; /* by dimension */
    struct exact_box chosen, side_box, rest;
    struct rectangle piece;
    bool long_across, recut;
};

static void exchange(struct exact_box *a, struct exact_box *b)
{
    struct exact_box held = *a;
    *a = *b;
    *b = held;
}

static bool has_area(struct plain_engine *engine, const struct rectangle *rectangle)
{
    enum order x = real_sign(&rectangle->extent[AXIS_X]);
    enum order y = real_sign(&rectangle->extent[AXIS_Y]);
    if (x == ORDER_UNDECIDED || y == ORDER_UNDECIDED)
        engine->outcome.undecided++;
    return x == ORDER_GREATER && y == ORDER_GREATER;
}

/* Makes a free box of the rectangle in `box`, which may be overwritten. */
static void add_box(struct plain_engine *engine, struct exact_box *box, uint64_t name)
{
    if (!has_area(engine, &box->rectangle))
        return;
    box->name = name;
    for (int axis = 0; axis < 2; axis++)
        box->keys[axis] = size_key_of(&box->rectangle.extent[axis]);
    box->upright = rule_2_is_upright(exact_box_extent(box, AXIS_X), exact_box_extent(box, AXIS_Y),
                                     &engine->outcome.undecided);

    struct exact_box *dropped = &engine->widest_dropped;
    if (!size_key_below(exact_box_sides(box).width.key, engine->narrowest))
        box_index_add(engine->boxes, box);
    else if (dropped->name == BOX_NONE ||
             sides_are_wider(exact_box_sides(box), exact_box_sides(dropped)))
        exchange(box, dropped);
}

static struct sides load_piece(struct plain_engine *engine, uint64_t n)
{
    const struct pieces *pieces = &engine->problem->pieces;
    struct real *width = &engine->piece_sides[DIMENSION_WIDTH];
    struct real *length = &engine->piece_sides[DIMENSION_LENGTH];
    pieces->functions->sides(pieces, n, width->rational, length->rational);
    return (struct sides){.width = {.key = size_key_of(width), .real = width},
                          .length = {.key = size_key_of(length), .real = length}};
}

/* Notes a box that piece `of` has left, if a move names it. */
static void note_cut(struct plain_engine *engine, enum move_box kind, uint64_t of,
                     const struct rectangle *box, uint64_t name)
{
    size_t at;
    if (!named_boxes_find(&engine->named, kind, of, &at))
        return;
    named_boxes_note_cut(&engine->named, at, name);
    for (int axis = 0; axis < 2; axis++)
        real_set(&engine->named_extents[at][axis], &box->extent[axis]);
}

static void refuse_small(struct plain_engine *engine, const struct move *move,
                         const struct real extent[2])
{
    bool upright = real_compare(&extent[AXIS_X], &extent[AXIS_Y]) != ORDER_GREATER;
    struct measure sides[2];
    measure_init(&sides[DIMENSION_WIDTH]);
    measure_init(&sides[DIMENSION_LENGTH]);
    measure_set_exact(&sides[DIMENSION_WIDTH], &extent[axis_across(upright)]);
    measure_set_exact(&sides[DIMENSION_LENGTH], &extent[axis_along(upright)]);
    named_boxes_refuse_small(engine->problem, move, sides, &engine->outcome.refusal);
    measure_destroy(&sides[DIMENSION_WIDTH]);
    measure_destroy(&sides[DIMENSION_LENGTH]);
    engine->outcome.refused = true;
}

/* Takes the piece's box into `chosen`: the one that its move names, or else that of Rule 1. */
static bool choose_box(struct plain_engine *engine, const struct sides *piece,
                       const struct move *move)
{
    /* The index keeps the boxes in the order of Rule 1. */
    if (!move || move->box == MOVE_AUTO)
        return box_index_take(engine->boxes, piece, BOX_NONE, &engine->chosen);
    size_t at;
    if (!named_boxes_claim(&engine->named, move, &at, &engine->outcome.refusal)) {
        engine->outcome.refused = true;
        return false;
    }
    if (box_index_take(engine->boxes, piece, engine->named.boxes[at].name, &engine->chosen))
        return true;
    refuse_small(engine, move, engine->named_extents[at]);
    return false;
}

/* Sets `long_across`. If the piece cannot be turned as its move asks, the box stays free. */
static bool orient_piece(struct plain_engine *engine, const struct sides *piece,
                         const struct move *move)
{
    const struct exact_box *box = &engine->chosen;
    uint64_t *undecided = &engine->outcome.undecided;
    engine->long_across =
        rule_2_lies_across(exact_box_sides(box), *piece, engine->problem->orient, undecided);
    if (!move || !move->turn)
        return true;
    if (move_turn(exact_box_sides(box), *piece, &engine->long_across, undecided))
        return true;
    refuse_small(engine, move, box->rectangle.extent);
    box_index_add(engine->boxes, box);
    return false;
}

bool plain_engine_place(struct packer *packer, uint64_t n)
{
    struct plain_engine *engine = (struct plain_engine *)packer;
    struct exact_box *box = &engine->chosen;
    struct sides sides = load_piece(engine, n);
    const struct move *move = problem_move(engine->problem, n);
    if (!choose_box(engine, &sides, move) || !orient_piece(engine, &sides, move))
        return false;
    named_boxes_note_use(&engine->named, box->name, n);

    struct rectangle *piece = &engine->piece;
    for (enum axis axis = AXIS_X; axis <= AXIS_Y; axis++) {
        bool across = axis == axis_across(box->upright);
        real_set(&piece->extent[axis],
                 &engine->piece_sides[row_dimension(engine->long_across, across)]);
    }
    rule_2_cut(box, piece->extent, &engine->side_box.rectangle, &engine->rest.rectangle);
    engine->recut = move && move->recut;
    if (engine->recut)
        move_recut(box, piece->extent, &engine->side_box.rectangle, &engine->rest.rectangle);
    for (int axis = 0; axis < 2; axis++)
        real_swap(&piece->corner[axis], &box->rectangle.corner[axis]);

    uint64_t placement = engine->outcome.placed++;
    note_cut(engine, MOVE_BESIDE, n, &engine->side_box.rectangle, box_side_of(placement));
    note_cut(engine, MOVE_AFTER, n, &engine->rest.rectangle, box_rest_of(placement));
    add_box(engine, &engine->side_box, box_side_of(placement));
    add_box(engine, &engine->rest, box_rest_of(placement));
    return true;
}

static struct row latest_row(const struct plain_engine *engine, uint64_t n)
{
    const struct rectangle *piece = &engine->piece;
    int bits = engine->problem->bits;
    bool upright = engine->chosen.upright;
    return (struct row){
        .corner = {real_to_fixed(&piece->corner[AXIS_X], bits),
                   real_to_fixed(&piece->corner[AXIS_Y], bits)},
        .across = real_to_fixed(&piece->extent[axis_across(upright)], bits),
        .along = real_to_fixed(&piece->extent[axis_along(upright)], bits),
        .placement = engine->outcome.placed - 1,
        .n = n,
        .box = engine->chosen.name,
        .count = 1,
        .upright = upright,
        .long_across = engine->long_across,
        .recut = engine->recut,
        .doubtful = engine->outcome.undecided > 0,
    };
}

/* Returns the piece of the turn that is now taken. */
static uint64_t take_turn(struct plain_engine *engine)
{
    const struct problem *problem = engine->problem;
    if (problem->pieces.list)
        piece_list_prefetch(problem->pieces.list, problem->order.piece_table + engine->turn,
                            engine->turns - engine->turn);
    uint64_t n = turn_order_piece(&problem->order, engine->turn++);
    while (engine->least_width_count) {
        struct least_width least = engine->least_widths[engine->least_width_count - 1];
        engine->narrowest = least.key;
        if (least.until_turn >= engine->turn)
            break;
        engine->least_width_count--;
    }
    return n;
}

static bool next(struct packer *packer, struct row *row)
{
    struct plain_engine *engine = (struct plain_engine *)packer;
    struct outcome *outcome = &engine->outcome;
    while (engine->turn < engine->turns && !outcome->stuck) {
        uint64_t n = take_turn(engine);
        bool placed = plain_engine_place(packer, n);
        if (outcome->undecided && !outcome->first_undecided)
            outcome->first_undecided = n;
        if (placed) {
            *row = latest_row(engine, n);
            return true;
        }
        /* To leave out a piece that has a move would be to pass over that move. */
        const struct move *move = problem_move(engine->problem, n);
        if (engine->problem->skip && move && !outcome->refused) {
            move_refuse(move, &outcome->refusal, "no box holds that piece");
            outcome->refused = true;
        }
        if (engine->problem->skip && !outcome->refused) {
            engine->skipped = memory_reserve(engine->skipped, &engine->skipped_room,
                                             outcome->skipped_count + 1, sizeof n);
            engine->skipped[outcome->skipped_count++] = n;
        } else {
            outcome->stuck = true;
            outcome->stuck_at = n;
        }
    }
    return false;
}

/* NULL if no box is left. */
static const struct exact_box *widest_box(struct plain_engine *engine)
{
    const struct exact_box *dropped = &engine->widest_dropped;
    if (!box_index_widest(engine->boxes, &engine->chosen))
        return dropped->name == BOX_NONE ? NULL : dropped;
    if (dropped->name != BOX_NONE &&
        sides_are_wider(exact_box_sides(dropped), exact_box_sides(&engine->chosen)))
        return dropped;
    return &engine->chosen;
}

static struct outcome outcome_of(struct packer *packer)
{
    struct plain_engine *engine = (struct plain_engine *)packer;
    struct outcome outcome = engine->outcome;
    outcome.skipped = engine->skipped;
    const struct exact_box *widest = widest_box(engine);
    if (widest) {
        struct sides sides = exact_box_sides(widest);
        outcome.has_box = true;
        outcome.widest_width = real_to_fixed(sides.width.real, engine->problem->bits);
        outcome.widest_length = real_to_fixed(sides.length.real, engine->problem->bits);
        outcome.widest_box = widest->name;
    }
    return outcome;
}

static const struct rectangle *exact_widest(struct packer *packer)
{
    const struct exact_box *widest = widest_box((struct plain_engine *)packer);
    return widest ? &widest->rectangle : NULL;
}

static const struct rectangle *exact_piece(const struct packer *packer)
{
    return &((const struct plain_engine *)packer)->piece;
}

static size_t bytes(const struct packer *packer)
{
    return box_index_bytes(((const struct plain_engine *)packer)->boxes);
}

static void destroy(struct packer *packer)
{
    struct plain_engine *engine = (struct plain_engine *)packer;
    box_index_destroy(engine->boxes);
    rectangle_destroy(&engine->widest_dropped.rectangle);
    rectangle_destroy(&engine->chosen.rectangle);
    rectangle_destroy(&engine->side_box.rectangle);
    rectangle_destroy(&engine->rest.rectangle);
    rectangle_destroy(&engine->piece);
    real_destroy(&engine->piece_sides[DIMENSION_WIDTH]);
    real_destroy(&engine->piece_sides[DIMENSION_LENGTH]);
    for (size_t i = 0; i < engine->named.count; i++)
        for (int axis = 0; axis < 2; axis++)
            real_destroy(&engine->named_extents[i][axis]);
    free(engine->named_extents);
    named_boxes_destroy(&engine->named);
    problem_release(engine->problem);
    free(engine->least_widths);
    free(engine->skipped);
    free(engine);
}

/* In a list that is not sorted, the narrowest pieces may well come first. */
static void find_least_widths(struct plain_engine *engine)
{
    size_key least = UINT64_MAX;
    for (uint64_t after = engine->turns; after > 0; after--) {
        uint64_t n = turn_order_piece(&engine->problem->order, after - 1);
        size_key key = load_piece(engine, n).width.key;
        if (key >= least)
            continue;
        least = key;
        engine->least_widths =
            memory_reserve(engine->least_widths, &engine->least_width_room,
                           engine->least_width_count + 1, sizeof *engine->least_widths);
        engine->least_widths[engine->least_width_count++] = (struct least_width){after - 1, key};
    }
}

static size_key find_narrowest(struct plain_engine *engine)
{
    const struct problem *problem = engine->problem;
    if (problem->pieces.list)
        return size_key_of_fraction(piece_list_narrowest(problem->pieces.list));
    return load_piece(engine, turn_order_highest(&problem->order, engine->turns)).width.key;
}

struct packer *plain_engine_create(const struct problem *problem, uint64_t turns)
{
    static const struct packer_functions functions = {
        .next = next,
        .outcome = outcome_of,
        .bytes = bytes,
        .destroy = destroy,
        .exact_piece = exact_piece,
        .exact_widest = exact_widest,
    };
    struct plain_engine *engine = memory_new(1, sizeof *engine);
    engine->packer.functions = &functions;
    engine->problem = problem_share(problem);
    engine->turns = turns;
    engine->boxes = box_index_create(problem->ties, &engine->outcome.undecided);
    engine->widest_dropped.name = BOX_NONE;
    rectangle_init(&engine->widest_dropped.rectangle);
    rectangle_init(&engine->chosen.rectangle);
    rectangle_init(&engine->side_box.rectangle);
    rectangle_init(&engine->rest.rectangle);
    rectangle_init(&engine->piece);
    real_init(&engine->piece_sides[DIMENSION_WIDTH]);
    real_init(&engine->piece_sides[DIMENSION_LENGTH]);
    named_boxes_init(&engine->named, problem);
    engine->named_extents = memory_new(engine->named.count + 1, sizeof *engine->named_extents);
    for (size_t i = 0; i < engine->named.count; i++)
        for (int axis = 0; axis < 2; axis++)
            real_init(&engine->named_extents[i][axis]);

    engine->narrowest = find_narrowest(engine);
    if (problem->stated.order == LIST_GIVEN)
        find_least_widths(engine);
    for (int axis = 0; axis < 2; axis++)
        real_set(&engine->rest.rectangle.extent[axis], &problem->container[axis]);
    add_box(engine, &engine->rest, BOX_CONTAINER);
    return &engine->packer;
}
