/* Reads a real from an expression, by recursive descent:
 *
 *     sum     = product {("+" | "-") product}
 *     product = signed {["*" | "/"] signed}
 *     signed  = ("+" | "-") signed | atom ["^" signed]
 *     atom    = decimal | "pi" | "(" sum ")" | "sqrt(" sum ")" | "tail(" sum ["," sum] ")" */
#include "number/real.h"

#include "base/decimal.h"
#include "base/u64.h"
#include "number/index.h"

#include <math.h>
#include <string.h>

#define MOST_LENGTH 2000
#define MOST_DEPTH 64
#define MOST_POWER 1000 /* for an exponent's numerator and its denominator */
#define MOST_BITS 40000 /* in the fractions of one value, about 12,000 digits */
#define MOST_SIZE 1e300
#define LEAST_SURE_BITS 256 /* of the result, after any cancellation */

#define MINUS "-|−|–"
#define PI "pi|π|𝜋"
#define BLANK " |\t|\r|\n|\u00a0|\u2009|\u202f"

/* What may start a factor that has no * before it. */
#define IMPLIED_FACTOR PI "|sqrt|√|tail|("

struct parser {
    const char *at;
    int depth;
    struct error *error;
};

static bool parse_sum(struct parser *parser, struct real *value);
static bool parse_signed(struct parser *parser, struct real *value);

/* The length of the one of "a|b|c" that the text starts with, or 0. */
static size_t match(const char *text, const char *spellings)
{
    for (const char *word = spellings;; word++) {
        size_t length = strcspn(word, "|");
        if (strncasecmp(text, word, length) == 0)
            return length;
        word += length;
        if (!*word)
            return 0;
    }
}

/* Passes over blanks, and then matches without moving on. */
static size_t peek(struct parser *parser, const char *spellings)
{
    while (match(parser->at, BLANK) > 0)
        parser->at += match(parser->at, BLANK);
    return match(parser->at, spellings);
}

static bool take(struct parser *parser, const char *spellings)
{
    size_t length = peek(parser, spellings);
    parser->at += length;
    return length > 0;
}

static bool expected(struct parser *parser, const char *what)
{
    if (!*parser->at)
        return error_usage(parser->error, "expected %s at the end", what);
    if (*parser->at == ',')
        return error_usage(parser->error, "unexpected comma; write decimals with a point");
    return error_usage(parser->error, "expected %s at '%.20s'", what, parser->at);
}

static bool need(struct parser *parser, const char *bracket)
{
    if (take(parser, bracket))
        return true;
    return expected(parser, *bracket == '(' ? "'('" : "')'");
}

static size_t fraction_bits(const mpq_t value)
{
    return mpz_sizeinbase(mpq_numref(value), 2) + mpz_sizeinbase(mpq_denref(value), 2);
}

static bool too_long(struct parser *parser)
{
    return error_usage(parser->error, "a value has more than about 12,000 digits");
}

static bool out_of_range(struct parser *parser)
{
    return error_usage(parser->error, "a value lies outside 1e-300 to 1e300");
}

static bool check_size(struct parser *parser, const struct real *value)
{
    if (fraction_bits(value->rational) + fraction_bits(value->multiple) > MOST_BITS)
        return too_long(parser);
    double size = fabs(real_to_double(value));
    enum order sign = real_sign(value);
    bool surely_not_zero = sign == ORDER_LESS || sign == ORDER_GREATER;
    if (size > MOST_SIZE || (surely_not_zero && size < 1 / MOST_SIZE))
        return out_of_range(parser);
    return true;
}

static void negate(struct real *value)
{
    mpq_neg(value->rational, value->rational);
    mpq_neg(value->multiple, value->multiple);
}

static bool cancels(struct parser *parser)
{
    return error_usage(parser->error, "terms cancel so nearly that the value cannot be told from "
                                      "zero; simplify the expression");
}

static bool raise_to(struct parser *parser, struct real *value, long numerator,
                     unsigned long denominator)
{
    enum order sign = real_sign(value);
    if (sign == ORDER_UNDECIDED)
        return cancels(parser);
    if (sign == ORDER_EQUAL && numerator <= 0)
        return error_usage(parser->error, "division by zero");
    if (sign == ORDER_EQUAL)
        return true;
    if (sign == ORDER_LESS && denominator > 1)
        return error_usage(parser->error, "a negative number has no root");
    double power = fabs((double)numerator / (double)denominator);
    size_t bits = fraction_bits(value->constant ? value->multiple : value->rational);
    if (power * (double)bits > MOST_BITS)
        return too_long(parser);

    mpq_t exponent;
    mpq_init(exponent);
    mpq_set_si(exponent, numerator, denominator);
    if (sign == ORDER_LESS)
        negate(value);
    real_power(value, value, exponent);
    if (sign == ORDER_LESS && numerator % 2)
        negate(value);
    mpq_clear(exponent);
    return check_size(parser, value);
}

/* Whether the value is a fraction whose terms are no larger than these. */
static bool is_small(const struct real *value, uint64_t numerator, uint64_t denominator)
{
    return !value->constant && mpz_cmpabs(mpq_numref(value->rational), U64_MPZ(numerator)) <= 0 &&
           mpz_cmp(mpq_denref(value->rational), U64_MPZ(denominator)) <= 0;
}

static bool parse_whole(struct parser *parser, uint64_t most, uint64_t *whole)
{
    struct real value;
    real_init(&value);
    bool read = parse_sum(parser, &value);
    if (read && (!is_small(&value, most, 1) || mpq_sgn(value.rational) <= 0))
        read = error_usage(parser->error, "tail(n, step) takes a whole n from 1 to 1e14, and a "
                                          "step of 1 or 2");
    *whole = u64_from_mpz(mpq_numref(value.rational));
    real_destroy(&value);
    return read;
}

