#include "verify/length.h"

#include <string.h>

_Static_assert(GMP_NUMB_BITS == 64, "the limbs must hold 256 bits");

/* A read-only mpz. It has a copy of the limbs, since on macOS GMP's are not of type uint64_t. */
#define UNITS_MPZ(u)                                                                               \
    mpz_roinit_n((mpz_t){{0}}, (const mp_limb_t[]){(u)[0], (u)[1], (u)[2], (u)[3]}, LIMBS)

#define LONGEST 128

/* A margin under 2^-UNSEEN_BITS may be lost in rounding. A simple fraction has a denominator of up
 * to SIMPLE_BITS. */
#define UNSEEN_BITS 240
#define SIMPLE_BITS 100

/* Fewer terms are quicker one by one, and with more, 3 m^2 d^2 would not fit in a word. */
#define STRETCH_LEAST 5
#define STRETCH_MOST (UINT64_C(1) << 29)

static const uint64_t one[LIMBS] = {0, 0, 0, (uint64_t)1 << (LENGTH_PLACES - 192)};

static uint8_t capped(uint64_t bits)
{
    return bits < LENGTH_PLACES ? (uint8_t)bits : LENGTH_PLACES;
}

static uint64_t bit_count(uint64_t n)
{
    return 64 - (uint64_t)__builtin_clzll(n);
}

/* Whether low <= value < low + 2^-UNSEEN_BITS. */
static bool is_just_below(const mpq_t low, const mpq_t value)
{
    mpq_t gap;
    mpq_init(gap);
    mpq_sub(gap, value, low);
    mpq_mul_2exp(gap, gap, UNSEEN_BITS);
    bool close = mpq_sgn(gap) >= 0 && mpq_cmp_ui(gap, 1, 1) < 0;
    mpq_clear(gap);
    return close;
}

/* A side such as 1/3 + 1e-100 holds the square 1/3 by a margin that the places cannot show. Taken
 * as 1/3, which is safe since that is less, it makes an exact fit, and those can be proved. So this
 * lowers the value to a simple fraction just below it, and is false if there is none. Any such
 * fraction is a convergent of the value's continued fraction. */
static bool lower_to_simple_fraction(mpq_t value)
{
    mpq_t rest, convergent, previous;
    mpz_t quotient;
    mpq_inits(rest, convergent, previous, NULL);
    mpz_init(quotient);
    mpq_set(rest, value);
    /* The recurrence starts from 0/1 and 1/0. */
    mpz_set_ui(mpq_numref(convergent), 1);
    mpz_set_ui(mpq_denref(convergent), 0);
    bool found = false;
    while (!found) {
        mpz_fdiv_qr(quotient, mpq_numref(rest), mpq_numref(rest), mpq_denref(rest));
        mpz_swap(mpq_numref(rest), mpq_denref(rest));
        mpz_addmul(mpq_numref(previous), quotient, mpq_numref(convergent));
        mpz_addmul(mpq_denref(previous), quotient, mpq_denref(convergent));
        mpq_swap(previous, convergent);
        if (mpz_sizeinbase(mpq_denref(convergent), 2) > SIMPLE_BITS)
            break;
        /* The last convergent is the value itself, so the rest is never divided by zero. */
        found = is_just_below(convergent, value);
    }
    if (found)
        mpq_set(value, convergent);
    mpq_clears(rest, convergent, previous, NULL);
    mpz_clear(quotient);
    return found;
}

struct length length_of_quantity(const struct quantity *quantity)
{
    struct length length = {.denominator_bits = LENGTH_PLACES};
    mpq_t floor;
    mpq_init(floor);
    quantity_floor(quantity, floor);
    if (mpq_cmp_ui(floor, LONGEST, 1) > 0)
        mpq_set_ui(floor, LONGEST, 1);
    bool simple = lower_to_simple_fraction(floor);
    mpz_ptr top = mpq_numref(floor), bottom = mpq_denref(floor);
    if (simple || quantity->exact)
        length.denominator_bits = capped(mpz_sizeinbase(bottom, 2));
    mpz_mul_2exp(top, top, LENGTH_PLACES);
    mpz_fdiv_q(top, top, bottom);
    for (int i = 0; i < LIMBS; i++)
        length.units[i] = mpz_getlimbn(top, i);
    mpq_clear(floor);
    return length;
}

