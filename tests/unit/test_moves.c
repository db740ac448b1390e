/* Moves by hand. The known values are worked out by hand from the rules. Random moves then hold
 * four things against each other: the plain engine, the row engine, the tree, and what the tree
 * says beforehand of a move. */
#include "engines.h"
#include "list_problems.h"

#include "pack/packer_choice.h"
#include "tree/box_fit.h"
#include "tree/box_names.h"
#include "tree/lineage.h"
#include "tree/widest_box.h"

#include <math.h>

static struct row_tree *tree_of(const struct problem *problem, uint64_t turns,
                                struct outcome *outcome)
{
    struct row_tree *tree = tree_create(problem);
    struct packer *packer = packer_create(problem, turns, tree_needs_positions(problem));
    for (struct row row; packer_next(packer, &row);)
        tree_add(tree, &row);
    tree_flush(tree);
    *outcome = packer_outcome(packer);
    packer_destroy(packer);
    return tree;
}

static const struct problem *with_move(const struct problem *problem, const struct move *move)
{
    char text[MOVE_TEXT];
    char *option = memory_format("put=%s", move_format(text, move));
    const struct problem *changed = problem_changed(problem, option);
    free(option);
    return changed;
}

static void moves_are_read_and_written(void **state)
{
    (void)state;
    struct move move;
    struct error error;
    char text[MOVE_TEXT];
    assert_true(move_parse("1e9, beside-10^3 ,recut,turn", &move, &error));
    assert_string_equal(move_format(text, &move), "1000000000,beside-1000,turn,recut");
    const char *const bad[] = {"",
                               "7",
                               "7,",
                               "0,auto",
                               "7,beside",
                               "7,after-",
                               "7,after-0",
                               "7,auto,",
                               "7,auto,up",
                               "1,000,auto",
                               "7,after-x",
                               ",auto",
                               "7,auto,turn,turn"};
    for (size_t i = 0; i < COUNT_OF(bad); i++)
        assert_false(move_parse(bad[i], &move, &error));

    const struct problem *a = problem_of("put=9,auto;put=5,after-4;put=9,auto,recut");
    const struct problem *b = problem_of("put=7,auto;no-put;put=9,auto,recut;put=5,after-4");
    const struct problem *c = problem_of("put=9,auto;put=5,after-4");
    assert_int_equal(a->move_count, 2);
    assert_true(problem_move(a, 9)->recut);
    assert_null(problem_move(a, 7));
    assert_true(problem_equal(a, b));
    assert_false(problem_equal(a, c));
    problem_release(a);
    problem_release(b);
    problem_release(c);
}

static void assert_refused(const char *list, const char *options, const char *reason)
{
    const struct problem *problem = problem_from(list, options);
    struct outcome outcome;
    tree_destroy(tree_of(problem, problem->turns, &outcome));
    assert_true(outcome.refused && outcome.stuck);
    assert_int_equal(outcome.refusal.status, STATUS_USAGE);
    assert_string_equal(strstr(outcome.refusal.message, ": ") + 2, reason);
    uint64_t late_rows;
    if (!list)
        assert_agree_on(problem, options, LEDGER_EARLY, &late_rows);
    problem_release(problem);
}

static void impossible_moves_give_their_reason(void **state)
{
    (void)state;
    /* Square 1/3 leaves 1/6 beside it, and the rest of 1/2 by π²/3 − 17/6. */
    assert_refused(NULL, "put=4,beside-3", "that box is too narrow by 1/12");
    assert_refused(NULL, "put=4,beside-2", "that box has no area, since piece 2 fits exactly");
    assert_refused(NULL, "put=5,after-3", "that box is already used, by piece 4");
    assert_refused(NULL, "put=4,after-3;put=5,after-3", "that box is already used, by piece 4");
    assert_refused(NULL, "swap=4,5;put=4,beside-3", "that box is too narrow by 1/12");
    assert_refused(NULL, "problem=3;container=1/2x1;put=1,auto,turn",
                   "for the piece to be turned, the box that Rule 1 chooses is too narrow by 1/2");
    assert_refused(NULL, "container=1/2+1e-50x1;put=3,beside-2",
                   "that box is too narrow by about 0.333333333333");
    assert_refused(NULL, "container=5/6-1e-50x1;put=3,beside-2",
                   "that box is too narrow by about 1e-50");

    const char *list = "6x6\n5.5x7\n1x1\n";
    assert_refused(list, "container=10x20;order=given;put=2,beside-1",
                   "that box is too narrow by 1.5 and too short by 1");
    assert_refused(list, "container=6x7;order=given;skip;put=3,after-2",
                   "that box does not exist, since piece 2 was not placed");
    assert_refused(list, "container=6x7;order=given;skip;put=2,auto,turn",
                   "no box holds that piece");
}

