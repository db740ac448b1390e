/* Pages of many sizes, checked against what a reader needs: nothing is clipped, nothing lies over
 * anything else, and no text is too small. The limits are those of docs/figures.md. */
#include "unit.h"

#include "base/memory.h"
#include "commands/viewer_loop.h"
#include "export/page_fit.h"
#include "figure/compose.h"
#include "figure/figures.h"
#include "layout/subject.h"

#include <stdlib.h>
#include <string.h>

#define LEAST_POINTS 5

/* Reported when a check fails. */
static char situation[1024];

#define require(condition)                                                                         \
    do {                                                                                           \
        if (!(condition))                                                                          \
            fail_msg("%s: %s", situation, #condition);                                             \
    } while (0)

static bool overlap(struct rect a, struct rect b)
{
    return !rect_is_empty(rect_intersection(a, b));
}

static bool line_meets(const struct mark *line, struct rect rect)
{
    if (!overlap(mark_bounds(line), rect))
        return false;
    for (int step = 0; step <= 400; step++) {
        float share = (float)step / 400;
        if (rect_holds(rect, line->rect.x0 + share * rect_width(line->rect),
                       line->rect.y0 + share * rect_height(line->rect)))
            return true;
    }
    return false;
}

static bool is_leader(const struct scene *scene, const struct mark *mark)
{
    return mark->kind == MARK_LINE && !mark_is_box(mark) &&
           memcmp(&mark->colour, &scene->theme->faint, sizeof mark->colour) == 0;
}

static void check_text(const struct picture *picture, const struct scene *scene)
{
    struct rect *texts = memory_new(picture->mark_count + 1, sizeof *texts);
    size_t count = 0;
    struct rect page = rect_grown((struct rect){0, 0, picture->width, picture->height}, -1);
    for (size_t i = 0; i < picture->layer_count; i++) {
        const struct layer *layer = &picture->layers[i];
        for (size_t k = 0; k < layer->mark_count; k++) {
            const struct mark *mark = &picture->marks[layer->first_mark + k];
            if (mark->kind != MARK_TEXT)
                continue;
            struct rect text = picture_mark_extent(picture, mark);
            require(rect_contains(page, text) && rect_contains(layer->clip, text));
            require(mark->size >= 0.9999F * LEAST_POINTS * scene->device.point);
            texts[count++] = rect_grown(text, -0.02F * mark->size);
        }
    }
    for (size_t i = 0; i < count; i++)
        for (size_t k = 0; k < i; k++)
            require(!overlap(texts[i], texts[k]));
    for (size_t i = 0; i < picture->mark_count; i++)
        for (size_t k = 0; k < count && is_leader(scene, &picture->marks[i]); k++)
            require(!line_meets(&picture->marks[i], texts[k]));
    free(texts);
}

static void check_parts(const struct scene *scene)
{
    const struct page_plan *plan = &scene->plan;
    struct rect parts[INSETS_MOST + 3] = {scene->frame, plan->card, plan->foot};
    memcpy(parts + 3, plan->insets, sizeof plan->insets);
    require(!scene->stuck_at || !rect_is_empty(plan->card));
    for (size_t i = 0; i < scene->style->insets.count; i++)
        require(!rect_is_empty(plan->insets[i]));
    for (size_t i = 1; i < COUNT_OF(parts); i++) {
        require(rect_is_empty(parts[i]) ||
                rect_contains(rect_grown(plan->area, -plan->margin), parts[i]));
        for (size_t k = 0; k < i; k++)
            require(!overlap(parts[i], parts[k]));
    }
    for (size_t i = 1; i < scene->style->insets.count; i++) {
        struct rect before = plan->insets[i - 1];
        struct rect inset = plan->insets[i];
        bool goes_on_in_row = inset.y0 == before.y0 && inset.x0 > before.x1;
        bool starts_row = inset.y0 > before.y1 && inset.x0 == plan->insets[0].x0;
        require(goes_on_in_row || starts_row);
    }
}

/* Under the home camera, all lines and dots of the first layer that has any are inside its clip. */
static void check_subject(const struct picture *picture, const struct scene *scene)
{
    const struct layer *layer = &picture->layers[1];
    require(scene->plan.margin > 0);
    require(rect_is_empty(layer->ground) || rect_contains(layer->clip, layer->ground));
    for (size_t k = 0; k < layer->mark_count; k++)
        require(rect_contains(layer->clip, mark_bounds(&picture->marks[layer->first_mark + k])));
}

static void check_tight(const struct scene *scene)
{
    struct rect ink = subject_measure(scene).ink;
    float slack = 9 * scene->device.point;
    require(rect_width(ink) > rect_width(scene->frame) - slack);
    if (!scene->stuck_at && !scene->style->caption[0])
        require(rect_height(ink) > rect_height(scene->frame) - slack);
}

/* A size is either right, or refused with one that is. */
static void check_size(struct viewer *viewer, const char *what, const char *size, bool raster)
{
    snprintf(situation, sizeof situation, "%s at %s", what, size);
    struct board *board = &viewer->board;
    struct error error;
    struct device device;
    require(viewer_set_view(viewer, "size", size, &error));
    if (!page_fit_device(board, raster, &device, &error)) {
        require(strstr(error.message, "least size"));
        require(
            viewer_set_view(viewer, "size", strrchr(error.message, ' ') + 1, &(struct error){0}));
        require(page_fit_device(board, raster, &device, &error));
    }
    struct scene scene = board_scene(board, device, false);
    struct picture picture = {0};
    compose(&picture, &scene);
    check_text(&picture, &scene);
    check_parts(&scene);
    if (board->panes[0].camera.home)
        check_subject(&picture, &scene);
    if (device.height_rule == HEIGHT_OF_SUBJECT)
        check_tight(&scene);
    picture_destroy(&picture);
}

static void open_figure(struct viewer *viewer, int number, const char *commands)
{
    struct error error;
    struct saved_view saved;
    saved_view_init(&saved);
    viewer_init(viewer, (struct waker){0});
    assert_true(saved_view_of_figure(&saved, number, &error));
    assert_true(viewer_show(viewer, &saved, &error));
    saved_view_destroy(&saved);
    assert_true(script_add(&viewer->script, commands, &error));
    if (!viewer_settle(viewer, &error))
        fail_msg("%s: %s", commands, error.message);
}

static void every_figure_is_right_at_every_size(void **state)
{
    (void)state;
    static const int widths[] = {50, 85, 120, 180};
    static const char *const heights[] = {"", "x45mm", "x85mm", "x200mm"};
    for (int number = 1; number <= FIGURE_COUNT; number++) {
        struct viewer viewer;
        open_figure(&viewer, number, "");
        for (size_t i = 0; i < COUNT_OF(widths); i++) {
            for (size_t k = 0; k < COUNT_OF(heights); k++) {
                char size[32];
                snprintf(size, sizeof size, "%dmm%s", widths[i], heights[k]);
                check_size(&viewer, figure_get(number)->title, size, (i + k) % 2 == 0);
            }
        }
        viewer_destroy(&viewer);
    }
}

#define ONE_OF(seed, ...)                                                                          \
    (const char *[]){__VA_ARGS__}[random_below(seed, COUNT_OF(((const char *[]){__VA_ARGS__})))]

static void seeded_views_are_right_at_seeded_sizes(void **state)
{
    (void)state;
    uint64_t seed = 13;
    for (int view = 0; view < 40; view++) {
        const char *packing =
            ONE_OF(&seed, "problem squares; goto 3000", "problem odd; goto 2001",
                   "problem rectangles; goto 2000", "problem odd; no-swap; goto 99");
        bool stuck = strstr(packing, "no-swap");
        const char *insets = ONE_OF(
            &seed, "", "inset 997", "inset 1999; inset add 1999", "inset 61; inset auto 1501",
            "inset 7; inset add 97; inset add 301; inset add 1001; inset add 1001",
            "inset 101; inset add 555; inset add 1999; inset-corner top-left");
        const char *camera = ONE_OF(&seed, "", "", "upright", "sideways", "focus 31", "zoom 3");
        const char *foot = ONE_OF(&seed, "", "scale-bar", "counter", "scale-bar; counter");
        const char *caption =
            ONE_OF(&seed, "", "", "caption 'Up to $\\frac{1}{10^3}$'",
                   "caption 'A caption that goes on for long enough to take "
                   "several lines in a column of a journal, with $x_i^2$ in it.'");
        const char *look = ONE_OF(&seed, "", "theme light", "labels all", "highlight 5,31,997",
                                  "font-size 7", "font-size 14");
        char *commands =
            memory_format("%s; %s; %s; %s; %s; %s", packing, stuck && *insets ? "inset 31" : insets,
                          camera, foot, caption, look);
        struct viewer viewer;
        open_figure(&viewer, 9, commands);
        for (int i = 0; i < 3; i++) {
            char size[32];
            unsigned width = 50 + (unsigned)random_below(&seed, 131);
            if (i == 0)
                snprintf(size, sizeof size, "%umm", width);
            else
                snprintf(size, sizeof size, "%ummx%umm", width,
                         40 + (unsigned)random_below(&seed, 150));
            check_size(&viewer, commands, size, i == 1);
        }
        viewer_destroy(&viewer);
        free(commands);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_figure_is_right_at_every_size),
        cmocka_unit_test(seeded_views_are_right_at_seeded_sizes),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
