#include "unit.h"

#include "pack/packing.h"

#include <string.h>

static int set_up(void **state)
{
    static struct packing packing;
    packing_init(&packing);
    *state = &packing;
    return 0;
}

static int tear_down(void **state)
{
    packing_destroy(*state);
    return 0;
}

static void set(void *packing, const char *name, const char *value)
{
    struct error error;
    assert_true(packing_set(packing, name, value, &error));
}

static void finish(struct packing *packing)
{
    struct error error;
    assert_true(packing_finish(packing, &error));
}

static void change(struct packing *packing, const char *name, const char *value)
{
    set(packing, name, value);
    finish(packing);
}

static void defaults_follow_the_problem(void **state)
{
    struct packing *packing = *state;
    change(packing, "problem", "odd");
    assert_int_equal(packing->last, 999);
    assert_int_equal(packing_piece(packing, 3), 11);
    change(packing, "last", "9");
    assert_int_equal(packing->last, 11);

    change(packing, "problem", "3");
    assert_int_equal(packing->first, 1);
    assert_int_equal(packing->last, 9);
    assert_int_equal(packing->swap_count, 0);
    assert_string_equal(packing->container_text[AXIS_X], "1");
}

static void a_late_start_has_no_swap_and_a_later_end(void **state)
{
    struct packing *packing = *state;
    set(packing, "problem", "odd");
    change(packing, "first", "11");
    assert_int_equal(packing->moved_count, 0);
    change(packing, "first", "5001");
    assert_int_equal(packing->last, 7001);
}

static void a_swap_replaces_the_default_and_an_added_one_joins_it(void **state)
{
    struct packing *packing = *state, copy;
    change(packing, "problem", "odd");
    packing_copy(&copy, packing);
    change(&copy, "swap", "5,7");
    assert_int_equal(copy.moved_count, 2);
    packing_destroy(&copy);

    packing_add_swap(packing, (struct swap){5, 7});
    finish(packing);
    assert_int_equal(packing->moved_count, 4);
}

/* Against an array that is really shuffled. */
static void swaps_permute_the_turns(void **state)
{
    enum { PIECES = 30 };
    struct packing *packing = *state;
    uint64_t seed = 1, turn_of[PIECES];
    set(packing, "problem", "rectangles");
    set(packing, "last", "10");
    for (int trial = 0; trial < 200; trial++) {
        set(packing, "no-swap", NULL);
        for (uint64_t i = 0; i < PIECES; i++)
            turn_of[i] = i;
        for (uint64_t left = random_below(&seed, 8); left > 0; left--) {
            uint64_t a = random_below(&seed, PIECES), b = random_below(&seed, PIECES);
            uint64_t turn = turn_of[a];
            turn_of[a] = turn_of[b];
            turn_of[b] = turn;
            packing_add_swap(packing, (struct swap){a + 1, b + 1});
        }
        finish(packing);
        for (uint64_t i = 0, turn; i < PIECES; i++) {
            assert_true(packing_turn(packing, i + 1, &turn));
            assert_int_equal(turn, turn_of[i]);
            assert_int_equal(packing_piece(packing, turn), i + 1);
            assert_int_equal(turn < packing->turns, i + 1 <= packing->last);
        }
    }
}

static void use_list(struct packing *packing)
{
    struct error error;
    const char *text = "1 x 2\n3 x 4\n";
    packing_use_list(packing, piece_list_parse(text, strlen(text), "list", &error));
}

static void bits_are_the_most_that_fit(void **state)
{
    struct packing *packing = *state;
    change(packing, "container", "1/8 × 1/8");
    assert_int_equal(packing->bits, 125);
    change(packing, "container", "1X2");
    assert_int_equal(packing->bits, 124);
    change(packing, "container", "2 - 1e-30 x 1");
    assert_int_equal(packing->bits, 125);
    use_list(packing);
    change(packing, "container", "1/8 x 1/8");
    assert_int_equal(packing->bits, 128);
    change(packing, "container", "1 x 2^130");
    assert_int_equal(packing->bits, -5);
}

static void a_problem_replaces_a_list(void **state)
{
    struct packing *packing = *state;
    use_list(packing);
    set(packing, "skip", NULL);
    change(packing, "container", "9x9");
    assert_int_equal(packing_piece(packing, 0), 2);
    change(packing, "problem", "squares");
    assert_null(packing->list);
    assert_int_equal(packing->last, 1000);
    assert_string_equal(packing->container_text[AXIS_X], "1/2");
}

static void a_description_remakes_the_packing(void **state)
{
    struct packing *packing = *state, remade;
    set(packing, "problem", "odd");
    set(packing, "first", "5");
    set(packing, "container", "1/3 x pi/4");
    set(packing, "ties", "longest");
    set(packing, "orient", "along");
    change(packing, "no-swap", NULL);

    packing_init(&remade);
    packing_describe(packing, set, &remade);
    finish(&remade);
    assert_true(remade.problem == PROBLEM_ODD && remade.ties == TIES_LONGEST &&
                remade.orient == ORIENT_ALONG);
    assert_int_equal(remade.first, 5);
    assert_int_equal(remade.swap_count, 0);
    assert_string_equal(remade.container_text[AXIS_Y], "pi/4");
    packing_destroy(&remade);
}

#define TEST(name) cmocka_unit_test_setup_teardown(name, set_up, tear_down)

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(defaults_follow_the_problem),
        TEST(a_late_start_has_no_swap_and_a_later_end),
        TEST(a_swap_replaces_the_default_and_an_added_one_joins_it),
        TEST(swaps_permute_the_turns),
        TEST(bits_are_the_most_that_fit),
        TEST(a_problem_replaces_a_list),
        TEST(a_description_remakes_the_packing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
