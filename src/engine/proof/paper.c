#include "proof/paper.h"

#include "base/memory.h"
#include "base/u64.h"
#include "problem/families.h"

#define PRECISION 128
#define BOX_UNIT UINT64_C(1000000000)

static const struct paper_result results[] = {
    {&family_squares, 19030, 1244918662, "a rectangle with ε < 6.87e-10 (Joós)"},
    {&family_odd, 13293, 2231168737, NULL},
    {&family_rectangles, 18831, 1000000001,
     "a square with ε = 1.49e-11 (Zhu and Joós 2022, n = 1.35e11)"},
};

const struct paper_result *paper_result(const struct pieces *pieces)
{
    for (size_t i = 0; i < COUNT_OF(results); i++)
        if (pieces_equal(results[i].family, pieces))
            return &results[i];
    return NULL;
}

uint64_t paper_tail_from(const struct pieces *pieces)
{
    /* n >= (1 + dl)/(dwl), with w = l. */
    uint64_t side = paper_result(pieces)->box_side;
    uint64_t step = pieces->step;
    uint64_t n = ((BOX_UNIT + step * side) * BOX_UNIT - 1) / (step * side * side) + 1;
    bool is_a_piece = (n - pieces->first) % step == 0;
    return is_a_piece ? n : n + 1;
}

/* The n-th harmonic number less Euler's constant: ln n - B_1/n - B_2/(2 n^2) - B_4/(4 n^4) - ... */
static void harmonic_number(mpfr_t result, uint64_t n)
{
    static const struct {
        unsigned long power;
        long inverse; /* of B_k/k */
    } terms[] = {{1, -2}, {2, 12}, {4, -120}, {6, 252}, {8, -240}};
    MPFR_DECL_INIT(term, PRECISION);
    MPFR_DECL_INIT(index, PRECISION);
    mpfr_set_z(index, U64_MPZ(n), MPFR_RNDN);
    mpfr_log(result, index, MPFR_RNDN);
    for (size_t i = 0; i < COUNT_OF(terms); i++) {
        mpfr_pow_ui(term, index, terms[i].power, MPFR_RNDN);
        mpfr_mul_si(term, term, terms[i].inverse, MPFR_RNDN);
        mpfr_ui_div(term, 1, term, MPFR_RNDN);
        mpfr_sub(result, result, term, MPFR_RNDN);
    }
}

void paper_sum(mpfr_t sum, uint64_t n, uint64_t m)
{
    MPFR_DECL_INIT(before, PRECISION);
    MPFR_DECL_INIT(after, PRECISION);
    harmonic_number(before, n);
    harmonic_number(after, n + m);
    mpfr_sub(sum, after, before, MPFR_RNDN);
}

/* The last piece that ends within `length` in a row that starts after piece n. */
static uint64_t row_end(uint64_t n, const mpfr_t length)
{
    MPFR_DECL_INIT(sum, PRECISION);
    uint64_t fits = 0, fails = n;
    while (fails - fits > 1) {
        uint64_t middle = (fits + fails) / 2;
        paper_sum(sum, n, middle);
        if (mpfr_lessequal_p(sum, length))
            fits = middle;
        else
            fails = middle;
    }
    return n + fits;
}

struct paper_strip paper_strip(void)
{
    MPFR_DECL_INIT(length, PRECISION);
    MPFR_DECL_INIT(third, PRECISION);
    /* The paper's strip also takes the first square that its lemma would allow in the box. */
    struct paper_strip strip = {.first = PAPER_LAST + 1, .e = paper_tail_from(&family_squares)};
    mpfr_set_d(length, 0.5, MPFR_RNDN);
    strip.b = row_end(PAPER_LAST, length);
    strip.d = row_end(strip.b, length);
    paper_sum(third, strip.d, strip.e - strip.d);
    mpfr_sub(length, length, third, MPFR_RNDN);
    strip.a = row_end(PAPER_LAST, length) + 1;
    strip.c = row_end(strip.b, length) + 1;
    strip.width = 1 / (double)strip.first + 1 / (double)(strip.b + 1);
    return strip;
}
