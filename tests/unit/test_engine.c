/* The row engine against the plain engine, placement by placement. The plain engine is the source
 * of every expected placement; test_plain.c holds it against the paper's figures. */
#include "engines.h"

#include "base/u64.h"

#include <math.h>

static struct outcome assert_agree_with_ledger(const char *options, size_t early_entries,
                                               uint64_t *late_rows)
{
    const struct problem *problem = problem_of(options);
    struct outcome outcome = assert_agree_on(problem, options, early_entries, late_rows);
    problem_release(problem);
    return outcome;
}

static struct outcome assert_engines_agree(const char *options)
{
    uint64_t late_rows;
    return assert_agree_with_ledger(options, LEDGER_EARLY, &late_rows);
}

static void the_three_problems_to_1e5(void **state)
{
    (void)state;
    assert_int_equal(assert_engines_agree("problem=squares;last=1e5").placed, 99999);
    assert_int_equal(assert_engines_agree("problem=odd;last=200001").placed, 100000);
    assert_int_equal(assert_engines_agree("problem=rectangles;last=1e5").placed, 100000);
}

static void the_other_rules(void **state)
{
    (void)state;
    assert_engines_agree("problem=squares;ties=longest;last=1e5");
    assert_engines_agree("problem=rectangles;orient=along;last=1e5");
    assert_engines_agree("problem=rectangles;ties=longest;last=2e4");
    /* The paper says that the odd squares stick at 1/33 unless 1/9 and 1/11 are exchanged. */
    assert_int_equal(assert_engines_agree("problem=odd;no-swap").stuck_at, 33);
}

static void ties_beyond_the_enclosures(void **state)
{
    (void)state;
    assert_engines_agree("first=100;container=sqrt(tail(100))xsqrt(tail(100));last=5000");
    assert_engines_agree("problem=3;first=50;container=sqrt(1/50)xsqrt(1/50);last=5000");
    assert_engines_agree("first=1;container=1 x pi^2/6;last=5000");
    assert_int_equal(assert_engines_agree("first=3;container=1/3-10^-60 x 1").placed, 0);
    assert_true(assert_engines_agree("first=3;container=1/3+10^-60 x 1").placed > 0);

    char options[1024] = "first=100;last=199;container=1/100 x 0";
    for (int n = 100; n < 200; n++)
        snprintf(options + strlen(options), sizeof options - strlen(options), "+1/%d", n);
    assert_int_equal(assert_engines_agree(options).placed, 100);
    assert_false(assert_engines_agree("container=1/2x1/2;last=2").has_box);
}

static void on_both_sides_of_the_ledgers_threshold(void **state)
{
    (void)state;
    const char *const cases[] = {"problem=squares;last=3e4",
                                 "problem=odd;last=60001",
                                 "problem=rectangles;last=3e4",
                                 "problem=rectangles;orient=along;last=3e4",
                                 "problem=squares;ties=longest;last=3e4",
                                 "first=1;container=1 x pi^2/6;last=3e4"};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        uint64_t late_rows;
        assert_agree_with_ledger(cases[i], SIZE_MAX, &late_rows);
        assert_int_equal(late_rows, 0);
        for (size_t early_entries = 0; early_entries <= 2000; early_entries += 1000) {
            assert_agree_with_ledger(cases[i], early_entries, &late_rows);
            assert_true(late_rows > 1000);
        }
    }
}

static void past_the_ledgers_usual_threshold(void **state)
{
    (void)state;
    uint64_t late_rows;
    assert_agree_with_ledger("problem=rectangles;last=1e6", LEDGER_EARLY, &late_rows);
    assert_true(late_rows > 5000);
}

/* Late in a run, as two boxes of `rectangles` do near piece 4.9e11. */
static void equal_widths_still_tie_after_waiting(void **state)
{
    (void)state;
    struct free_boxes boxes;
    const struct problem *problem = problem_of("");
    free_boxes_init(&boxes, problem, 1000, false);
    boxes.arithmetic.ledger.early_entries = 0;
    struct bounded length = bounded_of_container(&boxes.arithmetic, AXIS_Y);
    for (uint64_t name = 1; name <= 2; name++)
        free_boxes_add(&boxes,
                       &(struct box){.width = bounded_less(&boxes.arithmetic, &length, 1, 1),
                                     .length = length,
                                     .name = name});
    assert_int_equal(boxes.waiting.count, 2);
    boxes.n = 4;
    free_boxes_admit(&boxes);
    assert_int_equal(boxes.arithmetic.undecided, 0);
    assert_int_equal(boxes.usable[boxes.usable_count - 1].name, 1);
    free_boxes_destroy(&boxes);
    problem_release(problem);
}

