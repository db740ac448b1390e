/* The survey of all free boxes, against the area that the pieces leave, against cutting every box
 * by Rule 2, and against `squarepack bound --all-boxes`, which takes its boxes from the engine. */
#include "list_problems.h"

#include "pane/pane.h"

#include <cJSON.h>
#include <math.h>

static void go_to(struct pane *pane, uint64_t step)
{
    struct error error;
    assert_true(timeline_go(&pane->timeline, step, &error));
    while (pane_is_busy(pane)) {
        timeline_await(&pane->timeline, 0.1);
        assert_true(pane_tick(pane, 0, 0.1, &(bool){false}, &error));
    }
}

static void show(struct pane *pane, const struct problem *problem)
{
    pane_init(pane, (struct waker){0}, false);
    assert_true(pane_switch(pane, problem, problem->turns, &(struct error){0}));
    go_to(pane, problem->turns);
    problem_release(problem);
}

static const struct survey_result *surveyed(struct pane *pane)
{
    while (measures_survey_is_due(&pane->measures, &pane->timeline))
        measures_advance_survey(&pane->measures, &pane->timeline);
    const struct survey *survey = measures_survey(&pane->measures, pane->timeline.shown);
    assert_non_null(survey);
    assert_true(pane->timeline.shown == 0 || survey_progress(survey) == 1);
    return survey_result(survey);
}

static double area_of(const struct pane *pane, const struct region *box)
{
    double unit = tree_facts(pane->timeline.tree)->unit;
    return fixed_to_double(region_width(box)) * unit * fixed_to_double(region_length(box)) * unit;
}

static void assert_all_is_counted(struct pane *pane)
{
    const struct survey_result *result = surveyed(pane);
    double total = area_of(pane, &pane_widest(pane)->region);
    for (int i = 0; i < WIDTH_CLASSES; i++)
        total += result->areas[i];
    double free_area = tree_free_area(pane->timeline.tree, pane->timeline.shown);
    assert_true(fabs(total / free_area - 1) < 1e-4);
}

/* Takes over the problem. */
static void assert_counted_at_many_steps(const struct problem *problem)
{
    struct pane pane;
    show(&pane, problem);
    for (uint64_t step = pane.timeline.shown; step > 0; step = step * 2 / 3) {
        go_to(&pane, step);
        assert_all_is_counted(&pane);
    }
    go_to(&pane, 0);
    assert_all_is_counted(&pane);
    pane_destroy(&pane);
}

static void the_boxes_add_up_to_the_free_area(void **state)
{
    (void)state;
    assert_counted_at_many_steps(problem_of("last=3e6"));
    assert_counted_at_many_steps(problem_of("problem=odd;last=1000001"));
    assert_counted_at_many_steps(problem_of("problem=rectangles;last=1e6"));
    assert_counted_at_many_steps(problem_of("problem=rectangles;orient=along;last=3000"));
    assert_counted_at_many_steps(problem_of("container=3x2;last=1e5"));
    assert_counted_at_many_steps(
        problem_from("3 x 2\n2 x 2\n5 x 1\n1 x 1\n1 x 1\n", "container=7x4"));
}

static void add_to_class(struct pane *pane, double areas[], const struct region *box, double sign)
{
    int class = survey_class(surveyed(pane), fixed_to_double(region_width(box)));
    areas[class] += sign * area_of(pane, box);
}

/* Each piece takes away the box that it was cut from, and leaves two. */
static void each_box_is_in_the_class_of_its_width(void **state)
{
    (void)state;
    struct pane pane;
    show(&pane, problem_of("last=2e5"));
    const struct row_tree *tree = pane.timeline.tree;
    uint64_t shown = pane.timeline.shown;
    double areas[WIDTH_CLASSES] = {0};
    add_to_class(&pane, areas, &tree_facts(tree)->container, 1);
    for (uint64_t placement = 0; placement < shown; placement++) {
        struct part piece = search_placement(tree, placement, shown);
        enum axis along = piece.row.along;
        struct region rest = piece.box;
        rest.low[along] = piece.region.high[along];
        struct region side = piece.box;
        side.high[along] = piece.region.high[along];
        side.low[axis_other(along)] = piece.region.high[axis_other(along)];
        add_to_class(&pane, areas, &piece.box, -1);
        add_to_class(&pane, areas, &rest, 1);
        add_to_class(&pane, areas, &side, 1);
    }
    add_to_class(&pane, areas, &pane_widest(&pane)->region, -1);

    const struct survey_result *result = surveyed(&pane);
    for (int i = 0; i < WIDTH_CLASSES; i++)
        assert_true(fabs(result->areas[i] - areas[i]) < 1e-4 * tree_free_area(tree, shown));
    pane_destroy(&pane);
}

