/* What the window says about the picture: exact forms, the boxes of a beat, and colours that can be
 * told apart and read. */
#include "audience.h"

#include "figure/compose.h"
#include "number/notation.h"
#include "panels/panel.h"
#include "tree/boxes_in_view.h"
#include "tree/lineage.h"

#include <math.h>

static void assert_extent(const struct row_tree *tree, uint64_t box, enum axis axis,
                          const char *wanted)
{
    struct real extent;
    char text[NOTATION_TEXT];
    real_init(&extent);
    assert_true(lineage_extent(&extent, tree, box, axis));
    assert_true(notation_exact(text, &extent));
    assert_string_equal(text, wanted);
    real_destroy(&extent);
}

/* The sizes are those of R1 and R2 in the paper's Figure 1. */
static void the_first_boxes_have_the_papers_exact_sizes(void **state)
{
    struct viewer *viewer = *state;
    type(viewer, "goto 3");
    const uint64_t names[] = {box_rest_of(1), box_side_of(1)};
    const char *const sizes[][2] = {{"1/2", "π²/3 − 17/6"}, {"1/6", "1/3"}};
    for (size_t i = 0; i < 2; i++)
        for (enum axis axis = AXIS_X; axis <= AXIS_Y; axis++)
            assert_extent(board_timeline(&viewer->board)->tree, names[i], axis, sizes[i][axis]);
}

static const char *const packings[] = {
    "problem squares; goto 3000", "problem odd; goto 3001", "problem rectangles; goto 3000",
    "problem rectangles; orient across; goto 300",
    "problem squares; container 1x1; put 3,auto,recut; put 8,auto,recut; goto 300"};

static bool agrees(const struct real *exact, fixed drawn, int bits)
{
    fixed difference = real_to_fixed(exact, bits) - drawn;
    return difference > -100000 && difference < 100000;
}

/* Returns whether the piece's box is known exactly on this axis. */
static int check_box(const struct row_tree *tree, const struct part *piece, enum axis axis)
{
    int bits = tree_facts(tree)->problem->bits;
    struct real corner;
    struct real extent;
    real_init(&corner);
    real_init(&extent);
    bool known = lineage_corner(&corner, tree, piece->box_name, axis) &&
                 lineage_extent(&extent, tree, piece->box_name, axis);
    if (known) {
        assert_true(agrees(&corner, piece->box.low[axis], bits));
        assert_true(agrees(&extent, region_extent(&piece->box, axis), bits));
    }
    real_destroy(&corner);
    real_destroy(&extent);
    return known;
}

static void exact_boxes_are_where_they_are_drawn(void **state)
{
    struct viewer *viewer = *state;
    const struct timeline *timeline = &viewer->board.panes[0].timeline;
    uint64_t seed = 12;
    int known = 0;
    for (size_t i = 0; i < sizeof packings / sizeof *packings; i++) {
        type(viewer, packings[i]);
        for (int k = 0; k < 200; k++) {
            struct part piece = search_placement(
                timeline->tree, random_below(&seed, timeline->shown), timeline->shown);
            known += check_box(timeline->tree, &piece, AXIS_X) &
                     check_box(timeline->tree, &piece, AXIS_Y);
        }
    }
    assert_true(known > 400);
}

static void add_area(void *total, const struct part *box)
{
    *(double *)total +=
        fixed_to_double(region_width(&box->region)) * fixed_to_double(region_length(&box->region));
}

static void the_boxes_of_a_beat_are_all_of_the_free_area(void **state)
{
    struct viewer *viewer = *state;
    const struct timeline *timeline = &viewer->board.panes[0].timeline;
    for (size_t i = 0; i < sizeof packings / sizeof *packings; i++) {
        type(viewer, packings[i]);
        const struct tree_facts *facts = tree_facts(timeline->tree);
        for (uint64_t shown = 0; shown <= timeline->shown; shown = 2 * shown + 1) {
            double total = 0;
            search_boxes_in_view(timeline->tree, shown, &facts->container, 1, add_area, &total);
            double ratio =
                total * facts->unit * facts->unit / tree_free_area(timeline->tree, shown);
            assert_true(fabs(ratio - 1) < 1e-9);
        }
    }
}

static void assert_readable(struct colour text, struct colour ground)
{
    if (colour_contrast(text, ground) < 4.5)
        fail_msg("%02x%02x%02x on %02x%02x%02x has a contrast of %.2f", text.r, text.g, text.b,
                 ground.r, ground.g, ground.b, colour_contrast(text, ground));
}

/* WCAG 2 gives 21 for black on white, and asks for 4.5. */
static void all_text_has_enough_contrast(void **state)
{
    (void)state;
    const struct theme *paper = theme_get(THEME_PAPER);
    assert_true(fabs(colour_contrast(paper->text, paper->background) - 21) < 1e-9);
    for (enum theme_name name = THEME_PAPER; name <= THEME_DARK; name++) {
        const struct theme *theme = theme_get(name);
        const struct colour inks[] = {theme->text, theme->faint, theme->rule_1, theme->warning};
        for (size_t i = 0; i < sizeof inks / sizeof *inks; i++) {
            assert_readable(inks[i], theme->panel);
            assert_readable(inks[i], theme->background);
        }
        for (int hovered = 0; hovered <= 1; hovered++) {
            assert_readable(theme->rule_1, panel_button_ground(theme, true, hovered));
            assert_readable(theme->text, panel_button_ground(theme, false, hovered));
        }
        for (size_t i = 0; i < THEME_SHADES; i++)
            assert_readable(theme_text_on(theme, theme->shades[i]), theme->shades[i]);
    }
}

/* The contrast of the lightest piece in view with the darkest. */
static double spread_of_colours(struct viewer *viewer)
{
    struct scene scene = scene_of(viewer);
    struct picture picture = {0};
    compose(&picture, &scene);
    double spread = 1;
    for (size_t i = 0; i < picture.tile_count; i++)
        for (size_t k = 0; k < i; k++)
            spread = fmax(spread, colour_contrast(picture.tiles[i].fill, picture.tiles[k].fill));
    picture_destroy(&picture);
    return spread;
}

static void at_depth_rows_and_the_view_have_more_than_one_blue(void **state)
{
    struct viewer *viewer = *state;
    type(viewer, "glow off; goto 1e7; show widest; magnify 2");
    assert_true(spread_of_colours(viewer) < 1.5);
    type(viewer, "colour view");
    assert_true(spread_of_colours(viewer) > 3);
    type(viewer, "focus 5000000; magnify 0.1; colour row");
    assert_true(spread_of_colours(viewer) > 1.5);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        VIEWER_TEST(the_first_boxes_have_the_papers_exact_sizes),
        VIEWER_TEST(exact_boxes_are_where_they_are_drawn),
        VIEWER_TEST(the_boxes_of_a_beat_are_all_of_the_free_area),
        cmocka_unit_test(all_text_has_enough_contrast),
        VIEWER_TEST(at_depth_rows_and_the_view_have_more_than_one_blue),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
