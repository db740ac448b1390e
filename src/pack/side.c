#include "pack/side.h"

#include "base/memory.h"
#include "number/harmonic.h"

#include <stdlib.h>

/* Entry 3 is lent to a value that is needed for one comparison only. */
enum { ENTRY_X = 1, ENTRY_Y, ENTRY_LENT, ENTRY_FIRST_FREE };

/* Beyond this many unit fractions, an exact value would take seconds. */
#define EXACT_TERMS_MOST 200000

void measure_init(struct measure *measure, const struct packing *packing)
{
    *measure = (struct measure){
        .packing = packing,
        .one = (ufixed)1 << packing->bits,
        .ledger = memory_new(LEDGER_MOST, sizeof *measure->ledger),
        .ledger_count = ENTRY_FIRST_FREE,
    };
}

void measure_destroy(struct measure *measure)
{
    free(measure->ledger);
}

static uint16_t record(struct measure *measure, struct ledger_entry entry)
{
    if (measure->ledger_count == LEDGER_MOST)
        return 0;
    measure->ledger[measure->ledger_count] = entry;
    return (uint16_t)measure->ledger_count++;
}

static uint64_t bit_length(uint64_t value)
{
    return 64 - (uint64_t)__builtin_clzll(value);
}

static uint16_t capped_bits(uint64_t bits)
{
    return bits < SIDE_DENOMINATOR_UNKNOWN ? (uint16_t)bits : SIDE_DENOMINATOR_UNKNOWN;
}

struct side side_of_container(const struct measure *measure, enum axis axis)
{
    const struct real *exact = &measure->packing->container[axis];
    return (struct side){
        .low = real_to_fixed(exact, measure->packing->bits),
        .spread = UINT64_C(2) << SIDE_GUARD_BITS,
        .entry = axis == AXIS_X ? ENTRY_X : ENTRY_Y,
        .denominator_bits = exact->constant
                                ? SIDE_DENOMINATOR_UNKNOWN
                                : capped_bits(mpz_sizeinbase(mpq_denref(exact->rational), 2)),
    };
}

static inline struct side unit_fraction(const struct measure *measure, uint64_t denominator)
{
    ufixed low = measure->one / denominator;
    uint64_t left = (uint64_t)measure->one - (uint64_t)low * denominator;
    return (struct side){
        .low = (fixed)low,
        .guard = (uint32_t)(((ufixed)left << SIDE_GUARD_BITS) / denominator),
        .spread = 1,
        .denominator_bits = capped_bits(bit_length(denominator)),
    };
}

struct side side_of_piece(struct measure *measure, uint64_t denominator)
{
    struct side side = unit_fraction(measure, denominator);
    side.entry = record(measure, (struct ledger_entry){.first = denominator});
    return side;
}

struct side side_less(struct measure *measure, const struct side *side, uint64_t first,
                      uint64_t count)
{
    const struct packing *packing = measure->packing;
    struct side taken;
    if (count == 1) {
        taken = unit_fraction(measure, first);
    } else {
        struct enclosure sum = harmonic_sum(packing->bits, first, count, packing->step);
        taken = (struct side){.low = sum.low, .spread = (uint64_t)sum.error << SIDE_GUARD_BITS};
    }
    int64_t guard = (int64_t)side->guard - taken.guard - (int64_t)taken.spread;
    uint64_t bits = count * bit_length(first + (count - 1) * packing->step);
    struct ledger_entry entry = {.first = first, .count = (uint32_t)count, .from = side->entry};
    return (struct side){
        .low = side->low - taken.low + (guard >> SIDE_GUARD_BITS),
        .guard = (uint32_t)guard,
        .spread = side->spread + taken.spread,
        .entry = side->entry ? record(measure, entry) : 0,
        .denominator_bits = capped_bits(side->denominator_bits + bits),
    };
}

