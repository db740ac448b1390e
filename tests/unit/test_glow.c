/* The glow, against the places that `pack --csv` gives for every piece. */
#include "audience.h"

#include "backend/raster.h"
#include "base/memory.h"
#include "figure/compose.h"

#include <math.h>

#define WIDTH 640
#define HEIGHT 480

/* In pixels. No larger piece may glow, and every smaller one must. */
#define LARGEST_LIT 5.2
#define ALWAYS_LIT 1.0

/* In pixels: half the width of a vein's halo, and a pixel's rounding at either end. */
#define REACH 6

static const struct device device = {
    .width = WIDTH, .height = HEIGHT, .point = 96.0F / 72, .grain = 1, .raster = true};

static uint32_t pixels[HEIGHT][WIDTH];

static void draw(struct viewer *viewer)
{
    struct scene scene = board_scene(&viewer->board, device, false);
    struct picture picture = {0};
    compose(&picture, &scene);
    struct raster *raster = raster_new();
    raster_draw(
        raster, &picture,
        (struct band){.pixels = pixels[0], .width = WIDTH, .height = HEIGHT, .stride = WIDTH});
    raster_free(raster);
    picture_destroy(&picture);
}

/* In the dark theme everything else that is dimmed by the glow is more blue than red, by 20 or
 * more. */
static int warmth(int x, int y)
{
    return (int)(pixels[y][x] >> 16 & 255) - (int)(pixels[y][x] & 255);
}

struct census {
    bool may_glow[HEIGHT][WIDTH], must_glow[HEIGHT][WIDTH];
};

static void mark(bool map[HEIGHT][WIDTH], struct rect rect)
{
    for (int y = (int)fmaxf(0, rect.y0); y <= (int)fminf(HEIGHT - 1, floorf(rect.y1)); y++)
        for (int x = (int)fmaxf(0, rect.x0); x <= (int)fminf(WIDTH - 1, floorf(rect.x1)); x++)
            map[y][x] = true;
}

struct placed {
    double x, y, width, height;
};

/* The caller frees the pieces. */
static struct placed *read_csv(const char *flags, size_t *count)
{
    char *command = memory_format("\"$SQUAREPACK\" pack %s --csv - 2>/dev/null", flags);
    FILE *csv = popen(command, "r");
    struct placed *pieces = NULL;
    size_t room = 0;
    char line[400];
    assert_non_null(fgets(line, sizeof line, csv));
    for (*count = 0; fgets(line, sizeof line, csv); ++*count) {
        pieces = memory_reserve(pieces, &room, *count + 1, sizeof *pieces);
        char *at = strchr(line, ',');
        double *fields[] = {&pieces[*count].x, &pieces[*count].y, &pieces[*count].width,
                            &pieces[*count].height};
        for (size_t i = 0; i < 4; i++)
            *fields[i] = strtod(at + 1, &at);
    }
    assert_int_equal(pclose(csv), 0);
    free(command);
    return pieces;
}

static void take_census(struct census *census, const struct scene *scene,
                        const struct placed *pieces)
{
    struct projection projection = scene_projection(scene);
    bool only_new = scene->glow == GLOW_NEW;
    memset(census, 0, sizeof *census);
    for (uint64_t i = only_new ? scene->shown * 9 / 10 : 0; i < scene->shown; i++) {
        struct placed piece = pieces[i];
        struct region region = {{(fixed)(piece.x / scene->unit), (fixed)(piece.y / scene->unit)},
                                {(fixed)((piece.x + piece.width) / scene->unit),
                                 (fixed)((piece.y + piece.height) / scene->unit)}};
        struct rect rect = projection_rect(&projection, &region);
        double size = fmin(piece.width, piece.height) / scene->unit * projection.scale;
        if (size <= LARGEST_LIT)
            mark(census->may_glow, rect_grown(rect, REACH));
        /* The older half of the new pieces are fading out. */
        if (size <= ALWAYS_LIT && (!only_new || i > scene->shown * 95 / 100))
            mark(census->must_glow, rect);
    }
}

static bool glows_near(int x, int y)
{
    for (int v = y > 2 ? y - 2 : 0; v <= y + 2 && v < HEIGHT; v++)
        for (int u = x > 2 ? x - 2 : 0; u <= x + 2 && u < WIDTH; u++)
            if (warmth(u, v) > -15)
                return true;
    return false;
}

/* Returns how many pixels had to glow. */
static int check_view(struct viewer *viewer, const struct placed *pieces, const char *what)
{
    static struct census census;
    struct scene scene = board_scene(&viewer->board, device, false);
    take_census(&census, &scene, pieces);
    draw(viewer);
    int due = 0;
    for (int y = 0; y < HEIGHT; y++) {
        for (int x = 0; x < WIDTH; x++) {
            if (warmth(x, y) > 0 && !census.may_glow[y][x])
                fail_msg("%s: %d,%d glows, and has no small piece", what, x, y);
            if (census.must_glow[y][x] && !glows_near(x, y))
                fail_msg("%s: %d,%d has a small piece, and is dark", what, x, y);
            due += census.must_glow[y][x];
        }
    }
    return due;
}