static cJSON *bound_from_the_program(const char *name, const char *last)
{
    char *command =
        memory_format("\"$SQUAREPACK\" bound --all-boxes --json --problem %s -n %s", name, last);
    FILE *stream = popen(command, "r");
    assert_non_null(stream);
    char text[4096] = "";
    assert_true(fread(text, 1, sizeof text - 1, stream) > 0);
    assert_int_equal(pclose(stream), 0);
    free(command);
    return cJSON_Parse(text);
}

static double number_in(const cJSON *object, const char *key)
{
    const cJSON *item = cJSON_GetObjectItem(object, key);
    assert_non_null(item);
    return cJSON_IsString(item) ? strtod(item->valuestring, NULL) : item->valuedouble;
}

static void assert_as_the_program(const char *name, const char *last, double share)
{
    char *options = memory_format("problem=%s;last=%s", name, last);
    struct pane pane;
    show(&pane, problem_of(options));
    const struct survey_result *result = surveyed(&pane);
    assert_true(result->has_bound);
    cJSON *wanted = bound_from_the_program(name, last);
    double through = (double)result->bound.fit_through;
    assert_true(fabs(through / number_in(wanted, "fit_through") - 1) <= share);
    assert_true(fabs(result->bound.strip.epsilon / number_in(wanted, "epsilon") - 1) <=
                share + 1e-12);
    cJSON_Delete(wanted);
    pane_destroy(&pane);
    free(options);
}

static void the_bound_is_that_of_the_command(void **state)
{
    (void)state;
    const char *names[] = {"squares", "odd", "rectangles"};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        assert_as_the_program(names[i], "1001", 0);
        assert_as_the_program(names[i], "30001", 0);
        /* A long run merges side boxes, and the engine's groups need not be the tree's. */
        assert_as_the_program(names[i], "10000001", 0.001);
    }
}

static void no_step_has_the_figures_of_another(void **state)
{
    (void)state;
    struct pane pane;
    show(&pane, problem_of("last=1e6"));
    uint64_t step = pane.timeline.shown;
    struct survey_result whole = *surveyed(&pane);
    assert_false(measures_advance_survey(&pane.measures, &pane.timeline));

    go_to(&pane, step - 1);
    assert_null(measures_survey(&pane.measures, step - 1));
    timeline_play(&pane.timeline);
    assert_false(measures_survey_is_due(&pane.measures, &pane.timeline));

    /* A survey that is broken off, while the tree grows, comes to the same. */
    go_to(&pane, step);
    struct survey *survey = survey_create(pane.timeline.tree, step, pane_widest(&pane));
    for (uint64_t goal = step; !survey_result(survey); goal += 500) {
        survey_work(survey, pane.timeline.tree, 0);
        go_to(&pane, goal);
    }
    assert_true(pane.timeline.shown > 2 * step);
    assert_int_equal(survey_result(survey)->bound.fit_through, whole.bound.fit_through);
    assert_memory_equal(survey_result(survey)->areas, whole.areas, sizeof whole.areas);
    survey_destroy(survey);

    assert_true(pane_switch(&pane, pane.timeline.problem, step, &(struct error){0}));
    assert_null(measures_survey(&pane.measures, step));
    pane_destroy(&pane);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_boxes_add_up_to_the_free_area),
        cmocka_unit_test(each_box_is_in_the_class_of_its_width),
        cmocka_unit_test(the_bound_is_that_of_the_command),
        cmocka_unit_test(no_step_has_the_figures_of_another),
    };
    if (!font_start(&(struct error){0}))
        return 1;
    return cmocka_run_group_tests(tests, NULL, NULL);
}
