/* Any order that k swaps reach is reached by k swaps whose earlier turns increase. And a swap
 * changes nothing unless its earlier turn is at most the one that sticks. So the search is a walk
 * of depth k over such swaps, with neighbours tried first. */
#include "pack/repair.h"

#include "base/memory.h"
#include "number/index.h"
#include "pack/plain.h"

#include <inttypes.h>
#include <stdlib.h>

#define EARLY_TURNS 10000 /* a family that gets this far is past its early crunch */
#define REACH 8           /* turns after the stuck one that may be brought forward */
#define PASS_WORK 500000  /* placements, in each pass of the search */
#define POLL_EVERY 4096

struct search {
    const struct packing *packing;
    repair_cancel *cancel;
    void *context;
    struct repair repair;
    uint64_t *order; /* the piece of each turn */
    uint64_t work;
    bool only_gains; /* go deeper only after a swap that got further */
    bool cancelled;
    mpq_t sides[2][2];
};

static bool may_go_on(const struct search *search)
{
    return !search->cancelled && search->work < PASS_WORK;
}

/* The turn that sticks, or `turns` if none does. */
static uint64_t try_order(struct search *search)
{
    struct plain *plain = plain_create(search->packing);
    uint64_t turn = 0;
    for (; turn < search->repair.turns; turn++) {
        if (turn % POLL_EVERY == 0 && search->cancel && search->cancel(search->context))
            search->cancelled = true;
        if (search->cancelled || !plain_place(plain, search->order[turn]))
            break;
    }
    plain_destroy(plain);
    search->work += turn + 1;
    search->repair.trials++;
    return turn;
}

static void load_sides(struct search *search, int slot, uint64_t turn)
{
    packing_sides(search->packing, search->order[turn], search->sides[slot][0],
                  search->sides[slot][1]);
}

static bool alike(struct search *search, uint64_t a, uint64_t b)
{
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

/* Looks for `left` more swaps, from turn `from` on, for an order that sticks at turn `stuck`. */
static bool descend(struct search *search, size_t left, uint64_t from, uint64_t stuck)
{
    struct repair *repair = &search->repair;
    uint64_t end = stuck + REACH < repair->turns ? stuck + REACH + 1 : repair->turns;
    for (uint64_t gap = 1; from + gap < end && may_go_on(search); gap++)
        for (uint64_t a = stuck < end - gap ? stuck + 1 : end - gap;
             a-- > from && may_go_on(search);) {
            search->work++;
            if (alike(search, a, a + gap))
                continue;
            repair->swaps[repair->swap_count++] =
                (struct swap){search->order[a], search->order[a + gap]};
            exchange(search, a, a + gap);
            uint64_t reached = try_order(search);
            if (reached == repair->turns)
                return true;
            if (left > 1 && (reached > stuck || !search->only_gains) &&
                descend(search, left - 1, search->only_gains ? 0 : a + 1, reached))
                return true;
            exchange(search, a, a + gap);
            repair->swap_count--;
        }
    return false;
}

/* Doubles are enough, since the answer is yes only by a margin far above their error. */
static bool surely_no_room(struct search *search)
{
    const double margin = 1 + 1e-8;
    double x = real_to_double(&search->packing->container[AXIS_X]);
    double y = real_to_double(&search->packing->container[AXIS_Y]), area = 0;
    for (uint64_t turn = 0; turn < search->repair.turns; turn++) {
        load_sides(search, 0, turn);
        double width = mpq_get_d(search->sides[0][0]), length = mpq_get_d(search->sides[0][1]);
        if (width > margin * (x < y ? x : y) || length > margin * (x < y ? y : x))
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

struct repair repair_search(const struct packing *packing, repair_cancel *cancel, void *context)
{
    uint64_t turns = packing->list || packing->turns < EARLY_TURNS ? packing->turns : EARLY_TURNS;
    struct search search = {
        .packing = packing, .cancel = cancel, .context = context, .repair = {.turns = turns}};
    if (packing->skip)
        return search.repair;
    search.order = memory_new(turns, sizeof *search.order);
    for (uint64_t turn = 0; turn < turns; turn++)
        search.order[turn] = packing_piece(packing, turn);
    mpq_inits(search.sides[0][0], search.sides[0][1], search.sides[1][0], search.sides[1][1], NULL);
    enum repair_result result = run(&search);
    search.repair.result = search.cancelled ? REPAIR_CANCELLED : result;
    mpq_clears(search.sides[0][0], search.sides[0][1], search.sides[1][0], search.sides[1][1],
               NULL);
    free(search.order);
    return search.repair;
}

bool repair_apply(const struct repair *repair, struct packing *packing, struct error *error)
{
    for (size_t i = 0; i < repair->swap_count; i++)
        packing_add_swap(packing, repair->swaps[i]);
    return packing_finish(packing, error);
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

char *repair_describe(const struct repair *repair, const struct packing *packing)
{
    char turns[INDEX_TEXT], trials[INDEX_TEXT];
    index_format(turns, repair->turns);
    if (repair->result == REPAIR_NOT_NEEDED)
        return packing->skip ? memory_text("nothing to repair: with --skip a packing never sticks")
                             : memory_format("nothing to repair in the first %s pieces", turns);
    if (repair->result == REPAIR_NO_ROOM)
        return memory_format("no order can help: the container is too small for these %s pieces",
                             turns);
    if (repair->result == REPAIR_NOT_FOUND)
        return memory_format("no repair found among %s orders with up to %d swaps",
                             index_format(trials, repair->trials), REPAIR_MOST_SWAPS);
    if (repair->result == REPAIR_CANCELLED)
        return memory_text("the search for a repair was stopped");
    char *text =
        memory_format("repaired by %zu swap%s%s:", repair->swap_count,
                      repair->swap_count > 1 ? "s" : "", repair->fewest ? "" : " (fewer may do)");
    append_flags(&text, packing->swaps, packing->swap_count);
    append_flags(&text, repair->swaps, repair->swap_count);
    return text;
}
