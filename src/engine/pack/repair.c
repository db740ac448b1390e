/* Any order that k swaps reach is reached by k swaps whose earlier turns increase. And a swap
 * changes nothing unless its earlier turn is at most the one that sticks. So the search is a walk
 * of depth k over such swaps, with neighbours tried first. */
#include "pack/repair.h"

#include "base/memory.h"
#include "base/memory_limit.h"
#include "number/index.h"
#include "pack/plain_engine.h"

#include <inttypes.h>
#include <math.h>
#include <stdlib.h>

#define EARLY_TURNS 10000 /* a family that gets this far is past its early crunch */
#define REACH 8           /* turns after the stuck one that may be brought forward */
#define PASS_WORK 500000  /* placements, in each pass of the search */
#define POLL_EVERY 4096

struct search {
    const struct problem *problem;
    repair_cancel *cancel;
    void *context;
    struct repair repair;
    uint64_t *order; /* the piece of each turn */
    uint64_t work;
    bool only_gains; /* go deeper only after a swap that got further */
    bool refused;    /* the latest order ended at an impossible move */
    bool cancelled, out_of_memory;
    uint64_t memory;
    mpq_t sides[2][2];
};

static bool may_go_on(const struct search *search)
{
    return !search->cancelled && !search->out_of_memory && search->work < PASS_WORK;
}

/* The turn that sticks, or `turns` if none does. */
static uint64_t try_order(struct search *search)
{
    struct packer *plain = plain_engine_create(search->problem, search->repair.turns);
    uint64_t turn = 0;
    for (; turn < search->repair.turns; turn++) {
        if (turn % POLL_EVERY == 0 && search->cancel && search->cancel(search->context))
            search->cancelled = true;
        if (packer_bytes(plain) > search->memory)
            search->out_of_memory = true;
        if (search->cancelled || search->out_of_memory ||
            !plain_engine_place(plain, search->order[turn]))
            break;
    }
    search->refused = search->problem->move_count && packer_outcome(plain).refused;
    packer_destroy(plain);
    search->work += turn + 1;
    search->repair.trials++;
    return turn;
}

static void load_sides(struct search *search, int slot, uint64_t turn)
{
    const struct pieces *pieces = &search->problem->pieces;
    pieces->functions->sides(pieces, search->order[turn], search->sides[slot][0],
                             search->sides[slot][1]);
}

static bool alike(struct search *search, uint64_t a, uint64_t b)
{
    /* A move tells its pieces from all others. */
    if (search->problem->move_count)
        return false;
    load_sides(search, 0, a);
    load_sides(search, 1, b);
    return mpq_equal(search->sides[0][0], search->sides[1][0]) &&
           mpq_equal(search->sides[0][1], search->sides[1][1]);
}

static void exchange(struct search *search, uint64_t a, uint64_t b)
{
    uint64_t n = search->order[a];
    search->order[a] = search->order[b];
    search->order[b] = n;
}

static bool descend(struct search *search, size_t left, uint64_t from, uint64_t stuck);

/* Tries the swap of turns a and b, and `left` - 1 more after it. Undoes it if that fails. */
static bool try_swap(struct search *search, size_t left, uint64_t a, uint64_t b, uint64_t stuck)
{
    struct repair *repair = &search->repair;
    search->work++;
    if (alike(search, a, b))
        return false;
    repair->swaps[repair->swap_count++] = (struct swap){search->order[a], search->order[b]};
    exchange(search, a, b);
    uint64_t reached = try_order(search);
    if (reached == repair->turns)
        return true;
    bool promising = reached > stuck || !search->only_gains;
    if (left > 1 && promising && descend(search, left - 1, search->only_gains ? 0 : a + 1, reached))
        return true;
    exchange(search, a, b);
    repair->swap_count--;
    return false;
}

/* Looks for `left` more swaps, from turn `from` on, for an order that sticks at turn `stuck`. */
static bool descend(struct search *search, size_t left, uint64_t from, uint64_t stuck)
{
    uint64_t end = count_min(stuck + REACH + 1, search->repair.turns);
    for (uint64_t gap = 1; from + gap < end && may_go_on(search); gap++) {
        /* The earlier turn of the swap goes down from the latest that can change anything. */
        for (uint64_t after = count_min(stuck + 1, end - gap); after > from && may_go_on(search);
             after--)
            if (try_swap(search, left, after - 1, after - 1 + gap, stuck))
                return true;
    }
    return false;
}

/* Doubles are enough, since the answer is yes only by a margin far above their error. */
static bool surely_no_room(struct search *search)
{
    const double margin = 1 + 1e-8;
    double x = real_to_double(&search->problem->container[AXIS_X]);
    double y = real_to_double(&search->problem->container[AXIS_Y]);
    double area = 0;
    for (uint64_t turn = 0; turn < search->repair.turns; turn++) {
        load_sides(search, 0, turn);
        double width = mpq_get_d(search->sides[0][0]), length = mpq_get_d(search->sides[0][1]);
        if (width > margin * fmin(x, y) || length > margin * fmax(x, y))
            return true;
        area += width * length;
    }
    return area > margin * x * y;
}