static void assert_near(fixed a, fixed b)
{
    assert_true(a - b < 1 << 20 && b - a < 1 << 20);
}

static void assert_sides(const struct row_tree *tree, enum move_box kind, const char *width,
                         const char *length)
{
    struct part box = box_names_find(tree, &(struct move){.box = kind, .of = 2}, 1);
    assert_int_equal(box.kind, PART_FREE);
    struct box_fit fit = box_fit_of(tree, &box, 3);
    assert_string_equal(fit.sides[DIMENSION_WIDTH].exact, width);
    assert_string_equal(fit.sides[DIMENSION_LENGTH].exact, length);
}

static void a_recut_goes_to_the_shorter_side(void **state)
{
    (void)state;
    struct outcome outcome;
    const struct problem *plain = problem_of("container=4/5x2");
    const struct problem *recut = problem_changed(plain, "put=2,auto,recut");
    struct row_tree *tree = tree_of(plain, 5, &outcome);
    assert_sides(tree, MOVE_BESIDE, "3/10", "1/2");
    assert_sides(tree, MOVE_AFTER, "4/5", "3/2");
    tree_destroy(tree);
    tree = tree_of(recut, 5, &outcome);
    assert_sides(tree, MOVE_BESIDE, "3/10", "2");
    assert_sides(tree, MOVE_AFTER, "1/2", "3/2");
    tree_destroy(tree);
    problem_release(plain);
    problem_release(recut);
}

/* Holds every piece of the tree, the box that it came from and the free area against the plain
 * engine. */
static void assert_tree_is_the_packing(const struct problem *problem)
{
    struct outcome outcome;
    struct row_tree *tree = tree_of(problem, problem->turns, &outcome);
    struct packer *plain = plain_engine_create(problem, problem->turns);
    uint64_t shown = 0;
    for (struct row row; packer_next(plain, &row); shown++) {
        struct part piece = search_placement(tree, shown, outcome.placed);
        assert_int_equal(piece.n, row.n);
        assert_int_equal(piece.box_name, row.box);
        assert_int_equal(piece.row.recut, row.recut);
        assert_near(piece.region.low[AXIS_X], row.corner[AXIS_X]);
        assert_near(piece.region.low[AXIS_Y], row.corner[AXIS_Y]);
        assert_near(region_extent(&piece.region, axis_along(row.upright)), row.along);

        struct move move;
        assert_true(box_names_to_move(tree, piece.box_name, &move));
        struct part before = box_names_find(tree, &move, shown);
        assert_int_equal(before.kind, PART_FREE);
        assert_near(region_width(&before.region), region_width(&piece.box));
        assert_near(region_length(&before.region), region_length(&piece.box));
        assert_int_equal(box_names_find(tree, &move, shown + 1).kind, PART_NONE);

        struct outcome now = packer_outcome(plain);
        if (now.has_box) {
            struct part widest = search_widest(tree, shown + 1);
            assert_near(region_width(&widest.region), now.widest_width);
            assert_near(region_length(&widest.region), now.widest_length);
        }
    }
    assert_int_equal(shown, outcome.placed);
    packer_destroy(plain);
    tree_destroy(tree);
}

static void assert_exact_corners(const struct row_tree *tree, const struct part *box)
{
    int bits = tree_facts(tree)->problem->bits;
    for (enum axis axis = AXIS_X; axis <= AXIS_Y; axis++) {
        struct real corner;
        struct real extent;
        real_init(&corner);
        real_init(&extent);
        if (lineage_corner(&corner, tree, box->box_name, axis))
            assert_near(real_to_fixed(&corner, bits), box->region.low[axis]);
        if (lineage_extent(&extent, tree, box->box_name, axis))
            assert_near(real_to_fixed(&extent, bits), region_extent(&box->region, axis));
        real_destroy(&corner);
        real_destroy(&extent);
    }
}

struct tally_of_moves {
    int made, recut, turned, too_small, gone;
};

