#include "pack/bounded_length.h"

#include "number/divide.h"
#include "number/harmonic.h"

/* So many pieces are taken from a sharp length one by one, which keeps it sharp. A row of m pieces
 * is longer than m of its middle piece by about m^3/(12 n^3). For more than this many, that is over
 * a dozen ulps up to n = 10^13, and needs no guard bits to be seen. */
#define SHARP_TERMS_MOST 16

void arithmetic_init(struct arithmetic *arithmetic, const struct problem *problem)
{
    *arithmetic = (struct arithmetic){.problem = problem,
                                      .one = (ufixed)1 << problem->bits,
                                      .piece = turn_order_piece(&problem->order, 0)};
    ledger_init(&arithmetic->ledger);
}

void arithmetic_destroy(struct arithmetic *arithmetic)
{
    ledger_destroy(&arithmetic->ledger);
}

static void count_undecided(struct arithmetic *arithmetic)
{
    if (arithmetic->undecided == 0)
        arithmetic->first_undecided = arithmetic->piece;
    arithmetic->undecided++;
}

static uint64_t bit_length(uint64_t value)
{
    return 64 - (uint64_t)__builtin_clzll(value);
}

static uint32_t capped_bits(uint64_t bits)
{
    return bits < BOUNDED_DENOMINATOR_UNKNOWN ? (uint32_t)bits : BOUNDED_DENOMINATOR_UNKNOWN;
}

static uint32_t guard_bits_of(const mpq_t value, int bits)
{
    mpz_t scaled;
    mpz_init(scaled);
    mpz_mul_2exp(scaled, mpq_numref(value), (mp_bitcnt_t)bits + BOUNDED_GUARD_BITS);
    mpz_fdiv_q(scaled, scaled, mpq_denref(value));
    uint32_t guard = (uint32_t)mpz_get_ui(scaled);
    mpz_clear(scaled);
    return guard;
}

struct bounded bounded_of_container(const struct arithmetic *arithmetic, enum axis axis)
{
    const struct real *exact = &arithmetic->problem->container[axis];
    struct bounded side = {
        .low = real_to_fixed(exact, arithmetic->problem->bits),
        .spread = UINT64_C(2) << BOUNDED_GUARD_BITS,
        .trail = {.entry = axis == AXIS_X ? ENTRY_X : ENTRY_Y},
        .denominator_bits = BOUNDED_DENOMINATOR_UNKNOWN,
    };
    if (!exact->constant) {
        side.guard = guard_bits_of(exact->rational, arithmetic->problem->bits);
        side.spread = 1;
        side.denominator_bits = capped_bits(mpz_sizeinbase(mpq_denref(exact->rational), 2));
    }
    return side;
}

inline struct bounded bounded_of_piece(const struct arithmetic *arithmetic, uint64_t denominator)
{
    uint64_t left;
    ufixed low = divide(arithmetic->one, denominator, &left);
    return (struct bounded){
        .low = (fixed)low,
        .guard = (uint32_t)(divide_step(&left, 0, denominator) >> (64 - BOUNDED_GUARD_BITS)),
        .spread = 1,
        .denominator_bits = (uint32_t)bit_length(denominator),
        .trail = {ENTRY_UNIT, denominator},
    };
}

/* This sets only the enclosure. */
static struct bounded sharp_sum(const struct arithmetic *arithmetic, uint64_t first, uint64_t count)
{
    fixed low = 0;
    uint64_t guard = 0;
    for (uint64_t i = 0; i < count; i++) {
        struct bounded term =
            bounded_of_piece(arithmetic, first + i * arithmetic->problem->pieces.step);
        low += term.low;
        guard += term.guard;
    }
    return (struct bounded){
        .low = low + (guard >> BOUNDED_GUARD_BITS), .guard = (uint32_t)guard, .spread = count};
}

struct bounded bounded_less(struct arithmetic *arithmetic, const struct bounded *length,
                            uint64_t first, uint64_t count)
{
    const struct problem *problem = arithmetic->problem;
    struct bounded taken;
    if (count == 1) {
        taken = bounded_of_piece(arithmetic, first);
    } else if (count <= SHARP_TERMS_MOST && bounded_is_sharp(length)) {
        taken = sharp_sum(arithmetic, first, count);
    } else {
        struct enclosure sum = harmonic_sum(problem->bits, first, count, problem->pieces.step);
        taken =
            (struct bounded){.low = sum.low, .spread = (uint64_t)sum.error << BOUNDED_GUARD_BITS};
    }
    int64_t guard = (int64_t)length->guard - taken.guard - (int64_t)taken.spread;
    uint64_t bits = count * bit_length(first + (count - 1) * problem->pieces.step);
    struct bounded left = {
        .low = length->low - taken.low + (guard >> BOUNDED_GUARD_BITS),
        .guard = (uint32_t)guard,
        .spread = length->spread + taken.spread,
        .denominator_bits = capped_bits(length->denominator_bits + bits),
        .trail = ledger_less(&arithmetic->ledger, length->trail, first, count),
    };
    if (bounded_error(&left) >> BOUNDED_ERROR_BITS == 0)
        return left;
    count_undecided(arithmetic);
    return bounded_trimmed(left.low);
}