static bool run_pass(struct search *search, size_t swaps, bool only_gains, uint64_t stuck)
{
    search->work = 0;
    search->only_gains = only_gains;
    return descend(search, swaps, 0, stuck);
}

static enum repair_result run(struct search *search)
{
    uint64_t stuck = try_order(search);
    if (stuck == search->repair.turns)
        return REPAIR_NOT_NEEDED;
    if (search->refused)
        return REPAIR_REFUSED;
    if (surely_no_room(search))
        return REPAIR_NO_ROOM;
    search->repair.fewest = true;
    for (size_t swaps = 1; swaps <= REPAIR_MOST_SWAPS; swaps++) {
        if ((swaps > 1 && run_pass(search, swaps, true, stuck)) ||
            run_pass(search, swaps, false, stuck))
            return REPAIR_FOUND;
        search->repair.fewest = search->repair.fewest && may_go_on(search);
    }
    return REPAIR_NOT_FOUND;
}

struct repair repair_search(const struct problem *problem, uint64_t turns, repair_cancel *cancel,
                            void *context)
{
    if (problem->pieces.endless)
        turns = count_min(turns, EARLY_TURNS);
    struct search search = {
        .problem = problem,
        .cancel = cancel,
        .context = context,
        .repair = {.turns = turns},
        .memory = memory_limit(),
    };
    if (problem->algorithm == ALGORITHM_SLACK)
        search.repair.result = REPAIR_NO_SWAPS;
    if (problem->skip || problem->algorithm == ALGORITHM_SLACK)
        return search.repair;
    search.order = memory_new(turns, sizeof *search.order);
    for (uint64_t turn = 0; turn < turns; turn++)
        search.order[turn] = turn_order_piece(&problem->order, turn);
    mpq_inits(search.sides[0][0], search.sides[0][1], search.sides[1][0], search.sides[1][1], NULL);
    search.repair.result = run(&search);
    if (search.cancelled)
        search.repair.result = REPAIR_CANCELLED;
    else if (search.out_of_memory)
        search.repair.result = REPAIR_NO_MEMORY;
    mpq_clears(search.sides[0][0], search.sides[0][1], search.sides[1][0], search.sides[1][1],
               NULL);
    free(search.order);
    return search.repair;
}

const struct problem *repair_apply(const struct repair *repair, const struct problem *problem,
                                   struct error *error)
{
    struct problem_spec spec;
    problem_spec_copy(&spec, &problem->stated);
    problem_spec_keep_swaps(&spec);
    for (size_t i = 0; i < repair->swap_count; i++)
        problem_spec_add_swap(&spec, repair->swaps[i]);
    const struct problem *repaired = problem_make(&spec, error);
    problem_spec_destroy(&spec);
    return repaired;
}

static void append_flags(char **text, const struct swap *swaps, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        char *longer =
            memory_format("%s --swap %" PRIu64 ",%" PRIu64, *text, swaps[i].a, swaps[i].b);
        free(*text);
        *text = longer;
    }
}

char *repair_describe(const struct repair *repair, const struct problem *problem)
{
    char turns[INDEX_TEXT], trials[INDEX_TEXT];
    index_format(turns, repair->turns);
    if (repair->result == REPAIR_NOT_NEEDED && problem->skip)
        return memory_text("nothing to repair: with --skip a packing never sticks");
    if (repair->result == REPAIR_NOT_NEEDED)
        return memory_format("nothing to repair in the first %s pieces", turns);
    if (repair->result == REPAIR_NO_ROOM)
        return memory_format("no order can help: the container is too small for these %s pieces",
                             turns);
    if (repair->result == REPAIR_NOT_FOUND)
        return memory_format("no repair found among %s orders with up to %d swaps",
                             index_format(trials, repair->trials), REPAIR_MOST_SWAPS);
    if (repair->result == REPAIR_REFUSED)
        return memory_text("nothing to repair: a move by hand is impossible, so take that back");
    if (repair->result == REPAIR_NO_SWAPS)
        return memory_text("Slack-Pack takes its pieces in order, so no swap can repair it");
    if (repair->result == REPAIR_NO_MEMORY)
        return memory_text("the search for a repair ran out of memory");
    if (repair->result == REPAIR_CANCELLED)
        return memory_text("the search for a repair was stopped");
    char *text =
        memory_format("repaired by %zu swap%s%s:", repair->swap_count,
                      repair->swap_count > 1 ? "s" : "", repair->fewest ? "" : " (fewer may do)");
    append_flags(&text, problem->swaps, problem->swap_count);
    append_flags(&text, repair->swaps, repair->swap_count);
    return text;
}
