/* Reads the expressions of docs/certificates.md by recursive descent. After a mistake the parser
 * stands at the end of an empty text, so every loop ends and only the caller need look. */
#include "verify/quantity.h"

#include "base/decimal.h"
#include "base/u64.h"

#include <string.h>
#include <strings.h>

#define DEPTH_MOST 80
#define DIGITS_MOST 32767
#define POWER_MOST 1000
#define TAIL_MOST (UINT64_C(1) << 50)
#define VALUE_BITS_MOST 1000 /* a result lies between 2^-this and 2^this */

/* Each power and each tail takes up to a few milliseconds. */
#define FUNCTIONS_MOST 1000

#define MINUS "-|−|–"
#define PI "pi|π|𝜋"

/* What may start a factor that has no * before it. */
#define IMPLIED_FACTOR PI "|sqrt|√|tail|("

struct scanner {
    const char *at;
    int depth, functions;
    bool failed;
};

static void read_sum(struct scanner *scanner, struct quantity *value);
static void read_signed(struct scanner *scanner, struct quantity *value);

/* False once anything has failed. */
static bool require(struct scanner *scanner, bool condition)
{
    if (!condition)
        *scanner = (struct scanner){.at = "", .failed = true};
    return !scanner->failed;
}

static bool skip(struct scanner *scanner, const char *choices)
{
    while (*choices) {
        size_t size = strcspn(choices, "|");
        if (strncasecmp(scanner->at, choices, size) == 0) {
            scanner->at += size;
            return true;
        }
        choices += size;
        if (*choices == '|')
            choices++;
    }
    return false;
}

/* Passes over blanks, and then over one of "a|b|c" if it comes next. */
static bool accept(struct scanner *scanner, const char *choices)
{
    while (skip(scanner, " |\t|\r|\n|\u00a0|\u2009|\u202f"))
        continue;
    return skip(scanner, choices);
}

static bool comes_next(struct scanner scanner, const char *choices)
{
    return accept(&scanner, choices);
}

static bool allow_function(struct scanner *scanner)
{
    scanner->functions++;
    return require(scanner, scanner->functions <= FUNCTIONS_MOST);
}

static void apply_power(struct scanner *scanner, struct quantity *value, long top,
                        unsigned long bottom)
{
    if (allow_function(scanner))
        quantity_raise(value, top, bottom);
}

/* Whether the value is known to be a fraction whose terms are no larger than these. */
static bool is_small(const struct quantity *value, uint64_t top, uint64_t bottom)
{
    return value->exact && mpz_cmpabs(mpq_numref(value->fraction), U64_MPZ(top)) <= 0 &&
           mpz_cmp(mpq_denref(value->fraction), U64_MPZ(bottom)) <= 0;
}

static uint64_t read_whole(struct scanner *scanner, struct quantity *scratch, uint64_t most)
{
    read_sum(scanner, scratch);
    require(scanner, is_small(scratch, most, 1) && mpq_sgn(scratch->fraction) > 0);
    return u64_from_mpz(mpq_numref(scratch->fraction));
}

static void read_tail(struct scanner *scanner, struct quantity *value)
{
    require(scanner, accept(scanner, "("));
    uint64_t n = read_whole(scanner, value, TAIL_MOST);
    uint64_t step = 1;
    if (accept(scanner, ","))
        step = read_whole(scanner, value, 2);
    require(scanner, accept(scanner, ")"));
    if (allow_function(scanner))
        quantity_set_tail(value, n, step);
}

static void read_atom(struct scanner *scanner, struct quantity *value)
{
    if (accept(scanner, PI)) {
        value->exact = false;
        mpfi_const_pi(value->range);
    } else if (accept(scanner, "(")) {
        read_sum(scanner, value);
        require(scanner, accept(scanner, ")"));
    } else if (accept(scanner, "sqrt")) {
        if (require(scanner, comes_next(*scanner, "(")))
            read_atom(scanner, value);
        apply_power(scanner, value, 1, 2);
    } else if (accept(scanner, "√")) {
        read_signed(scanner, value);
        apply_power(scanner, value, 1, 2);
    } else if (accept(scanner, "tail")) {
        read_tail(scanner, value);
    } else {
        enum decimal_result result = decimal_scan_up_to(&scanner->at, DIGITS_MOST, value->fraction);
        require(scanner, result == DECIMAL_READ);
        quantity_take_fraction(value);
    }
}

/* Raises the value to the power that follows, if one does. */
static void read_power(struct scanner *scanner, struct quantity *value)
{
    if (accept(scanner, "²")) {
        apply_power(scanner, value, 2, 1);
    } else if (accept(scanner, "³")) {
        apply_power(scanner, value, 3, 1);
    } else if (accept(scanner, "^|**")) {
        struct quantity power;
        quantity_init(&power);
        read_signed(scanner, &power);
        require(scanner, is_small(&power, POWER_MOST, POWER_MOST));
        apply_power(scanner, value, mpz_get_si(mpq_numref(power.fraction)),
                    mpz_get_ui(mpq_denref(power.fraction)));
        quantity_destroy(&power);
    }
}

static void read_signed(struct scanner *scanner, struct quantity *value)
{
    scanner->depth++;
    if (!require(scanner, scanner->depth <= DEPTH_MOST))
        return;
    if (accept(scanner, MINUS)) {
        read_signed(scanner, value);
        mpfi_neg(value->range, value->range);
        mpq_neg(value->fraction, value->fraction);
    } else if (accept(scanner, "+")) {
        read_signed(scanner, value);
    } else {
        read_atom(scanner, value);
        read_power(scanner, value);
    }
    scanner->depth--;
}

static void read_product(struct scanner *scanner, struct quantity *value)
{
    struct quantity factor;
    quantity_init(&factor);
    read_signed(scanner, value);
    for (;;) {
        if (accept(scanner, "/|÷|⁄")) {
            read_signed(scanner, &factor);
            quantity_divide(value, &factor);
            /* 1/2pi could mean two things. */
            require(scanner, !comes_next(*scanner, IMPLIED_FACTOR));
        } else if (accept(scanner, "*|·|⋅") || comes_next(*scanner, IMPLIED_FACTOR)) {
            read_signed(scanner, &factor);
            quantity_multiply(value, &factor);
        } else {
            break;
        }
    }
    quantity_destroy(&factor);
}

static void read_sum(struct scanner *scanner, struct quantity *value)
{
    struct quantity term;
    quantity_init(&term);
    read_product(scanner, value);
    for (;;) {
        if (accept(scanner, "+")) {
            read_product(scanner, &term);
            quantity_add(value, &term);
        } else if (accept(scanner, MINUS)) {
            read_product(scanner, &term);
            quantity_subtract(value, &term);
        } else {
            break;
        }
    }
    quantity_destroy(&term);
}

static bool is_in_range(mpfi_srcptr range)
{
    if (!mpfi_bounded_p(range))
        return false;
    if (mpfi_is_zero(range))
        return true;
    return mpfr_cmp_ui_2exp(&range->left, 1, -VALUE_BITS_MOST) > 0 &&
           mpfr_cmp_ui_2exp(&range->right, 1, VALUE_BITS_MOST) < 0;
}

bool quantity_parse(struct quantity *quantity, const char *text, struct error *error)
{
    struct scanner scanner = {.at = text};
    read_sum(&scanner, quantity);
    if (scanner.failed || *scanner.at)
        return error_usage(error, "cannot read '%.60s' as a number", text);
    if (!is_in_range(quantity->range))
        return error_usage(error, "'%.60s' is negative, undefined or out of range", text);
    return true;
}