inline struct length length_of_piece(uint64_t n)
{
    struct length length = {.denominator_bits = capped(bit_count(n))};
    memcpy(length.units, one, sizeof one);
    limbs_divide(length.units, 0, n);
    return length;
}

/* result = value * top / bottom, rounded up. The callers' results all fit. */
static inline void scale_up(uint64_t *result, const uint64_t *value, uint64_t top, uint64_t bottom)
{
    uint64_t carried = limbs_multiply(result, value, top);
    if (limbs_divide(result, carried, bottom) != 0)
        limbs_add_one(result);
}

/* Adds an upper bound for m terms from 1/first on, with step d.
 *
 * Write the terms as 2/(c + u), where c is the first denominator plus the last, and expand in u/c.
 * The odd powers cancel, and the sum is t0 + t1 + t2 + ..., where
 *
 *     t0 = 2m/c,    t1 = t0 d^2 (m^2 - 1)/(3 c^2),    t2 = t1 d^2 (3 m^2 - 7)/(5 c^2).
 *
 * The caller keeps |u|/c below 2^-20. So each later term is under 2^-40 of the one before, and
 * together they are under 2^-39 t2. That is all that is given away, and it is under 2^-139. */
static void add_series(uint64_t *sum, uint64_t first, uint64_t m, uint64_t d)
{
    uint64_t c = 2 * first + d * (m - 1);
    uint64_t term[LIMBS];
    scale_up(term, one, 2 * m, c);
    limbs_add(sum, term);
    scale_up(term, term, d * (m - 1), c);
    scale_up(term, term, d * (m + 1), 3 * c);
    limbs_add(sum, term);
    scale_up(term, term, d * d * (3 * m * m - 7), c);
    scale_up(term, term, 1, 5 * c);
    limbs_add(sum, term);
    limb_pair high = limbs_pair(term + 2);
    limbs_set(term, high >> 39, high << (128 - 39) | limbs_pair(term) >> 39);
    limbs_add(sum, term);
    limbs_add_one(sum);
}

/* The most terms from 1/first on that keep |u|/c below 2^-20: first/2^19 by step 1, and first/2^20
 * by step 2. */
static uint64_t longest_stretch(uint64_t first, uint64_t step)
{
    uint64_t terms = step == 1 ? first >> 19 : first >> 20;
    return terms < STRETCH_MOST ? terms : STRETCH_MOST;
}

static void sum_up(uint64_t *sum, uint64_t first, uint64_t count, uint64_t step)
{
    while (count > 0) {
        uint64_t terms = longest_stretch(first, step);
        if (terms > count)
            terms = count;
        if (terms >= STRETCH_LEAST) {
            add_series(sum, first, terms, step);
        } else {
            terms = 1;
            limbs_add(sum, length_of_piece(first).units);
            limbs_add_one(sum);
        }
        first += terms * step;
        count -= terms;
    }
}

bool length_take(struct length *length, uint64_t first, uint64_t count, uint64_t step)
{
    uint64_t sum[LIMBS] = {0};
    sum_up(sum, first, count, step);
    uint64_t bits = length->denominator_bits + count * bit_count(first + (count - 1) * step);
    length->denominator_bits = capped(bits);
    if (!limbs_below(length->units, sum)) {
        limbs_subtract(length->units, sum);
        return true;
    }

    /* An exact fit ends here. What is left is a whole multiple of 1/q, for some q <= 2^bits. If its
     * lower bound is above -2^-bits, then that multiple cannot be negative. */
    limbs_subtract(sum, length->units);
    memset(length->units, 0, sizeof length->units);
    return bits + mpz_sizeinbase(UNITS_MPZ(sum), 2) <= LENGTH_PLACES;
}

void length_get(const struct length *length, mpfi_t result)
{
    mpfi_set_z(result, UNITS_MPZ(length->units));
    mpfi_div_2ui(result, result, LENGTH_PLACES);
}