static bool parse_tail(struct parser *parser, struct real *value)
{
    uint64_t n, step = 1;
    if (!need(parser, "(") || !parse_whole(parser, INDEX_MOST, &n))
        return false;
    if (take(parser, ",") && !parse_whole(parser, 2, &step))
        return false;
    if (!need(parser, ")"))
        return false;
    real_set_tail(value, n, step);
    return true;
}

static bool parse_bracket(struct parser *parser, struct real *value)
{
    return need(parser, "(") && parse_sum(parser, value) && need(parser, ")");
}

static bool parse_decimal(struct parser *parser, struct real *value)
{
    mpq_t number;
    mpq_init(number);
    enum decimal_result result = decimal_scan(&parser->at, number);
    real_set_rational(value, number);
    mpq_clear(number);
    if (result == DECIMAL_TOO_LONG)
        return error_usage(parser->error, "%s", decimal_limits);
    if (result == DECIMAL_ABSENT)
        return expected(parser, "a number, pi, sqrt(x) or tail(n)");
    return true;
}

static bool parse_atom(struct parser *parser, struct real *value)
{
    if (take(parser, PI)) {
        real_set_pi(value);
        return true;
    }
    if (take(parser, "sqrt"))
        return parse_bracket(parser, value) && raise_to(parser, value, 1, 2);
    if (take(parser, "√"))
        return parse_signed(parser, value) && raise_to(parser, value, 1, 2);
    if (take(parser, "tail"))
        return parse_tail(parser, value);
    if (peek(parser, "("))
        return parse_bracket(parser, value);
    return parse_decimal(parser, value);
}

static bool parse_exponent(struct parser *parser, struct real *value)
{
    if (take(parser, "²"))
        return raise_to(parser, value, 2, 1);
    if (take(parser, "³"))
        return raise_to(parser, value, 3, 1);
    if (!take(parser, "^|**"))
        return true;
    struct real exponent;
    real_init(&exponent);
    bool read = parse_signed(parser, &exponent);
    if (read && !is_small(&exponent, MOST_POWER, MOST_POWER))
        read = error_usage(parser->error, "a power must be a fraction with terms up to %d",
                           MOST_POWER);
    if (read)
        read = raise_to(parser, value, mpz_get_si(mpq_numref(exponent.rational)),
                        mpz_get_ui(mpq_denref(exponent.rational)));
    real_destroy(&exponent);
    return read;
}

static bool parse_signed(struct parser *parser, struct real *value)
{
    parser->depth++;
    if (parser->depth > MOST_DEPTH)
        return error_usage(parser->error, "an expression may be nested %d deep", MOST_DEPTH);
    bool negative = take(parser, MINUS);
    bool read;
    if (negative || take(parser, "+"))
        read = parse_signed(parser, value);
    else
        read = parse_atom(parser, value) && parse_exponent(parser, value);
    if (negative)
        negate(value);
    parser->depth--;
    return read;
}

/* Reads one more factor, and multiplies or divides the value by it. */
static bool parse_factor(struct parser *parser, struct real *value, bool divides)
{
    struct real factor;
    real_init(&factor);
    bool read = parse_signed(parser, &factor);
    if (read && divides)
        read = raise_to(parser, &factor, -1, 1);
    if (read)
        real_multiply(value, value, &factor);
    real_destroy(&factor);
    return read && check_size(parser, value);
}

static bool parse_product(struct parser *parser, struct real *value)
{
    if (!parse_signed(parser, value))
        return false;
    for (;;) {
        bool divides = take(parser, "/|÷|⁄");
        if (!divides && !take(parser, "*|·|⋅") && !peek(parser, IMPLIED_FACTOR))
            return true;
        if (!parse_factor(parser, value, divides))
            return false;
        if (divides && peek(parser, IMPLIED_FACTOR))
            return error_usage(parser->error,
                               "it is unclear whether '%.20s' multiplies or "
                               "divides; add * or brackets",
                               parser->at);
    }
}

static bool parse_sum(struct parser *parser, struct real *value)
{
    struct real term;
    real_init(&term);
    bool read = parse_product(parser, value);
    /* The sign is left for the term to read as its own. */
    while (read && peek(parser, "+|" MINUS)) {
        read = parse_product(parser, &term);
        real_add(value, value, &term);
        read = read && check_size(parser, value);
    }
    real_destroy(&term);
    return read;
}

/* Whether LEAST_SURE_BITS of the value are left after all cancellation. */
static bool check_enclosure(struct parser *parser, const struct real *value)
{
    mpq_t low, width;
    mpq_inits(low, width, NULL);
    real_bounds(value, low, width);
    mpq_sub(width, width, low);
    mpq_mul_2exp(width, width, LEAST_SURE_BITS);
    mpq_abs(low, low);
    bool tight = mpq_cmp(width, low) <= 0;
    mpq_clears(low, width, NULL);
    if (!tight)
        return cancels(parser);
    return true;
}

static bool check_at_end(struct parser *parser)
{
    if (*parser->at)
        return expected(parser, "+, -, *, / or ^");
    return true;
}

bool real_parse(struct real *real, const char *text, struct error *error)
{
    if (strlen(text) > MOST_LENGTH)
        return error_usage(error, "an expression may have %d characters", MOST_LENGTH);
    struct parser parser = {.at = text, .error = error};
    struct real value;
    real_init(&value);
    bool read =
        parse_sum(&parser, &value) && check_at_end(&parser) && check_enclosure(&parser, &value);
    if (read)
        real_swap(real, &value);
    real_destroy(&value);
    return read;
}
