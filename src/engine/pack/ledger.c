#include "pack/ledger.h"

#include "base/memory.h"
#include "base/u64.h"
#include "pack/slack_gap.h"

#include <stdlib.h>

/* Beyond this many unit fractions, an exact difference would take seconds. */
#define TERMS_MOST 200000

/* A value of more unit fractions than this is too long to be read. */
#define READABLE_TERMS_MOST 1000

void ledger_init(struct ledger *ledger)
{
    *ledger = (struct ledger){
        .entries = memory_new(ENTRY_FIRST_FREE, sizeof *ledger->entries),
        .count = ENTRY_FIRST_FREE,
        .room = ENTRY_FIRST_FREE,
        .early_entries = LEDGER_EARLY,
    };
}

void ledger_destroy(struct ledger *ledger)
{
    free(ledger->entries);
}

uint32_t ledger_add(struct ledger *ledger, struct ledger_entry entry)
{
    if (ledger->count > LEDGER_ENTRY_MOST)
        return ENTRY_UNKNOWN;
    ledger->entries =
        memory_reserve(ledger->entries, &ledger->room, ledger->count + 1, sizeof entry);
    ledger->entries[ledger->count] = entry;
    return (uint32_t)ledger->count++;
}

void ledger_remember(struct ledger *ledger, struct trail *trail)
{
    if (trail->pending || trail->entry == ENTRY_UNKNOWN)
        *trail = (struct trail){
            .entry = ledger_add(ledger, (struct ledger_entry){trail->pending, 1, trail->entry})};
}

/* By halves, so that the large denominators meet only at the end. */
static void exact_sum(mpq_t sum, uint64_t first, uint64_t count, uint64_t step)
{
    if (count == 1) {
        u64_to_mpq(sum, 1, first);
        return;
    }
    mpq_t upper;
    mpq_init(upper);
    exact_sum(sum, first, count / 2, step);
    exact_sum(upper, first + count / 2 * step, count - count / 2, step);
    mpq_add(sum, sum, upper);
    mpq_clear(upper);
}

/* A length, as the value of entry `at` plus `offset`. */
struct ascent {
    uint32_t at;
    struct real offset;
    uint64_t terms, terms_most;
};

/* Moves on from the value that `entry` describes to the one it came from. */
static bool ascend(struct ascent *ascent, const struct problem *problem, struct ledger_entry entry)
{
    ascent->terms += entry.count;
    if (entry.from == ENTRY_UNKNOWN || ascent->terms > ascent->terms_most)
        return false;
    struct real part;
    real_init(&part);
    if (entry.count) {
        exact_sum(part.rational, entry.first, entry.count, problem->pieces.step);
    } else {
        slack_gap_fraction(problem->gamma, entry.first, part.rational);
        mpq_neg(part.rational, part.rational);
    }
    if (entry.from == ENTRY_UNIT) {
        real_add(&ascent->offset, &ascent->offset, &part);
        ascent->at = ENTRY_ZERO;
    } else {
        real_subtract(&ascent->offset, &ascent->offset, &part);
        ascent->at = entry.from;
    }
    real_destroy(&part);
    return true;
}

static bool start_ascent(struct ascent *ascent, const struct problem *problem, struct trail trail)
{
    ascent->at = trail.entry;
    if (!trail.pending)
        return trail.entry != ENTRY_UNKNOWN;
    return ascend(ascent, problem, (struct ledger_entry){trail.pending, 1, trail.entry});
}

/* Takes one step towards ENTRY_ZERO. */
static bool ascend_ledger(struct ascent *ascent, const struct ledger *ledger,
                          const struct problem *problem)
{
    if (ascent->at >= ENTRY_FIRST_FREE)
        return ascend(ascent, problem, ledger->entries[ascent->at]);
    enum axis axis = ascent->at == ENTRY_X ? AXIS_X : AXIS_Y;
    real_add(&ascent->offset, &ascent->offset, &problem->container[axis]);
    ascent->at = ENTRY_ZERO;
    return true;
}

bool ledger_evaluate(const struct ledger *ledger, const struct problem *problem, struct trail trail,
                     struct real *value)
{
    struct ascent ascent = {.terms_most = READABLE_TERMS_MOST};
    real_init(&ascent.offset);
    bool known = start_ascent(&ascent, problem, trail);
    while (known && ascent.at != ENTRY_ZERO)
        known = ascend_ledger(&ascent, ledger, problem);
    real_swap(value, &ascent.offset);
    real_destroy(&ascent.offset);
    return known;
}

enum order ledger_compare(const struct ledger *ledger, const struct problem *problem,
                          struct trail a, struct trail b)
{
    struct ascent ascents[2] = {{.terms_most = TERMS_MOST}, {.terms_most = TERMS_MOST}};
    real_init(&ascents[0].offset);
    real_init(&ascents[1].offset);
    bool known = start_ascent(&ascents[0], problem, a) && start_ascent(&ascents[1], problem, b);
    while (known && ascents[0].at != ascents[1].at) {
        struct ascent *later = ascents[1].at > ascents[0].at ? &ascents[1] : &ascents[0];
        known = ascend_ledger(later, ledger, problem);
    }
    enum order order =
        known ? real_compare(&ascents[0].offset, &ascents[1].offset) : ORDER_UNDECIDED;
    real_destroy(&ascents[0].offset);
    real_destroy(&ascents[1].offset);
    return order;
}