static void it_lies_where_the_small_pieces_are_and_nowhere_else(void **state)
{
    struct viewer *viewer = *state;
    const char *const packings[][2] = {
        {"problem squares", "-n 120000"},
        {"problem odd", "--problem odd -n 240000"},
        {"problem rectangles", "--problem rectangles -n 120000"},
        {"problem squares; algorithm slack", "--algorithm slack -n 120000"},
    };
    uint64_t seed = 21;
    type(viewer, "theme dark; labels none");
    for (size_t i = 0; i < COUNT_OF(packings); i++) {
        size_t count;
        struct placed *pieces = read_csv(packings[i][1], &count);
        type(viewer, packings[i][0]);
        int due = 0;
        /* Each step but the first is one that the packer has gone beyond. */
        for (uint64_t k = 0; k < 8; k++) {
            uint64_t shown = count - k * 7000;
            struct placed middle = pieces[random_below(&seed, shown)];
            double zoom = pow(i == 3 ? 1.1 : 1.35, (double)k);
            char *line = memory_format("placed %d; glow %s; center %.9f,%.9f; zoom %g", (int)shown,
                                       k % 2 ? "new" : "small", middle.x, middle.y, zoom);
            type(viewer, line);
            due += check_view(viewer, pieces, line);
            free(line);
        }
        assert_true(due > 2000);
        free(pieces);
    }
}

static double light(struct viewer *viewer)
{
    draw(viewer);
    double total = 0;
    for (int y = 0; y < HEIGHT; y++)
        for (int x = 0; x < WIDTH; x++)
            total += pixels[y][x] >> 16 & 255;
    return total / (WIDTH * HEIGHT);
}

/* A row grows from a hundredth of a pixel to twenty pixels, in steps of a twentieth. */
static void it_hands_over_to_the_pieces_without_a_jump(void **state)
{
    struct viewer *viewer = *state;
    type(viewer, "theme dark; labels none; glow small; goto 1e6; focus 998000; zoom 20");
    double before = light(viewer);
    for (int step = 0; step < 156; step++) {
        type(viewer, "magnify 1.05");
        double now = light(viewer);
        assert_true(fabs(now - before) < 4);
        before = now;
    }
}

/* The sample is thinned by half somewhere in these steps, each of which is 1% on from the last. */
static void the_new_rows_do_not_flicker(void **state)
{
    struct viewer *viewer = *state;
    static struct new_rows before;
    static struct new_rows fresh;
    const struct row_tree *tree = board_timeline(&viewer->board)->tree;
    type(viewer, "goto 2e7");
    struct measures *measures = &viewer->board.panes[0].measures;
    for (uint64_t shown = 3000000; shown < 20000000; shown += shown / 100) {
        const struct new_rows *now = measures_new_rows(measures, tree, shown);
        static bool kept[1 << 20];
        memset(kept, 0, sizeof kept);
        for (size_t i = 0; i < NEW_ROWS_MOST; i++)
            kept[now->rows[i].number] = true;
        for (size_t i = 0; i < NEW_ROWS_MOST; i++) {
            const struct new_row *row = &before.rows[i];
            if (row->count && row->placement > new_rows_from(shown) && !kept[row->number])
                assert_true(row->weight < 0.25);
        }
        before = *now;
    }
    /* What it holds does not depend on the way there. */
    new_rows_update(&fresh, tree, before.shown);
    for (size_t i = 0; i < NEW_ROWS_MOST; i++) {
        assert_int_equal(fresh.rows[i].count, before.rows[i].count);
        assert_memory_equal(&fresh.rows[i].region, &before.rows[i].region, sizeof(struct region));
    }
}

static void on_paper_it_is_grey(void **state)
{
    static uint32_t plain[HEIGHT][WIDTH];
    type(*state, "theme paper; goto 1e5; glow off");
    draw(*state);
    memcpy(plain, pixels, sizeof plain);
    type(*state, "glow small");
    draw(*state);
    int changed = 0;
    for (int y = 0; y < HEIGHT; y++) {
        for (int x = 0; x < WIDTH; x++) {
            assert_int_equal(warmth(x, y), 0);
            changed += pixels[y][x] != plain[y][x];
        }
    }
    assert_true(changed > 1000);
}

static void the_window_has_it_and_a_script_does_not(void **state)
{
    struct viewer *viewer = *state;
    struct board *board = &viewer->board;
    assert_int_equal(board_glow(board, board->screen), GLOW_SMALL);
    assert_int_equal(board_glow(board, device), GLOW_OFF);
    press(viewer, "play", NULL);
    assert_int_equal(board_glow(board, board->screen), GLOW_NEW);
    assert_int_equal(board_glow(board, device), GLOW_NEW);
    press(viewer, "figure", "5");
    assert_int_equal(board_glow(board, board->screen), GLOW_OFF);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        VIEWER_TEST(it_lies_where_the_small_pieces_are_and_nowhere_else),
        VIEWER_TEST(it_hands_over_to_the_pieces_without_a_jump),
        VIEWER_TEST(the_new_rows_do_not_flicker),
        VIEWER_TEST(on_paper_it_is_grey),
        VIEWER_TEST(the_window_has_it_and_a_script_does_not),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