enum order bounded_compare_close(struct arithmetic *arithmetic, const struct bounded *a,
                                 const struct bounded *b)
{
    /* The enclosures meet in whole ulps, so the lower bounds are close. This counts 2^-32 ulps. */
    fixed ahead = (a->low - b->low) * ((fixed)1 << BOUNDED_GUARD_BITS) + a->guard - b->guard;
    if (ahead > (fixed)b->spread)
        return ORDER_GREATER;
    if (-ahead > (fixed)a->spread)
        return ORDER_LESS;
    /* Unequal values are at least 2^spare of those units apart. */
    int spare = arithmetic->problem->bits + BOUNDED_GUARD_BITS -
                (int)(a->denominator_bits + b->denominator_bits);
    if (spare >= (int)bit_length(a->spread + b->spread + 1))
        return ORDER_EQUAL;
    enum order order = ledger_compare(&arithmetic->ledger, arithmetic->problem, a->trail, b->trail);
    if (order == ORDER_UNDECIDED)
        count_undecided(arithmetic);
    return order;
}

bool bounded_spans(struct arithmetic *arithmetic, const struct bounded *length,
                   uint64_t denominator)
{
    /* Multiplying up settles nearly every case without a division. */
    ufixed product;
    if (length->low > 0) {
        if (__builtin_mul_overflow((ufixed)length->low, denominator, &product) ||
            product >= arithmetic->one)
            return true;
        if (product + (ufixed)bounded_error(length) * denominator <= arithmetic->one)
            return false;
    }
    struct bounded piece = bounded_of_piece(arithmetic, denominator);
    enum order order = bounded_compare(arithmetic, length, &piece);
    return order == ORDER_GREATER || order == ORDER_EQUAL;
}

uint64_t bounded_reach(struct arithmetic *arithmetic, const struct bounded *length, uint64_t most)
{
    /* Only a place to start: the factor outweighs the rounding, so it is never past the answer. */
    double start = fixed_to_double((fixed)arithmetic->one) * (1 - 0x1p-50) /
                   fixed_to_double(fixed_max(bounded_high(length), 1));
    if (start >= (double)most)
        return most + 1;
    uint64_t denominator = (uint64_t)(int64_t)start + 1;
    while (denominator <= most && !bounded_spans(arithmetic, length, denominator))
        denominator++;
    return denominator;
}

/* The gap's denominator is 2 to this power. */
static uint64_t gap_bits(const struct arithmetic *arithmetic, struct gap gap)
{
    uint64_t low = (uint64_t)gap.ulps;
    int zeros = low ? __builtin_ctzll(low) : 64 + __builtin_ctzll((uint64_t)(gap.ulps >> 64));
    return (uint64_t)(arithmetic->problem->bits - zeros);
}

struct bounded bounded_with_gap(struct arithmetic *arithmetic, uint64_t denominator, struct gap gap)
{
    struct bounded sum = {.trail = {.entry = ENTRY_ZERO}};
    if (denominator) {
        sum = bounded_of_piece(arithmetic, denominator);
        ledger_remember(&arithmetic->ledger, &sum.trail);
    }
    sum.low += gap.ulps;
    sum.denominator_bits = capped_bits(sum.denominator_bits + gap_bits(arithmetic, gap));
    sum.trail.entry =
        ledger_add(&arithmetic->ledger, (struct ledger_entry){gap.n, 0, sum.trail.entry});
    return sum;
}

struct bounded bounded_less_with_gap(struct arithmetic *arithmetic, const struct bounded *length,
                                     uint64_t denominator, struct gap gap)
{
    struct bounded left = bounded_less(arithmetic, length, denominator, 1);
    left.low -= gap.ulps;
    left.denominator_bits = capped_bits(left.denominator_bits + gap_bits(arithmetic, gap));
    /* The ledger has no entry for taking a gap away. */
    left.trail = (struct trail){.entry = ENTRY_UNKNOWN};
    return left;
}

bool bounded_spans_with_gap(struct arithmetic *arithmetic, const struct bounded *length,
                            uint64_t denominator, struct gap gap)
{
    /* Only a close case is worth its entries in the ledger. */
    fixed least = gap.ulps;
    if (denominator)
        least += divide_down(arithmetic->one, denominator);
    if (length->low > least)
        return true;
    if (bounded_high(length) <= least)
        return false;
    struct bounded sum = bounded_with_gap(arithmetic, denominator, gap);
    enum order order = bounded_compare(arithmetic, length, &sum);
    return order == ORDER_GREATER || order == ORDER_EQUAL;
}

bool bounded_is_positive(struct arithmetic *arithmetic, const struct bounded *length)
{
    struct bounded zero = {.trail = {.entry = ENTRY_ZERO}};
    return length->low > 0 || bounded_compare(arithmetic, length, &zero) == ORDER_GREATER;
}
