#include "pack/side.h"

#include "number/divide.h"
#include "number/harmonic.h"

void measure_init(struct measure *measure, const struct packing *packing)
{
    *measure = (struct measure){.packing = packing, .one = (ufixed)1 << packing->bits};
    ledger_init(&measure->ledger);
}

void measure_destroy(struct measure *measure)
{
    ledger_destroy(&measure->ledger);
}

static uint64_t bit_length(uint64_t value)
{
    return 64 - (uint64_t)__builtin_clzll(value);
}

static uint32_t capped_bits(uint64_t bits)
{
    return bits < SIDE_DENOMINATOR_UNKNOWN ? (uint32_t)bits : SIDE_DENOMINATOR_UNKNOWN;
}

struct side side_of_container(const struct measure *measure, enum axis axis)
{
    const struct real *exact = &measure->packing->container[axis];
    return (struct side){
        .low = real_to_fixed(exact, measure->packing->bits),
        .spread = UINT64_C(2) << SIDE_GUARD_BITS,
        .trail = {.entry = axis == AXIS_X ? ENTRY_X : ENTRY_Y},
        .denominator_bits = exact->constant
                                ? SIDE_DENOMINATOR_UNKNOWN
                                : capped_bits(mpz_sizeinbase(mpq_denref(exact->rational), 2)),
    };
}

inline struct side side_of_piece(const struct measure *measure, uint64_t denominator)
{
    uint64_t left;
    ufixed low = divide(measure->one, denominator, &left);
    return (struct side){
        .low = (fixed)low,
        .guard = (uint32_t)(divide_step(&left, 0, denominator) >> (64 - SIDE_GUARD_BITS)),
        .spread = 1,
        .denominator_bits = (uint32_t)bit_length(denominator),
        .trail = {ENTRY_UNIT, denominator},
    };
}

struct side side_less(struct measure *measure, const struct side *side, uint64_t first,
                      uint64_t count)
{
    const struct packing *packing = measure->packing;
    struct side taken;
    if (count == 1) {
        taken = side_of_piece(measure, first);
    } else {
        struct enclosure sum = harmonic_sum(packing->bits, first, count, packing->step);
        taken = (struct side){.low = sum.low, .spread = (uint64_t)sum.error << SIDE_GUARD_BITS};
    }
    int64_t guard = (int64_t)side->guard - taken.guard - (int64_t)taken.spread;
    uint64_t bits = count * bit_length(first + (count - 1) * packing->step);
    struct side left = {
        .low = side->low - taken.low + (guard >> SIDE_GUARD_BITS),
        .guard = (uint32_t)guard,
        .spread = side->spread + taken.spread,
        .denominator_bits = capped_bits(side->denominator_bits + bits),
        .trail = ledger_less(&measure->ledger, side->trail, first, count),
    };
    if (side_error(&left) >> SIDE_ERROR_BITS == 0)
        return left;
    measure->undecided++;
    return side_trimmed(left.low);
}

enum order side_compare_close(struct measure *measure, const struct side *a, const struct side *b)
{
    /* Unequal values are at least 2^spare ulps apart. */
    int spare = measure->packing->bits - (int)(a->denominator_bits + b->denominator_bits);
    if (spare >= (int)bit_length(side_error(a) + side_error(b)))
        return ORDER_EQUAL;
    enum order order = ledger_compare(&measure->ledger, measure->packing, a->trail, b->trail);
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
    struct side piece = side_of_piece(measure, denominator);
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
    struct side zero = {.trail = {.entry = ENTRY_ZERO}};
    return side->low > 0 || side_compare(measure, side, &zero) == ORDER_GREATER;
}
