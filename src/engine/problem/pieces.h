/* The pieces to be packed: an endless family, or a user's list.
 *
 * A piece is named by its n. Its width is its shorter side and its length its longer. A family's
 * pieces follow a formula, and none is larger than the one before. */
#pragma once

#include "input/piece_list.h"
#include "number/real.h"

enum dimension { DIMENSION_WIDTH, DIMENSION_LENGTH };

/* Two pieces that exchange their turns. */
struct swap {
    uint64_t a, b;
};

struct pieces;

/* A run is `count` consecutive pieces from piece n on, laid end to end by one of their sides. */
struct pieces_functions {
    void (*sides)(const struct pieces *pieces, uint64_t n, mpq_t width, mpq_t length);
    long double (*area)(const struct pieces *pieces, uint64_t n);

    /* The rest are for a family. Lengths have `bits` fractional bits, and are a few ulps low. */
    fixed (*extent)(const struct pieces *pieces, int bits, uint64_t n, enum dimension dimension);
    fixed (*span)(const struct pieces *pieces, int bits, uint64_t n, uint64_t count,
                  enum dimension dimension);
    /* About how many pieces of a run end within `distance`. It must never be too many. */
    double (*count_within)(const struct pieces *pieces, uint64_t n, enum dimension dimension,
                           double distance);
    /* The area of piece n and all after it, to about 17 digits, and exactly. */
    long double (*area_from)(const struct pieces *pieces, uint64_t n);
    void (*exact_area_from)(const struct pieces *pieces, uint64_t n, struct real *area);
};

struct pieces {
    const struct pieces_functions *functions;
    const char *name;     /* as in --problem and in JSON */
    uint64_t first, step; /* the pieces are first, first + step, ... */
    bool endless;

    /* How a family's problem is posed: the container's sides as expressions, and any swap. */
    const char *container[2];
    struct swap swap;

    /* If this is set, piece n is 1/(n + oblong) by 1/n. The row engine, the bounds and the
     * certificates need that form. Other pieces go to the plain engine. */
    bool unit_fractions;
    uint64_t oblong;

    struct piece_list *list; /* a counted reference; NULL for a family */
};

/* A copy with a reference of its own to any list, and the release of that reference. */
struct pieces pieces_copy(const struct pieces *pieces);
void pieces_destroy(struct pieces *pieces);

bool pieces_equal(const struct pieces *a, const struct pieces *b);

/* The highest n that there is, or that can be named. */
uint64_t pieces_highest(const struct pieces *pieces);

/* The name that the user gave to piece n, or "". */
const char *pieces_label(const struct pieces *pieces, uint64_t n);
bool pieces_have_labels(const struct pieces *pieces);

/* Whether the sides of piece n are exactly equal. */
bool pieces_is_square(const struct pieces *pieces, uint64_t n);

/* The sides of piece n as doubles, by dimension. */
void pieces_rough_sides(const struct pieces *pieces, uint64_t n, double sides[2]);

/* A length in the way that these pieces' sides are written, "1/3" or "56.4". The caller frees it.
 */
char *pieces_describe_side(const struct pieces *pieces, const mpq_t side);

/* The sides of piece n in words, such as "1/3 by 1/2" or "30 by 56.4". The caller frees it. */
char *pieces_describe_size(const struct pieces *pieces, uint64_t n);

/* For unit fractions: one side of piece n is 1 over this. */
static inline uint64_t pieces_denominator(const struct pieces *pieces, uint64_t n,
                                          enum dimension dimension)
{
    return dimension == DIMENSION_WIDTH ? n + pieces->oblong : n;
}

/* Whether piece n is the square of side 1/n, for every n. */
static inline bool pieces_are_unit_squares(const struct pieces *pieces)
{
    return pieces->unit_fractions && !pieces->oblong;
}