/* The packing with the move must do what the tree foretold. Returns whether it made the move. */
static bool assert_as_foretold(const struct row_tree *tree, const struct problem *moved,
                               const struct move *move, struct tally_of_moves *tally)
{
    uint64_t shown = tree_facts(tree)->placed;
    struct outcome outcome;
    struct row_tree *after = tree_of(moved, shown + 1, &outcome);
    struct part box = box_names_find(tree, move, shown);
    if (box.kind) {
        assert_exact_corners(tree, &box);
        struct box_fit fit = box_fit_of(tree, &box, move->n);
        const struct piece_fit *way =
            move->turn && fit.laid.fit == FIT_YES ? &fit.turned : &fit.laid;
        assert_int_equal(way->fit, outcome.refused ? FIT_NO : FIT_YES);
        if (outcome.refused) {
            assert_non_null(strstr(outcome.refusal.message, way->shortfall));
            tally->too_small++;
        } else {
            struct part piece = search_placement(after, shown, shown + 1);
            assert_near(piece.region.high[AXIS_X], way->region.high[AXIS_X]);
            assert_near(piece.region.high[AXIS_Y], way->region.high[AXIS_Y]);
            tally->made++;
            tally->recut += move->recut;
            tally->turned += way->long_across != fit.laid.long_across;
        }
    } else {
        assert_true(strstr(outcome.refusal.message, "already used") ||
                    strstr(outcome.refusal.message, "no area"));
        tally->gone++;
    }
    tree_destroy(after);
    return !outcome.refused;
}

/* Tries a move at every few turns, and keeps those that can be made. Takes over the problem. */
static void play_at_random(const struct problem *problem, uint64_t *seed,
                           struct tally_of_moves *tally)
{
    for (uint64_t shown = 1; shown < problem->turns;
         shown += 1 + random_below(seed, 1 + shown / 4)) {
        struct outcome outcome;
        struct row_tree *tree = tree_of(problem, shown, &outcome);
        if (outcome.stuck) {
            tree_destroy(tree);
            break;
        }
        uint64_t back = random_below(seed, random_below(seed, 2) ? shown : 1 + shown / 8);
        struct move move = {.n = search_coming_piece(tree, shown),
                            .box = random_below(seed, 2) ? MOVE_BESIDE : MOVE_AFTER,
                            .of = tree_piece(tree, shown - 1 - back),
                            .turn = random_below(seed, 2),
                            .recut = random_below(seed, 2)};
        struct part widest = search_widest(tree, shown);
        if (widest.kind && random_below(seed, 4) == 0)
            box_names_to_move(tree, widest.box_name, &move);

        const struct problem *moved = with_move(problem, &move);
        bool made = assert_as_foretold(tree, moved, &move, tally);
        uint64_t late_rows;
        if (!made && problem->pieces.endless)
            assert_agree_on(moved, "a refused move", LEDGER_EARLY, &late_rows);
        problem_release(made ? problem : moved);
        if (made)
            problem = moved;
        tree_destroy(tree);
    }
    uint64_t late_rows;
    if (problem->pieces.endless)
        assert_agree_on(problem, "random moves", LEDGER_EARLY, &late_rows);
    assert_tree_is_the_packing(problem);
    problem_release(problem);
}

static void assert_all_kinds_met(const struct tally_of_moves *tally)
{
    assert_true(tally->made > 100 && tally->recut > 50 && tally->turned > 20);
    assert_true(tally->too_small > 50 && tally->gone > 50);
}

static void random_moves_in_the_families(void **state)
{
    (void)state;
    uint64_t seed = 5;
    struct tally_of_moves tally = {0};
    for (int i = 0; i < 60; i++) {
        const char *const containers[] = {"", "container=1x1.1", "container=pi/3x1",
                                          "container=2x1"};
        char options[256];
        snprintf(options, sizeof options, "problem=%d;last=%d;%s;ties=%s;orient=%s;%s", 1 + i % 3,
                 i % 10 ? 300 : 1500, containers[i % 4], i % 5 ? "shortest" : "longest",
                 i % 7 < 5 ? "across" : "along", i % 11 < 4 ? "swap=15,101;swap=21,23" : "");
        play_at_random(problem_of(options), &seed, &tally);
    }
    assert_all_kinds_met(&tally);
}

static void random_moves_in_lists(void **state)
{
    (void)state;
    uint64_t seed = 6;
    struct tally_of_moves tally = {0};
    for (int i = 0; i < 40; i++) {
        char list[2048];
        size_t length = 0;
        for (int k = 0; k < 80; k++)
            length +=
                (size_t)snprintf(list + length, sizeof list - length, "%d.5 x %d\n",
                                 (int)random_below(&seed, 12), 1 + (int)random_below(&seed, 12));
        const char *options = i % 2 ? "container=80x70;order=given" : "container=60x90;swap=3,40";
        play_at_random(problem_from(list, options), &seed, &tally);
    }
    assert_all_kinds_met(&tally);
}

