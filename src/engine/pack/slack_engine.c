/* Piece n is a = 1/n along its row and b across it, and a row that starts with it has the gap g.
 * There is one large reserve, a pool of boxes, and at most one open row. The lengths
 * are those of the row engine, so every fit is decided in the same way. */
#include "pack/slack_engine.h"

#include "base/memory.h"
#include "number/divide.h"
#include "number/harmonic.h"
#include "number/index.h"
#include "pack/slack_gap.h"
#include "pack/slack_pool.h"

#include <math.h>
#include <stdlib.h>

struct slack_engine {
    struct packer packer;
    const struct problem *problem;
    uint64_t turn, turns;
    bool stuck;
    struct box reserve;
    struct slack_pool pool;
    struct slack_gaps gaps;

    /* What is left of the open row. Its `length` runs along the row, even once that is shorter. */
    bool is_open;
    struct box open;
    struct gap gap;
};

/* Whether a length is proven to be at least 1/denominator + g. */
static bool has_room(struct slack_engine *engine, const struct bounded *length,
                     uint64_t denominator)
{
    return bounded_spans_with_gap(&engine->pool.boxes.arithmetic, length, denominator, engine->gap);
}

/* The denominators of a and b. */
static uint64_t along(const struct slack_engine *engine)
{
    return engine->pool.boxes.n;
}

static uint64_t across(const struct slack_engine *engine)
{
    return engine->pool.boxes.n + engine->problem->pieces.oblong;
}

/* Rule 1. Close the open row if a + g is more than what is left of it. Its end goes to the pool. */
static void close_row_if_full(struct slack_engine *engine)
{
    if (!engine->is_open || has_room(engine, &engine->open.length, along(engine)))
        return;
    slack_pool_add(&engine->pool, &engine->open);
    engine->is_open = false;
}

/* Rule 2, first part. The row runs along the pool's widest box, if that is at least b + g wide. */
static bool open_in_pool(struct slack_engine *engine)
{
    const struct box *widest = slack_pool_widest(&engine->pool);
    if (!widest || !has_room(engine, &widest->width, across(engine)))
        return false;
    engine->open = *widest;
    slack_pool_remove_widest(&engine->pool);
    return true;
}

/* Rule 2, second part. Cut a stripe b + g thick off the reserve, as long as its shorter side. */
static bool open_in_stripe(struct slack_engine *engine, struct row *row)
{
    struct arithmetic *arithmetic = &engine->pool.boxes.arithmetic;
    struct box *reserve = &engine->reserve;
    if (!has_room(engine, &reserve->length, across(engine)) ||
        !has_room(engine, &reserve->width, along(engine)))
        return false;
    engine->open = *reserve;
    engine->open.width = bounded_with_gap(arithmetic, across(engine), engine->gap);
    engine->open.length = reserve->width;
    engine->open.upright = !reserve->upright;

    struct bounded left =
        bounded_less_with_gap(arithmetic, &reserve->length, across(engine), engine->gap);
    row->stripe = reserve->length.low - left.low;
    reserve->length = left;
    reserve->corner[axis_along(reserve->upright)] += row->stripe;
    reserve->name = box_rest_of(engine->turn) | BOX_OF_BARE_CUT;
    free_boxes_orient(&engine->pool.boxes, reserve);
    return true;
}

static bool open_row(struct slack_engine *engine, struct row *row)
{
    uint64_t n = engine->pool.boxes.n;
    ufixed units = slack_gaps_next(&engine->gaps, n);
    engine->gap = (struct gap){n, (fixed)units << (engine->problem->bits - SLACK_GAP_BITS)};
    engine->is_open = open_in_pool(engine) || open_in_stripe(engine, row);
    return engine->is_open;
}

/* Rule 3. Place the next piece in the row, and with it all that follow before Rule 1 closes it.
 * Returns how many that is, and shortens the row. */
static uint64_t fill_row(struct slack_engine *engine)
{
    struct arithmetic *arithmetic = &engine->pool.boxes.arithmetic;
    struct bounded *length = &engine->open.length;
    uint64_t n = along(engine);
    uint64_t most = count_min(engine->turns - engine->turn, harmonic_most_terms(n));
    double fit = bounded_estimate_fit(arithmetic, length->low - engine->gap.ulps, n);

    /* The estimate only proposes. The comparisons decide, first of the last piece proposed. */
    uint64_t count = (uint64_t)fmax(1, fmin(fit, (double)most));
    struct bounded left = bounded_less(arithmetic, length, n, count);
    while (count > 1 && !has_room(engine, &left, 0)) {
        count--;
        left = bounded_less(arithmetic, length, n, count);
    }
    for (; count < most && has_room(engine, &left, n + count); count++)
        left = bounded_less(arithmetic, &left, n + count, 1);
    *length = left;
    return count;
}