/* Has the box with these sides wait until piece n, and returns it. */
static struct box after_waiting(struct free_boxes *boxes, struct bounded width,
                                struct bounded length, uint64_t n)
{
    free_boxes_add(boxes, &(struct box){.width = width, .length = length, .name = 1});
    assert_int_equal(boxes->waiting.count, 1);
    boxes->n = n;
    free_boxes_admit(boxes);
    return boxes->usable[--boxes->usable_count];
}

/* At piece n = 3,444,141,248,287 of `squares`, a box is 1/19025 - 1/19027 - 1/181022875 long, and
 * takes two pieces. In exact fractions the rest then misses 1/3444684288375 by
 * 1/(n (n + 1) (2n + 1)), which is about half an ulp. */
static void the_near_miss_of_the_record_is_decided(void **state)
{
    (void)state;
    const uint64_t n = 3444141248287, missed = 3444684288375;
    struct free_boxes boxes;
    struct arithmetic *arithmetic = &boxes.arithmetic;
    const struct problem *problem = problem_of("last=4e12");
    free_boxes_init_empty(&boxes, problem, problem->last, false);
    arithmetic->ledger.early_entries = 0;
    struct bounded length = bounded_of_piece(arithmetic, 19025);
    length = bounded_less(arithmetic, &length, 19027, 1);
    length = bounded_less(arithmetic, &length, 181022875, 1);
    length = after_waiting(&boxes, bounded_of_piece(arithmetic, n), length, n).length;
    struct bounded rest = bounded_less(arithmetic, &length, n, 2);
    assert_int_equal(rest.trail.entry, ENTRY_UNKNOWN);
    assert_int_equal(bounded_reach(arithmetic, &rest, problem->last), missed + 1);
    assert_int_equal(arithmetic->undecided, 0);
    free_boxes_destroy(&boxes);
    problem_release(problem);
}

/* Since 1/x is convex, a row of 2j + 1 pieces is longer than 2j + 1 times its middle piece. Here
 * that is by as little as 2^-9 ulp. A row of one is just as long. */
static void short_rows_are_told_from_their_middle_piece(void **state)
{
    (void)state;
    const struct problem *problem = problem_of("last=1e14");
    for (uint64_t size = UINT64_C(1) << 38; size < UINT64_C(1) << 46; size = size * 2 + 1) {
        for (uint64_t count = 1; count <= 15; count += 2) {
            uint64_t middle = size / count * count, first = middle - count / 2;
            struct free_boxes boxes;
            struct arithmetic *arithmetic = &boxes.arithmetic;
            free_boxes_init_empty(&boxes, problem, problem->last, false);
            arithmetic->ledger.early_entries = 0;
            struct bounded length =
                after_waiting(&boxes, bounded_of_piece(arithmetic, middle),
                              bounded_of_piece(arithmetic, middle / count), middle)
                    .length;
            struct bounded rest = bounded_less(arithmetic, &length, first, count);
            struct bounded zero = {.trail = {.entry = ENTRY_ZERO}};
            assert_int_equal(bounded_compare(arithmetic, &rest, &zero),
                             count == 1 ? ORDER_EQUAL : ORDER_LESS);
            free_boxes_destroy(&boxes);
        }
    }
    problem_release(problem);
}

static void assert_encloses(const struct bounded *length, const mpq_t exact, int bits)
{
    mpz_t low;
    mpq_t above;
    mpz_init(low);
    mpq_init(above);
    u64_to_mpz(low, (uint64_t)(length->low >> 64));
    mpz_mul_2exp(low, low, 64);
    mpz_add(low, low, U64_MPZ((uint64_t)length->low));
    mpz_mul_2exp(low, low, BOUNDED_GUARD_BITS);
    mpz_add_ui(low, low, length->guard);
    mpq_mul_2exp(above, exact, (mp_bitcnt_t)bits + BOUNDED_GUARD_BITS);
    assert_true(mpq_cmp_z(above, low) >= 0);
    mpz_add(low, low, U64_MPZ(length->spread));
    assert_true(mpq_cmp_z(above, low) <= 0);
    mpz_clear(low);
    mpq_clear(above);
}

