/* The camera and its flights. The tests state relations, such as that a point stays under the
 * pointer. */
#include "unit.h"

#include "paint/flight.h"
#include "paint/theme.h"

#include <math.h>

static const struct region container = {{0, 0}, {(fixed)1 << 124, (fixed)5 << 123}};
static const struct rect frame = {0, 0, 1280, 800};

static void the_point_under_the_pointer_stays_put(void **state)
{
    (void)state;
    for (int sideways = 0; sideways < 2; sideways++) {
        struct camera camera = camera_fit(&container, sideways);
        while (camera.zoom < 1e25) {
            struct projection before = projection_make(&camera, &container, frame);
            fixed point[2];
            projection_unproject(&before, 700, 333, point);
            camera = projection_zoomed(&before, 1.5, 700, 333);
            struct projection after = projection_make(&camera, &container, frame);
            double x, y;
            projection_point(&after, point, &x, &y);
            assert_true(fabs(x - 700) < 1e-6 && fabs(y - 333) < 1e-6);
        }
    }
}

static void a_pan_of_one_pixel_is_one_pixel_at_any_zoom(void **state)
{
    (void)state;
    struct camera start = camera_fit(&container, false);
    for (int power = 0; power <= 27; power++) {
        start.zoom = pow(10, power);
        struct projection before = projection_make(&start, &container, frame);
        struct camera camera = projection_panned(&before, 1, -1);
        struct projection after = projection_make(&camera, &container, frame);
        double x, y;
        projection_point(&after, start.centre, &x, &y);
        assert_true(fabs(x - 641) < 1e-6 && fabs(y - 399) < 1e-6);
        struct rect all = projection_rect(&after, &container);
        assert_true(all.x0 > -1000 && all.x0 < all.x1 && all.x1 < 2280);
    }
}

static void a_length_is_at_most_the_containers(void **state)
{
    (void)state;
    struct camera camera = camera_fit(&container, false);
    struct projection wide = projection_make(&camera, &container, frame);
    double ulps = fixed_to_double(projection_length(&wide, 2));
    assert_true(fabs(ulps * wide.scale - 2) < 1e-9);
    camera.zoom = ZOOM_LEAST;
    struct projection tiny = projection_make(&camera, &container, (struct rect){0, 0, 1, 1});
    assert_true(projection_length(&tiny, 2) == region_length(&container));
}

static void the_camera_cannot_leave_its_range(void **state)
{
    (void)state;
    struct camera camera = camera_fit(&container, false);
    for (int i = 0; i < 40; i++) {
        struct projection projection = projection_make(&camera, &container, frame);
        camera = i % 2 ? projection_panned(&projection, -1e6, 1e6)
                       : projection_zoomed(&projection, 0.01, 0, 0);
    }
    assert_true(camera.zoom == ZOOM_LEAST);
    assert_true(camera.centre[AXIS_Y] == container.high[AXIS_Y] / 2 * 3);
}

/* No frame moves the picture by more than a fraction of its size, even between two deep views. */
static void flights_are_smooth_and_arrive_exactly(void **state)
{
    (void)state;
    uint64_t seed = 4;
    for (int i = 0; i < 60; i++) {
        struct camera ends[2];
        for (int k = 0; k < 2; k++)
            ends[k] = (struct camera){{(fixed)random_below(&seed, INT64_MAX) << 61,
                                       (fixed)random_below(&seed, INT64_MAX) << 62},
                                      pow(10, (double)random_below(&seed, 25)),
                                      false};
        if (i % 5 == 0)
            ends[1] = (struct camera){{ends[0].centre[0], ends[0].centre[1]}, ends[1].zoom, false};
        struct projection last = projection_make(&ends[0], &container, frame);
        struct flight flight = flight_plan(&last, &ends[1]);
        for (int step = 1; step <= 1000; step++) {
            struct camera camera = flight_at(&flight, step / 1000.0);
            double x, y;
            projection_point(&last, camera.centre, &x, &y);
            assert_true(hypot(x - 640, y - 400) < 80 &&
                        fabs(log(camera.zoom / last.camera.zoom)) < 0.2);
            last = projection_make(&camera, &container, frame);
        }
        assert_true(last.camera.centre[0] == ends[1].centre[0] && last.camera.zoom == ends[1].zoom);
    }
}

static double luminance(struct colour c)
{
    return 0.2126 * pow(c.r / 255.0, 2.2) + 0.7152 * pow(c.g / 255.0, 2.2) +
           0.0722 * pow(c.b / 255.0, 2.2);
}

static void the_colour_scales_can_be_read_by_lightness_alone(void **state)
{
    (void)state;
    const struct theme *light = theme_get(THEME_LIGHT), *dark = theme_get(THEME_DARK);
    for (int i = 32; i < THEME_SHADES; i += 32) {
        assert_true(luminance(light->shades[i]) < luminance(light->shades[i - 32]));
        assert_true(luminance(dark->shades[i]) > luminance(dark->shades[i - 32]));
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_point_under_the_pointer_stays_put),
        cmocka_unit_test(a_pan_of_one_pixel_is_one_pixel_at_any_zoom),
        cmocka_unit_test(a_length_is_at_most_the_containers),
        cmocka_unit_test(the_camera_cannot_leave_its_range),
        cmocka_unit_test(flights_are_smooth_and_arrive_exactly),
        cmocka_unit_test(the_colour_scales_can_be_read_by_lightness_alone),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