static bool next(struct packer *packer, struct row *row)
{
    struct slack_engine *engine = (struct slack_engine *)packer;
    struct free_boxes *pool = &engine->pool.boxes;
    struct box *open = &engine->open;
    if (engine->stuck || engine->turn == engine->turns)
        return false;
    pool->arithmetic.piece = pool->n;
    close_row_if_full(engine);
    *row = (struct row){.placement = engine->turn, .n = pool->n, .continues = engine->is_open};
    if (!engine->is_open && !open_row(engine, row)) {
        engine->stuck = true;
        return false;
    }

    row->box = open->name;
    row->upright = open->upright;
    if (pool->positions) {
        row->corner[AXIS_X] = open->corner[AXIS_X];
        row->corner[AXIS_Y] = open->corner[AXIS_Y];
        row->across = divide_down(pool->arithmetic.one, across(engine));
        row->along = divide_down(pool->arithmetic.one, along(engine));
    }
    fixed far_end = open->corner[axis_along(open->upright)] + open->length.low;
    row->count = (uint32_t)fill_row(engine);
    engine->turn += row->count;
    pool->n += row->count;

    /* The pieces' side boxes go to the pool. */
    fixed end = far_end - open->length.low;
    slack_pool_add_sides(&engine->pool, open, row, end);
    open->corner[axis_along(open->upright)] = end;
    open->name = box_rest_of(engine->turn - 1);
    row->doubtful = pool->arithmetic.undecided > 0;
    return true;
}

static struct outcome outcome_of(struct packer *packer)
{
    struct slack_engine *engine = (struct slack_engine *)packer;
    struct box widest;
    slack_pool_report_widest(&engine->pool, &widest);
    free_boxes_consider_widest(&engine->pool.boxes, &widest, engine->reserve);
    if (engine->is_open)
        free_boxes_consider_widest(&engine->pool.boxes, &widest, engine->open);
    return (struct outcome){
        .placed = engine->turn,
        .stuck = engine->stuck,
        .stuck_at = engine->stuck ? engine->pool.boxes.n : 0,
        .undecided = engine->pool.boxes.arithmetic.undecided,
        .first_undecided = engine->pool.boxes.arithmetic.first_undecided,
        .has_box = widest.name != BOX_NONE,
        .widest_width = fixed_max(widest.width.low, 0),
        .widest_length = widest.length.low,
        .widest_box = widest.name,
        .reserve_width = fixed_max(engine->reserve.width.low, 0),
        .reserve_length = engine->reserve.length.low,
    };
}

static size_t bytes(const struct packer *packer)
{
    const struct slack_pool *pool = &((const struct slack_engine *)packer)->pool;
    return free_boxes_bytes(&pool->boxes) + slack_pool_heap_bytes(pool);
}

static struct footprint footprint(const struct packer *packer)
{
    const struct slack_engine *engine = (const struct slack_engine *)packer;
    struct footprint sample =
        free_boxes_footprint(&engine->pool.boxes, engine->turn, engine->turns);
    sample.bytes += (double)slack_pool_heap_bytes(&engine->pool);
    return sample;
}

static void destroy(struct packer *packer)
{
    struct slack_engine *engine = (struct slack_engine *)packer;
    slack_pool_destroy(&engine->pool);
    problem_release(engine->problem);
    free(engine);
}

struct packer *slack_engine_create(const struct problem *problem, uint64_t turns, bool positions)
{
    static const struct packer_functions functions = {
        .next = next,
        .outcome = outcome_of,
        .bytes = bytes,
        .destroy = destroy,
        .footprint = footprint,
    };
    struct slack_engine *engine = memory_new(1, sizeof *engine);
    engine->packer.functions = &functions;
    engine->problem = problem_share(problem);
    engine->turns = turns;
    engine->gaps.gamma = problem->gamma;
    slack_pool_init(&engine->pool, problem, problem->first + turns, positions);
    engine->reserve = free_boxes_container(&engine->pool.boxes);
    return &engine->packer;
}

/* The side box of piece n is about n^-gamma wide, and in a stripe at least n^-1.5 on average. So a
 * run to N uses those of the pieces up to N^(1/gamma) or N^(2/3). The factor is that of the default
 * gamma, in runs to 10^9 and 10^10. */
double slack_engine_estimate_rows(const struct problem *problem, uint64_t turns)
{
    double power = fmax(1 / gamma_value(problem->gamma), 2.0 / 3);
    return fmin(2.4 * pow((double)turns, power), (double)turns);
}
