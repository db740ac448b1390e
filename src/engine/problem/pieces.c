#include "problem/pieces.h"

#include "base/memory.h"
#include "number/index.h"

#include <stdlib.h>

/* A list's size is written as a decimal if that has at most six places and fifteen digits. */
#define DECIMAL_DENOMINATOR 1000000
#define DECIMAL_MOST 1e9

struct pieces pieces_copy(const struct pieces *pieces)
{
    if (pieces->list)
        piece_list_share(pieces->list);
    return *pieces;
}

void pieces_destroy(struct pieces *pieces)
{
    piece_list_release(pieces->list);
    pieces->list = NULL;
}

bool pieces_equal(const struct pieces *a, const struct pieces *b)
{
    return a->name == b->name && a->list == b->list;
}

uint64_t pieces_highest(const struct pieces *pieces)
{
    return pieces->list ? piece_list_count(pieces->list) : INDEX_MOST;
}

const char *pieces_label(const struct pieces *pieces, uint64_t n)
{
    return pieces->list ? piece_list_name(pieces->list, n) : "";
}

bool pieces_have_labels(const struct pieces *pieces)
{
    return pieces->list && piece_list_has_names(pieces->list);
}

void pieces_rough_sides(const struct pieces *pieces, uint64_t n, double sides[2])
{
    mpq_t width, length;
    mpq_inits(width, length, NULL);
    pieces->functions->sides(pieces, n, width, length);
    sides[DIMENSION_WIDTH] = mpq_get_d(width);
    sides[DIMENSION_LENGTH] = mpq_get_d(length);
    mpq_clears(width, length, NULL);
}

static bool is_short_decimal(const mpq_t value)
{
    mpz_t power;
    mpz_init_set_ui(power, DECIMAL_DENOMINATOR);
    bool divides = mpz_divisible_p(power, mpq_denref(value));
    mpz_clear(power);
    return divides && mpq_get_d(value) < DECIMAL_MOST;
}

char *pieces_describe_side(const struct pieces *pieces, const mpq_t side)
{
    if (pieces->list && is_short_decimal(side))
        return memory_format("%.15g", mpq_get_d(side));
    return mpq_get_str(NULL, 10, side);
}

char *pieces_describe_size(const struct pieces *pieces, uint64_t n)
{
    mpq_t width, length;
    mpq_inits(width, length, NULL);
    pieces->functions->sides(pieces, n, width, length);
    char *width_text = pieces_describe_side(pieces, width);
    char *length_text = pieces_describe_side(pieces, length);
    char *text = memory_format("%s by %s", width_text, length_text);
    free(width_text);
    free(length_text);
    mpq_clears(width, length, NULL);
    return text;
}

bool pieces_is_square(const struct pieces *pieces, uint64_t n)
{
    mpq_t width, length;
    mpq_inits(width, length, NULL);
    pieces->functions->sides(pieces, n, width, length);
    bool equal = mpq_equal(width, length);
    mpq_clears(width, length, NULL);
    return equal;
}
