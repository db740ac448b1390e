/* The wheel, which seeks the smallest pieces. */
#include "audience.h"

#include "figure/compose.h"

#include <math.h>

#define POINTS 100
#define NOTCHES_MOST 150

static struct projection after_notch(struct viewer *viewer, const char *command)
{
    command_run_by_hand(viewer, command, "1.5");
    board_land(&viewer->board);
    return board_projection(&viewer->board, 0);
}

static bool same_camera(const struct projection *a, const struct projection *b)
{
    double x;
    double y;
    projection_point(b, a->camera.centre, &x, &y);
    double shift = hypot(x - (b->frame.x0 + b->frame.x1) / 2, y - (b->frame.y0 + b->frame.y1) / 2);
    return fabs(a->camera.zoom / b->camera.zoom - 1) < 1e-9 && shift < 0.01;
}

/* Returns the notches that it takes until the picture stops. */
static int wheel_to_the_end(struct viewer *viewer)
{
    struct projection before = board_projection(&viewer->board, 0);
    for (int notches = 0; notches <= NOTCHES_MOST; notches++) {
        struct projection after = after_notch(viewer, "seek");
        assert_true(after.camera.zoom >= before.camera.zoom);
        if (same_camera(&before, &after))
            return notches;
        before = after;
    }
    fail_msg("the wheel never stops from %g,%g", viewer->pointer[0], viewer->pointer[1]);
    return 0;
}

/* The picture itself must have the number of one of the run's second half, in type of 12 pixels or
 * more, on a piece that is wholly in view and neither small nor huge. */
static void assert_among_the_smallest(struct viewer *viewer)
{
    struct scene scene = scene_of(viewer);
    struct projection projection = scene_projection(&scene);
    struct picture picture = {0};
    compose(&picture, &scene);
    bool found = false;
    for (size_t i = 0; i < picture.mark_count && !found; i++) {
        const struct mark *mark = &picture.marks[i];
        if (mark->kind != MARK_TEXT || mark->size < 12)
            continue;
        uint64_t n = strtoull(picture.text + mark->text, NULL, 10);
        struct part piece = search_piece(scene.tree, n, scene.shown);
        struct rect rect = projection_rect(&projection, &piece.region);
        found = piece.kind && piece.placement >= scene.shown / 2 &&
                rect_contains(scene.frame, rect) && rect_width(rect) > 100 &&
                rect_width(rect) < 400;
    }
    picture_destroy(&picture);
    if (!found)
        fail_msg("no small piece is shown from %g,%g", viewer->pointer[0], viewer->pointer[1]);
}

static void point_into_container(struct viewer *viewer, uint64_t *seed)
{
    press(viewer, "fit", NULL);
    struct projection home = board_projection(&viewer->board, 0);
    struct rect rect = projection_rect(&home, &home.container);
    viewer_point_at(viewer,
                    (float[]){rect.x0 + (float)random_below(seed, (uint64_t)rect_width(rect)),
                              rect.y0 + (float)random_below(seed, (uint64_t)rect_height(rect))});
}

static void from_anywhere_the_wheel_ends_among_the_smallest_pieces(void **state)
{
    struct viewer *viewer = *state;
    const char *const problems[] = {"squares", "odd", "rectangles"};
    const char *const steps[] = {"1e3", "1e6", "1e9"};
    uint64_t seed = 21;
    for (size_t i = 0; i < 3; i++) {
        press(viewer, "problem", problems[i]);
        for (size_t k = 0; k < 3; k++) {
            press(viewer, "goto", steps[k]);
            int most = 0;
            for (int point = 0; point < POINTS; point++) {
                point_into_container(viewer, &seed);
                most = (int)fmax(most, wheel_to_the_end(viewer));
                assert_among_the_smallest(viewer);
            }
            print_message("%s at %s: at most %d notches\n", problems[i], steps[k], most);
        }
    }
}

static void on_a_large_piece_it_zooms_at_the_pointer(void **state)
{
    struct viewer *viewer = *state;
    type(viewer, "goto 1e6");
    struct scene scene = scene_of(viewer);
    struct projection home = scene_projection(&scene);
    struct part piece = search_piece(scene.tree, 10, scene.shown);
    struct rect rect = projection_rect(&home, &piece.region);
    viewer_point_at(viewer, (float[]){(rect.x0 + rect.x1) / 2, (rect.y0 + rect.y1) / 2});
    struct projection sought;
    struct projection plain;
    for (int notch = 0; notch < 5; notch++)
        sought = after_notch(viewer, "seek");
    press(viewer, "fit", NULL);
    for (int notch = 0; notch < 5; notch++)
        plain = after_notch(viewer, "magnify");
    assert_true(same_camera(&plain, &sought));
}

/* It starts in the seam beyond piece 5, which is far from piece 50. */
static void moving_the_pointer_steers_it(void **state)
{
    struct viewer *viewer = *state;
    type(viewer, "goto 1e7");
    struct scene scene = scene_of(viewer);
    struct part piece = search_piece(scene.tree, 50, scene.shown);
    viewer_point_at(viewer, (float[]){1190, 150});
    struct projection now = after_notch(viewer, "seek");
    struct rect rect = projection_rect(&now, &piece.region);
    viewer_point_at(viewer, (float[]){rect.x1, rect.y1});
    wheel_to_the_end(viewer);
    assert_among_the_smallest(viewer);
    /* The band names the piece that was found, which has seven digits. */
    type(viewer, "explain on");
    assert_narration_has(viewer, ", in the gap ");
    assert_true(strspn(scene_of(viewer).narration->text + strlen("Piece "), "0123456789,") >= 9);
    scene = scene_of(viewer);
    for (enum axis axis = AXIS_X; axis <= AXIS_Y; axis++)
        assert_true(fabs(scene_length(&scene, scene.camera.centre[axis] - piece.region.low[axis])) <
                    0.06);
}

static void without_a_factor_it_goes_all_the_way(void **state)
{
    struct viewer *viewer = *state;
    const char *const packings[] = {"goto 1e7", "algorithm slack; goto 1e6", "versus --gamma 4/3"};
    for (size_t i = 0; i < 3; i++) {
        type(viewer, packings[i]);
        viewer_point_at(viewer, (float[]){300, 300});
        type(viewer, "fit; seek");
        assert_among_the_smallest(viewer);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        VIEWER_TEST(from_anywhere_the_wheel_ends_among_the_smallest_pieces),
        VIEWER_TEST(on_a_large_piece_it_zooms_at_the_pointer),
        VIEWER_TEST(moving_the_pointer_steers_it),
        VIEWER_TEST(without_a_factor_it_goes_all_the_way),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