/* By halves, so that the large denominators meet only at the end. */
static void exact_sum(mpq_t sum, uint64_t first, uint64_t count, uint64_t step)
{
    if (count == 1) {
        mpq_set_ui(sum, 1, first);
        return;
    }
    mpq_t upper;
    mpq_init(upper);
    exact_sum(sum, first, count / 2, step);
    exact_sum(upper, first + count / 2 * step, count - count / 2, step);
    mpq_add(sum, sum, upper);
    mpq_clear(upper);
}

/* `value` starts at zero. */
static bool exact_value(const struct measure *measure, uint16_t index, struct real *value)
{
    struct real part;
    real_init(&part);
    uint64_t terms = 0;
    while (index > ENTRY_Y) {
        const struct ledger_entry *entry = &measure->ledger[index];
        terms += entry->count;
        if (terms > EXACT_TERMS_MOST)
            break;
        exact_sum(part.rational, entry->first, entry->count ? entry->count : 1,
                  measure->packing->step);
        (entry->count ? real_subtract : real_add)(value, value, &part);
        index = entry->from;
    }
    if (index == ENTRY_X || index == ENTRY_Y)
        real_add(value, value, &measure->packing->container[index - ENTRY_X]);
    real_destroy(&part);
    return terms <= EXACT_TERMS_MOST;
}

static enum order compare_entries(const struct measure *measure, uint16_t a, uint16_t b)
{
    struct real values[2];
    real_init(&values[0]);
    real_init(&values[1]);
    bool known = exact_value(measure, a, &values[0]) && exact_value(measure, b, &values[1]);
    enum order order = known ? real_compare(&values[0], &values[1]) : ORDER_UNDECIDED;
    real_destroy(&values[0]);
    real_destroy(&values[1]);
    return order;
}

enum order side_compare_close(struct measure *measure, const struct side *a, const struct side *b)
{
    /* Unequal values are at least 2^spare ulps apart. */
    int spare = measure->packing->bits - a->denominator_bits - b->denominator_bits;
    if (spare >= (int)bit_length(side_error(a) + side_error(b)))
        return ORDER_EQUAL;
    enum order order =
        a->entry && b->entry ? compare_entries(measure, a->entry, b->entry) : ORDER_UNDECIDED;
    measure->undecided += order == ORDER_UNDECIDED;
    return order;
}

bool side_spans(struct measure *measure, const struct side *side, uint64_t denominator)
{
    /* Multiplying up settles nearly every case without a division. */
    ufixed product;
    if (side->low > 0) {
        if (__builtin_mul_overflow((ufixed)side->low, denominator, &product) ||
            product >= measure->one)
            return true;
        if (product + (ufixed)side_error(side) * denominator <= measure->one)
            return false;
    }
    struct side piece = unit_fraction(measure, denominator);
    piece.entry = ENTRY_LENT;
    measure->ledger[ENTRY_LENT] = (struct ledger_entry){.first = denominator};
    enum order order = side_compare(measure, side, &piece);
    return order == ORDER_GREATER || order == ORDER_EQUAL;
}

uint64_t side_reach(struct measure *measure, const struct side *side, uint64_t most)
{
    /* Only a place to start: the factor outweighs the rounding, so it is never past the answer. */
    double start = fixed_to_double((fixed)measure->one) * (1 - 0x1p-50) /
                   fixed_to_double(fixed_max(side_high(side), 1));
    if (start >= (double)most)
        return most + 1;
    uint64_t denominator = (uint64_t)(int64_t)start + 1;
    while (denominator <= most && !side_spans(measure, side, denominator))
        denominator++;
    return denominator;
}

bool side_is_positive(struct measure *measure, const struct side *side)
{
    if (side->low > 0)
        return true;
    struct side zero = {0};
    if (!side->entry)
        return side_compare(measure, side, &zero) == ORDER_GREATER;
    return compare_entries(measure, side->entry, 0) == ORDER_GREATER;
}
