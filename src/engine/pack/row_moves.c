#include "pack/row_moves.h"

#include "base/memory.h"
#include "number/index.h"

#include <stdlib.h>

void row_moves_init(struct row_moves *moves, const struct problem *problem)
{
    *moves = (struct row_moves){0};
    moves->stops = memory_new(2 * problem->move_count + 1, sizeof *moves->stops);
    size_t count = 0;
    for (size_t i = 0; i < problem->move_count; i++) {
        const struct move *move = &problem->moves[i];
        turn_order_turn(&problem->order, move->n, &moves->stops[count++]);
        if (move->box != MOVE_AUTO)
            turn_order_turn(&problem->order, move->of, &moves->stops[count++]);
    }
    qsort(moves->stops, count, sizeof *moves->stops, index_compare);
    moves->stops[count] = UINT64_MAX;
    named_boxes_init(&moves->named, problem);
    moves->copies = memory_new(moves->named.count + 1, sizeof *moves->copies);
}

void row_moves_destroy(struct row_moves *moves)
{
    free(moves->stops);
    named_boxes_destroy(&moves->named);
    free(moves->copies);
}

void row_moves_go_to(struct row_moves *moves, uint64_t turn)
{
    while (row_moves_next_stop(moves) < turn)
        moves->next_stop++;
}

void row_moves_note_cut(struct row_moves *moves, enum move_box kind, uint64_t of,
                        const struct box *box)
{
    size_t at;
    if (!named_boxes_find(&moves->named, kind, of, &at))
        return;
    named_boxes_note_cut(&moves->named, at, box->name);
    moves->copies[at] = *box;
}

static void measure_side(const struct arithmetic *arithmetic, const struct bounded *side,
                         struct measure *measure)
{
    const struct problem *problem = arithmetic->problem;
    measure_init(measure);
    struct real exact;
    real_init(&exact);
    if (ledger_evaluate(&arithmetic->ledger, problem, side->trail, &exact)) {
        measure_set_exact(measure, &exact);
    } else {
        measure_set_between(measure, side->low, bounded_high(side), problem->bits);
        measure_find_fraction(measure, side->denominator_bits);
    }
    real_destroy(&exact);
}

void row_moves_refuse_small(const struct arithmetic *arithmetic, const struct move *move,
                            const struct box *box, struct error *error)
{
    struct measure sides[2];
    measure_side(arithmetic, &box->width, &sides[DIMENSION_WIDTH]);
    measure_side(arithmetic, &box->length, &sides[DIMENSION_LENGTH]);
    named_boxes_refuse_small(arithmetic->problem, move, sides, error);
    measure_destroy(&sides[DIMENSION_WIDTH]);
    measure_destroy(&sides[DIMENSION_LENGTH]);
}