/* Twenty million pieces in, the ledger has turned sparing and fractions are too long to add up. */
static void a_deep_box_has_exact_sides(void **state)
{
    (void)state;
    const struct problem *problem = problem_of("last=2e7");
    struct outcome outcome;
    struct row_tree *tree = tree_of(problem, problem->turns, &outcome);
    uint64_t shown = problem->turns - 1;
    uint64_t n = search_coming_piece(tree, shown);

    struct part widest = search_widest(tree, shown);
    struct box_fit fit = box_fit_of(tree, &widest, n);
    assert_int_equal(fit.laid.fit, FIT_YES);
    double width = fixed_to_double(region_width(&widest.region)) * tree_facts(tree)->unit;
    assert_true(fabs(strtod(fit.sides[DIMENSION_WIDTH].value + strlen("about "), NULL) / width -
                     1) < 1e-11);

    int formulas = 0;
    for (uint64_t of = n - 1; of > n - 4000000; of -= 400009) {
        struct move move = {.n = n, .box = MOVE_BESIDE, .of = of};
        struct part box = box_names_find(tree, &move, shown);
        if (!box.kind)
            continue;
        fit = box_fit_of(tree, &box, n);
        assert_int_equal(fit.laid.fit, FIT_NO);
        const char *formula = fit.sides[DIMENSION_WIDTH].exact;
        struct real value;
        real_init(&value);
        if (real_parse(&value, formula, &(struct error){0})) {
            assert_near(real_to_fixed(&value, problem->bits), region_width(&box.region));
            formulas++;
        }
        real_destroy(&value);

        const struct problem *moved = with_move(problem, &move);
        tree_destroy(tree_of(moved, moved->turns, &outcome));
        assert_non_null(strstr(outcome.refusal.message, fit.laid.shortfall));
        problem_release(moved);
    }
    assert_true(formulas >= 3);
    tree_destroy(tree);
    problem_release(problem);
}

static void an_exact_fit_is_decided_after_many_cuts(void **state)
{
    (void)state;
    /* The container is exactly as long as its 150 pieces, or a little shorter. */
    for (int shorter = 0; shorter < 2; shorter++) {
        char side[4096] = "0";
        for (int n = 1000; n < 1150; n++)
            snprintf(side + strlen(side), sizeof side - strlen(side), "+1/%d", n);
        snprintf(side + strlen(side), sizeof side - strlen(side), "-%de-60", shorter);
        struct problem_spec spec;
        problem_spec_init(&spec);
        spec.first = 1000;
        problem_spec_set_container(&spec, (char *[]){(char[]){"1/1000"}, side});
        const struct problem *problem = problem_make(&spec, &(struct error){0});
        problem_spec_destroy(&spec);
        assert_non_null(problem);

        struct outcome outcome;
        struct row_tree *tree = tree_of(problem, 149, &outcome);
        struct part box = box_names_find(tree, &(struct move){.box = MOVE_AFTER, .of = 1148}, 149);
        struct box_fit fit = box_fit_of(tree, &box, 1149);
        assert_int_equal(fit.laid.fit, shorter ? FIT_NO : FIT_YES);
        assert_string_equal(fit.laid.shortfall, shorter ? "too narrow by about 1e-60" : "");
        tree_destroy(tree);
        problem_release(problem);
    }
}

static void a_fraction_is_found_only_where_it_is_the_only_one(void **state)
{
    (void)state;
    const int bits = 100;
    fixed low = ((fixed)355 << bits) / 1000003;
    struct measure measure;
    measure_init(&measure);
    measure_set_between(&measure, low - 5, low + 5, bits);
    measure_find_fraction(&measure, 49);
    assert_false(measure.exact);
    measure_find_fraction(&measure, 20);
    assert_true(measure.exact);
    assert_int_equal(mpq_cmp_ui(measure.low.rational, 355, 1000003), 0);
    measure_destroy(&measure);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(moves_are_read_and_written),
        cmocka_unit_test(impossible_moves_give_their_reason),
        cmocka_unit_test(a_recut_goes_to_the_shorter_side),
        cmocka_unit_test(random_moves_in_the_families),
        cmocka_unit_test(random_moves_in_lists),
        cmocka_unit_test(a_deep_box_has_exact_sides),
        cmocka_unit_test(an_exact_fit_is_decided_after_many_cuts),
        cmocka_unit_test(a_fraction_is_found_only_where_it_is_the_only_one),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
