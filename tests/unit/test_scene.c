/* The scene's answers against the plain engine's, and against looking at every piece. */
#include "packings.h"

#include "pack/engine.h"
#include "pack/plain.h"
#include "scene/compose.h"
#include "scene/search.h"

#include <math.h>
#include <stdlib.h>

static const char *const packings[] = {
    "problem=squares;last=6000",
    "problem=odd;last=9001;swap=9,11;swap=501,3001",
    "problem=rectangles;last=6000",
    "problem=rectangles;orient=along;ties=longest;last=3000",
    "first=300;container=1/50x1/5;last=5000",
    "container=3x2;last=5000",
};

static void fill(struct scene *scene, struct packing *packing, const char *options)
{
    make_packing(packing, options);
    scene_init(scene, packing);
    struct engine *engine = engine_create(packing, packing->turns, true);
    for (struct row row; engine_next(engine, &row);)
        scene_add(scene, &row, 1);
    engine_destroy(engine);
}

static void assert_near(fixed a, fixed b)
{
    assert_true(a - b < 1 << 20 && b - a < 1 << 20);
}

static void every_step_is_the_packing_after_it(void **state)
{
    (void)state;
    for (size_t i = 0; i < sizeof packings / sizeof *packings; i++) {
        struct packing packing;
        struct scene scene;
        fill(&scene, &packing, packings[i]);
        struct plain *plain = plain_create(&packing);
        double free_area =
            real_to_double(&packing.container[0]) * real_to_double(&packing.container[1]);
        uint64_t shown = 0;
        for (const struct placement *placed; (placed = plain_next(plain));) {
            struct part piece = search_piece(&scene, placed->n, scene.placed);
            assert_int_equal(piece.placement, shown);
            assert_int_equal(piece.box_name, placed->row.box);
            assert_near(piece.region.low[AXIS_X], placed->row.corner[AXIS_X]);
            assert_near(piece.region.low[AXIS_Y], placed->row.corner[AXIS_Y]);

            /* One step earlier, its place was the free box that it was cut from. */
            fixed middle[2] = {region_middle(&piece.region, AXIS_X),
                               region_middle(&piece.region, AXIS_Y)};
            struct part before = search_point(&scene, middle, shown++);
            assert_int_equal(before.kind, PART_FREE);
            assert_int_equal(before.box_name, placed->row.box);
            assert_near(region_width(&before.region), region_width(&piece.box));
            assert_near(region_length(&before.region), region_length(&piece.box));

            free_area -= real_to_double(&placed->extent[0]) * real_to_double(&placed->extent[1]);
            if (shown > 40 && shown % 97)
                continue;
            struct part widest = search_widest(&scene, shown);
            struct outcome outcome = plain_outcome(plain);
            assert_near(region_width(&widest.region), outcome.widest_width);
            assert_near(region_length(&widest.region), outcome.widest_length);
            assert_true(fabs(scene_free_area(&scene, shown) / free_area - 1) < 1e-8);
        }
        assert_int_equal(shown, scene.placed);
        plain_destroy(plain);
        scene_destroy(&scene);
        packing_destroy(&packing);
    }
}

static struct stage stage_of(const struct scene *scene, const struct style *style, uint64_t shown)
{
    struct stage stage = {
        .scene = scene,
        .shown = shown,
        .style = style,
        .device = {.width = 400, .height = 300, .point = 1, .grain = 1, .raster = true},
        .camera = camera_fit(&scene->container, false)};
    stage_finish(&stage);
    return stage;
}

static double area_within(struct rect rect, struct rect frame)
{
    rect = rect_intersection(rect, frame);
    return rect_is_empty(rect) ? 0 : (double)(rect.x1 - rect.x0) * (rect.y1 - rect.y0);
}

/* Whatever is merged or skipped, the tiles cover what the pieces cover. */
static void pictures_keep_the_area_of_the_pieces(void **state)
{
    (void)state;
    uint64_t seed = 3;
    struct style style = {.theme = THEME_LIGHT};
    struct picture picture = {0};
    struct packing packing;
    struct scene scene;
    assert_true(font_start(&(struct error){0}));
    fill(&scene, &packing, "last=60000");
    struct region *pieces = calloc(scene.placed, sizeof *pieces);
    for (uint64_t k = 0; k < scene.placed; k++)
        pieces[k] = search_placement(&scene, k, scene.placed).region;
    for (int i = 0; i < 120; i++) {
        struct stage stage =
            stage_of(&scene, &style, 1 + random_below(&seed, scene.placed >> i % 6));
        stage.camera = camera_fit(&pieces[random_below(&seed, stage.shown)], i & 1);
        stage.camera.zoom = pow(2, (double)random_below(&seed, 150) / 10);
        compose(&picture, &stage);
        struct projection projection = stage_projection(&stage);
        double want = 0, got = 0;
        for (uint64_t k = 0; k < stage.shown; k++)
            want += area_within(projection_rect(&projection, &pieces[k]), stage.frame);
        for (size_t k = 0; k < picture.tile_count; k++)
            got += area_within(picture.tiles[k].rect, stage.frame) * picture.tiles[k].fill.a / 255;
        assert_true(fabs(got / want - 1) < 0.005);
    }
    free(pieces);
    picture_destroy(&picture);
    scene_destroy(&scene);
    packing_destroy(&packing);
}

static void a_pictures_size_follows_its_pixels(void **state)
{
    (void)state;
    struct style style = {.theme = THEME_PAPER};
    struct picture picture = {0};
    struct packing packing;
    struct scene scene;
    assert_true(font_start(&(struct error){0}));
    fill(&scene, &packing, "last=2e7");
    struct stage stage = stage_of(&scene, &style, scene.placed);
    struct part widest = search_widest(&scene, scene.placed);
    for (int power = 0; power < 30; power++) {
        stage.camera =
            (struct camera){{widest.region.low[0], widest.region.low[1]}, pow(2, power), false};
        compose(&picture, &stage);
        assert_in_range(picture.tile_count + picture.mark_count, 1, 400 * 300 / 16);
    }
    picture_destroy(&picture);
    scene_destroy(&scene);
    packing_destroy(&packing);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_step_is_the_packing_after_it),
        cmocka_unit_test(pictures_keep_the_area_of_the_pieces),
        cmocka_unit_test(a_pictures_size_follows_its_pixels),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
