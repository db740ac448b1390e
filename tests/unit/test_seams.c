/* A new family and a new packer, each from one file, are packed, searched and drawn. The expected
 * sizes and areas are worked out here in floating point, from the pieces' own formulas. */
#include "problems.h"
#include "shelf_packer.h"
#include "slat_family.h"

#include "figure/compose.h"
#include "pack/packer_choice.h"
#include "pane/board.h"
#include "problem/families.h"

#include <math.h>

static const struct device device = {
    .width = 600, .height = 400, .point = 1, .grain = 1, .raster = true};

static const struct problem *problem_for(const struct pieces *family, uint64_t last)
{
    char x[] = "3", y[] = "2";
    struct problem_spec spec = {.pieces = *family, .last = last, .container = {x, y}};
    const struct problem *problem = problem_make(&spec, &(struct error){0});
    assert_non_null(problem);
    return problem;
}

static void assert_close(double got, double want, double share)
{
    assert_true(fabs(got / want - 1) < share);
}

/* Each piece is found at its size, and where it lies was a free box one step earlier. */
static void assert_searched(const struct row_tree *tree)
{
    const struct tree_facts *facts = tree_facts(tree);
    const struct problem *problem = facts->problem;
    assert_int_equal(facts->placed, problem->turns);
    double free_area = 6;
    for (uint64_t placement = 0; placement < facts->placed; placement++) {
        double sides[2];
        pieces_rough_sides(&problem->pieces, problem->first + placement, sides);
        struct part piece = search_piece(tree, problem->first + placement, facts->placed);
        assert_int_equal(piece.kind, PART_PIECE);
        assert_close(fixed_to_double(region_width(&piece.region)) * facts->unit, sides[0], 1e-12);
        assert_close(fixed_to_double(region_length(&piece.region)) * facts->unit, sides[1], 1e-12);

        fixed middle[2] = {region_middle(&piece.region, AXIS_X),
                           region_middle(&piece.region, AXIS_Y)};
        assert_int_equal(search_point(tree, middle, placement + 1).n, piece.n);
        assert_int_equal(search_point(tree, middle, placement).kind, PART_FREE);
        free_area -= sides[0] * sides[1];
        assert_close(tree_free_area(tree, placement + 1), free_area, 1e-12);
    }
}

/* The tiles cover the area that the pieces do. */
static void assert_drawn(const struct scene *scene)
{
    struct picture picture = {0};
    compose(&picture, scene);
    double covered = 0;
    for (size_t i = 0; i < picture.tile_count; i++) {
        struct rect rect = picture.tiles[i].rect;
        covered += (rect.x1 - rect.x0) * (rect.y1 - rect.y0) * (float)picture.tiles[i].fill.a / 255;
    }
    double scale = scene_projection(scene).scale / scene->unit;
    assert_close(covered / (scale * scale), 6 - tree_free_area(scene->tree, scene->shown), 0.002);
    picture_destroy(&picture);
}

static void show(struct board *board, const struct problem *problem)
{
    struct saved_view saved;
    saved_view_init(&saved);
    saved.problem = problem;
    saved.turns = problem->turns;
    struct error error;
    board_init(board, (struct waker){0});
    assert_true(board_restore(board, &saved, &error));
    saved_view_destroy(&saved);
    while (board_is_busy(board)) {
        timeline_await(board_timeline(board), 0.1);
        assert_true(board_tick(board, 0, 0.1, &(bool){false}, &error));
    }
}

static void a_new_family_plugs_in(void **state)
{
    (void)state;
    struct board board;
    const struct problem *problem = problem_for(&family_slats, 60);
    struct packer *packer = packer_create(problem, problem->turns, true);
    struct row_tree *tree = tree_create(problem);
    for (struct row row; packer_next(packer, &row);)
        tree_add(tree, &row);
    tree_flush(tree);
    assert_searched(tree);
    struct part widest = search_widest(tree, problem->turns);
    assert_int_equal(widest.box_name, packer_outcome(packer).widest_box);
    packer_destroy(packer);
    tree_destroy(tree);

    show(&board, problem);
    struct scene scene = board_scene(&board, device, false);
    assert_int_equal(scene.shown, 60);
    assert_drawn(&scene);
    board_destroy(&board);
}

static void take_row(void *tree, const struct row *row)
{
    tree_add(tree, row);
}

static void pack_on_shelves(const struct pieces *family, uint64_t last, bool threaded)
{
    const struct problem *problem = problem_for(family, last);
    struct row_tree *tree = tree_create(problem);
    struct simulation *simulation =
        simulation_start(shelf_packer_create(problem), threaded, (struct waker){0});
    simulation_want(simulation, UINT64_MAX);
    while (!simulation_outcome(simulation)) {
        simulation_await(simulation, 1);
        simulation_drain(simulation, 1, take_row, tree);
    }
    simulation_stop(simulation);
    tree_flush(tree);
    assert_searched(tree);

    /* After one shelf, the widest box is what its stripe left of the container. */
    struct part widest = search_widest(tree, 3);
    double sides[2];
    pieces_rough_sides(family, family->first, sides);
    assert_int_equal(widest.box_name, box_rest_of(0) | BOX_OF_BARE_CUT);
    assert_close(fixed_to_double(region_width(&widest.region)) * tree_facts(tree)->unit,
                 2 - 1.125 * sides[DIMENSION_WIDTH], 1e-12);

    struct style style = {.theme = THEME_LIGHT};
    struct scene scene = {.tree = tree, .shown = problem->turns, .style = &style, .device = device};
    scene_finish(&scene);
    scene.camera = camera_fit(&scene.container, false);
    assert_drawn(&scene);
    tree_destroy(tree);
    problem_release(problem);
}

static void a_new_packer_plugs_in(void **state)
{
    (void)state;
    pack_on_shelves(&family_squares, 60, true);
    pack_on_shelves(&family_slats, 50, false);
}

static void two_boards_keep_apart(void **state)
{
    (void)state;
    struct board first;
    struct board second;
    show(&first, problem_of("last=500"));
    show(&second, problem_of("problem=odd;no-swap"));
    struct camera camera = board_projection(&second, 0).camera;
    camera.zoom = 4;
    board_fly(&second, &camera);
    struct scene scenes[] = {board_scene(&first, device, false),
                             board_scene(&second, device, false)};
    assert_true(scenes[0].shown == 499 && !scenes[0].stuck_at && scenes[0].camera.zoom == 1);
    assert_true(scenes[1].stuck_at == 33 && scenes[1].camera.zoom == 4);
    board_destroy(&first);
    board_destroy(&second);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_new_family_plugs_in),
        cmocka_unit_test(a_new_packer_plugs_in),
        cmocka_unit_test(two_boards_keep_apart),
    };
    if (!font_start(&(struct error){0}))
        return 1;
    return cmocka_run_group_tests(tests, NULL, NULL);
}