/* The chains are long enough for a sharp length to turn into one that is not. */
static void lengths_keep_their_bounds_through_cuts_and_waits(void **state)
{
    (void)state;
    const struct problem *problem = problem_of("problem=odd");
    uint64_t seed = 5;
    mpq_t exact, piece;
    mpq_inits(exact, piece, NULL);
    for (int chain = 0; chain < 4; chain++) {
        struct arithmetic arithmetic;
        arithmetic_init(&arithmetic, problem);
        struct bounded length = bounded_of_container(&arithmetic, AXIS_X);
        mpq_set_ui(exact, 1, 3);
        for (int cut = 0; cut < 200; cut++) {
            uint64_t first = 1000000 + random_below(&seed, 1000000000);
            uint64_t count = 1 + random_below(&seed, 16);
            length = bounded_less(&arithmetic, &length, first, count);
            for (uint64_t i = 0; i < count; i++) {
                u64_to_mpq(piece, 1, first + 2 * i);
                mpq_sub(exact, exact, piece);
            }
            assert_encloses(&length, exact, problem->bits);
            struct waiting_length waiting = to_waiting(&arithmetic.ledger, &length);
            length = from_waiting(&waiting);
            assert_encloses(&length, exact, problem->bits);
            assert_true(cut > 50 || bounded_is_sharp(&length));
        }
        assert_false(bounded_is_sharp(&length));
        arithmetic_destroy(&arithmetic);
    }
    mpq_clears(exact, piece, NULL);
    problem_release(problem);
}

static void the_estimate_of_rows_allows_for_room_to_spare(void **state)
{
    (void)state;
    const char *const cases[] = {"last=3e6", "problem=3;last=3e6", "container=47/60x5/6;last=3e6"};
    for (int i = 0; i < 3; i++) {
        const struct problem *problem = problem_of(cases[i]);
        struct packer *engine = row_engine_create(problem, problem->turns, false);
        double rows = 0;
        while (packer_next(engine, &(struct row){0}))
            rows++;
        double ratio = row_engine_estimate_rows(problem, problem->turns) / rows;
        assert_true(ratio > 0.95 && ratio < 1.4);
        packer_destroy(engine);
        problem_release(problem);
    }
}

static void random_containers_starts_and_swaps(void **state)
{
    (void)state;
    uint64_t seed = 2;
    for (int i = 0; i < 400; i++) {
        int problem = 1 + i % 3, step = problem == 2 ? 2 : 1;
        int first = 1 + step * (int)random_below(&seed, i % 4 ? 40 : 40000);
        int turns = 1 + (int)random_below(&seed, i % 10 ? 600 : 6000);
        /* From one piece wide to square, and from too small for the whole tail to roomy. */
        int pieces_wide = 4 + (int)random_below(&seed, (uint64_t)(4 * sqrt(first) + 2));
        int percent = 90 + (int)random_below(&seed, i % 5 ? 60 : 900);
        char options[512];
        int used =
            snprintf(options, sizeof options,
                     "problem=%d;first=%d;last=%d;container=%d/%d x %d/%d%s;ties=%s;orient=%s",
                     problem, first, first + step * turns, pieces_wide, 4 * first, 4 * percent,
                     100 * pieces_wide * step, i % 7 ? "" : "*pi/3",
                     i % 8 < 2 ? "longest" : "shortest", i % 11 < 3 ? "along" : "across");
        for (int swaps = turns > 1 && i % 2 ? 1 + i % 5 : 0; swaps; swaps--) {
            int a = (int)random_below(&seed, (uint64_t)turns);
            int b = a + 1 + (int)random_below(&seed, (uint64_t)(turns - a));
            used += snprintf(options + used, sizeof options - (size_t)used, ";swap=%d,%d",
                             first + step * a, first + step * b);
        }
        assert_engines_agree(options);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_three_problems_to_1e5),
        cmocka_unit_test(the_other_rules),
        cmocka_unit_test(ties_beyond_the_enclosures),
        cmocka_unit_test(on_both_sides_of_the_ledgers_threshold),
        cmocka_unit_test(past_the_ledgers_usual_threshold),
        cmocka_unit_test(equal_widths_still_tie_after_waiting),
        cmocka_unit_test(the_near_miss_of_the_record_is_decided),
        cmocka_unit_test(short_rows_are_told_from_their_middle_piece),
        cmocka_unit_test(lengths_keep_their_bounds_through_cuts_and_waits),
        cmocka_unit_test(the_estimate_of_rows_allows_for_room_to_spare),
        cmocka_unit_test(random_containers_starts_and_swaps),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
