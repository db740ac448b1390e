/* The director, stepping in beats, tours and undo, on a viewer without a window. */
#include "audience.h"

#include "proof/bound.h"
#include "proof/strip.h"

#include <math.h>
#include <unistd.h>

/* How far the picture moves between two frames, in heights of the frame and in doublings. */
static double motion_between(const struct projection *before, const struct projection *after)
{
    double x;
    double y;
    projection_point(after, before->camera.centre, &x, &y);
    struct rect frame = after->frame;
    double shift = hypot(x - (frame.x0 + frame.x1) / 2, y - (frame.y0 + frame.y1) / 2);
    return shift / rect_height(frame) + fabs(log2(after->scale / before->scale));
}

static void assert_newest_is_plain_to_see(struct viewer *viewer)
{
    const struct timeline *timeline = &viewer->board.panes[0].timeline;
    struct projection projection = board_projection(&viewer->board, 0);
    struct part piece = search_placement(timeline->tree, timeline->shown - 1, timeline->shown);
    struct rect rect = projection_rect(&projection, &piece.region);
    assert_true(rect_contains(projection.frame, rect));
    assert_true(rect_width(rect) > 20);
}

/* A flight across a frame's height in five frames, or through a doubling in two, is a jump. */
static void the_director_never_jumps_or_stalls(void **state)
{
    struct viewer *viewer = *state;
    const struct timeline *timeline = &viewer->board.panes[0].timeline;
    const char *const problems[] = {"squares", "odd", "rectangles"};
    for (size_t i = 0; i < 3; i++) {
        press(viewer, "problem", problems[i]);
        type(viewer, "placed 0; fit; director on");
        struct projection before = board_projection(&viewer->board, 0);
        unsigned decades_watched = 0;
        double still_for = 0;
        while (viewer->stage.director.topic != TOPIC_ALL_PLACED) {
            uint64_t shown = timeline->shown;
            let_pass(viewer, FRAME);
            struct projection after = board_projection(&viewer->board, 0);
            double motion = motion_between(&before, &after);
            assert_true(motion < 0.45);
            assert_true(timeline->shown >= shown);
            still_for = motion > 1e-4 || timeline->shown > shown ? 0 : still_for + FRAME;
            /* The beats change the marks, and nothing else. */
            if (viewer->stage.director.topic == TOPIC_BEATS)
                still_for = 0;
            assert_true(still_for < 2.5);
            if (viewer->stage.director.shot == SHOT_WATCH &&
                timeline->shown > viewer->stage.director.row.placement) {
                assert_newest_is_plain_to_see(viewer);
                decades_watched |= 1U << lround(log10((double)timeline->shown));
            }
            before = after;
        }
        /* A row near 10^3, and one near 10^9. */
        assert_int_equal(decades_watched, 1 << 3 | 1 << 9);
        press(viewer, "director", "off");
    }
}

static void the_show_has_the_beats_once_and_points_at_what_it_names(void **state)
{
    struct viewer *viewer = *state;
    const char *const words[] = {"Do the squares", "marked with its width", "Rule 1",
                                 "Rule 2",         "That is all",           "this gap"};
    type(viewer, "placed 0; director on");
    size_t heard = 0;
    while (viewer->stage.director.topic != TOPIC_SHARE) {
        let_pass(viewer, 0.25);
        struct scene scene = scene_of(viewer);
        const char *text = scene.narration->text;
        if (heard < 6 && strstr(text, words[heard]))
            heard++;
        if (strstr(text, "the widest box"))
            assert_string_equal(scene.callout.words, "the widest box");
        if (strstr(text, "this gap") && viewer->stage.director.shot == SHOT_DIVE)
            assert_string_equal(scene.callout.words, "this gap");
    }
    assert_int_equal(heard, 6);
}

static void at_the_horizon_the_director_sums_up_and_starts_again(void **state)
{
    struct viewer *viewer = *state;
    type(viewer, "goto 1e6");
    viewer->board.panes[0].timeline.most = 2000000;
    type(viewer, "director on");
    while (viewer->stage.director.shot != SHOT_WATCH || !viewer->stage.director.begun)
        let_pass(viewer, 0.2);
    /* The container is pi^2/3 - 2 long, which is that many times n of these pieces. */
    char words[64];
    snprintf(words, sizeof words, "about %.0f km long",
             (M_PI * M_PI / 3 - 2) * (double)viewer->stage.director.row.n / 1e5);
    assert_narration_has(viewer, words);
    while (viewer->stage.director.topic != TOPIC_BOUND)
        let_pass(viewer, 0.2);
    /* The bound is about 0.69 / n; see docs/bounds.md. */
    assert_narration_has(viewer, "{\\times}10^{-7}");
    while (viewer->stage.director.shot != SHOT_COUNT_OUT)
        let_pass(viewer, 0.2);
    assert_int_equal(viewer->board.panes[0].timeline.shown, 0);
}

static void a_hand_takes_the_camera_and_one_command_gives_it_back(void **state)
{
    struct viewer *viewer = *state;
    type(viewer, "goto 1e4; director on");
    let_pass(viewer, 1);
    press(viewer, "theme", "dark");
    assert_true(director_runs_show(&viewer->stage.director));
    press(viewer, "magnify", "2");
    assert_false(director_runs_show(&viewer->stage.director));
    struct projection before = board_projection(&viewer->board, 0);
    let_pass(viewer, 1);
    struct projection after = board_projection(&viewer->board, 0);
    assert_true(motion_between(&before, &after) < 1e-9);
    press(viewer, "director", NULL);
    assert_true(director_runs_show(&viewer->stage.director));
}

static void a_pause_holds_the_show_and_play_goes_on_with_it(void **state)
{
    struct viewer *viewer = *state;
    const struct director *director = &viewer->stage.director;
    type(viewer, "placed 0; director on");
    while (director->topic != TOPIC_GAP || director->elapsed < 1)
        let_pass(viewer, 0.1);
    press(viewer, "play", "toggle");
    struct projection before = board_projection(&viewer->board, 0);
    let_pass(viewer, 5);
    struct projection after = board_projection(&viewer->board, 0);
    assert_true(motion_between(&before, &after) < 1e-9);
    assert_false(viewer_is_moving(viewer));
    assert_narration_has(viewer, "left this gap");
    press(viewer, "play", "toggle");
    for (int tenth = 0; tenth < 600; tenth++)
        let_pass(viewer, 0.1);
    assert_true(director_runs_show(director));
    assert_true(board_timeline(&viewer->board)->shown > 10000);
}

static void a_pause_holds_a_tour(void **state)
{
    struct viewer *viewer = *state;
    command_run_by_hand(viewer, "tour", NULL);
    let_pass(viewer, 1);
    press(viewer, "play", "toggle");
    let_pass(viewer, 30);
    assert_int_equal(viewer->stage.tour.slide, 1);
    press(viewer, "play", "toggle");
    assert_int_equal(viewer->stage.tour.slide, viewer->stage.tour.slide_count);
}

static void a_slide_has_no_selection_and_its_words_go_with_its_problem(void **state)
{
    struct viewer *viewer = *state;
    type(viewer, "algorithm slack; goto 200; inspect 111");
    command_run_by_hand(viewer, "tour", NULL);
    press(viewer, "previous", NULL);
    assert_int_equal(viewer->stage.selection.part.kind, PART_NONE);
    assert_true(problem_is_as_posed(board_problem(&viewer->board)));
    press(viewer, "magnify", "1.5");
    assert_narration_has(viewer, "So has this rectangle");
    press(viewer, "problem", "rectangles");
    assert_narration_has(viewer, "Do the rectangles");
}

/* Piece 6 fills the width of the box beside piece 3, against the container's long side. */
static void a_close_view_is_described(void **state)
{
    type(*state, "explain on; goto 100; focus 6; zoom 4");
    assert_narration_has(*state, "Piece 6, in the gap between 3 and the container's edge.");
    type(*state, "fit");
    assert_narration_has(*state, "Do the squares");
    /* Pieces that came later make no gap for piece 30. */
    type(*state, "goto 1e4; focus 30");
    assert_narration_has(*state, "Piece 30.");
    type(*state, "fit");
    assert_narration_has(*state, "9,999 pieces are placed.");
}

static void undo_takes_back_one_change_at_a_time(void **state)
{
    struct viewer *viewer = *state;
    const struct style *style = &viewer->board.view.style;
    type(viewer, "figure 5; inset 997; undo");
    assert_true(style->figure == 5 && style->insets.count == 0);
    type(viewer, "fit; dive; undo");
    assert_true(viewer->board.panes[0].camera.home);
    assert_int_equal(board_timeline(&viewer->board)->shown, 999);
    for (int notch = 0; notch < 5; notch++)
        command_run_by_hand(viewer, "magnify", "1.5");
    press(viewer, "undo", NULL);
    assert_true(viewer->board.panes[0].camera.home);
}

static void the_wheel_during_a_flight_zooms_where_that_ends(void **state)
{
    struct viewer *viewer = *state;
    type(viewer, "goto 1e6; show widest");
    viewer_point_at(viewer, (float[]){900, 500});
    command_run_by_hand(viewer, "fit", NULL);
    for (int notch = 0; notch < 12; notch++) {
        let_pass(viewer, FRAME);
        command_run_by_hand(viewer, "magnify", "1.5");
    }
    await_end(viewer);
    struct scene scene = scene_of(viewer);
    assert_int_equal(search_point(scene.tree, scene.camera.centre, scene.shown).kind, PART_PIECE);
    assert_in_range((int)scene.camera.zoom, 120, 130);
}

static void the_director_gives_up_where_the_packing_sticks(void **state)
{
    struct viewer *viewer = *state;
    type(viewer, "problem odd; no-swap; placed 0; director on");
    while (director_runs_show(&viewer->stage.director))
        let_pass(viewer, 0.2);
    assert_int_equal(timeline_stuck_at(&viewer->board.panes[0].timeline), 33);
}

/* After 1/5, the box beside 1/3 is 1/2 - 1/3 = 1/6 wide, and is the narrowest that holds 1/6. */
static void four_beats_place_a_piece_and_four_take_it_back(void **state)
{
    struct viewer *viewer = *state;
    const char *const words[] = {"1/6 by 1/6", "$0.167$ wide, so", "one that is $0.167$", "Rule 2"};
    type(viewer, "goto 5; beats on");
    for (size_t i = 0; i < 4; i++) {
        press(viewer, "step", "1");
        assert_narration_has(viewer, words[i]);
        assert_int_equal(viewer->board.panes[0].timeline.shown, i < 3 ? 4 : 5);
    }
    for (size_t i = 3; i > 0; i--) {
        press(viewer, "step", "-1");
        assert_narration_has(viewer, words[i - 1]);
    }
    press(viewer, "step", "-1");
    assert_int_equal(scene_of(viewer).beat, BEAT_NONE);
    assert_int_equal(viewer->board.panes[0].timeline.shown, 4);
}

/* The jam is the paper's Figure 7: a width of 0.03027 is left, and 1/33 is 0.03030. */
static void a_beat_has_the_digits_to_show_why_a_piece_does_not_fit(void **state)
{
    type(*state, "problem odd; no-swap; goto 31; beats on; step; step");
    assert_narration_has(*state, "$0.03030$ wide");
    type(*state, "problem rectangles; goto 2; step; step");
    assert_narration_has(*state, "$0.250$ by $0.333$");
}

static void left_alone_the_tour_takes_a_few_minutes(void **state)
{
    struct viewer *viewer = *state;
    command_run_by_hand(viewer, "tour", NULL);
    int tenths = 0;
    for (; viewer_is_busy(viewer) || script_has_more(&viewer->script); tenths++)
        let_pass(viewer, 0.1);
    assert_int_equal(viewer->stage.tour.slide, viewer->stage.tour.slide_count);
    assert_in_range(tenths, 1200, 3000);
}

struct slide_end {
    uint64_t shown;
    double zoom;
    enum theme_name theme;
    char text[NARRATION_TEXT];
};

static struct slide_end end_of_slide(struct viewer *viewer)
{
    struct scene scene = scene_of(viewer);
    struct slide_end end = {scene.shown, scene.camera.zoom, scene.style->theme, ""};
    memcpy(end.text, scene.narration->text, sizeof end.text);
    return end;
}

static void each_slide_is_the_same_from_either_side(void **state)
{
    struct viewer *viewer = *state;
    struct slide_end ends[40] = {0};
    command_run_by_hand(viewer, "tour", NULL);
    size_t count = viewer->stage.tour.slide_count;
    assert_in_range(count, 10, 40);
    for (size_t i = 0; i < count; i++) {
        press(viewer, i ? "next" : "previous", NULL);
        assert_int_equal(viewer->stage.tour.slide, i + 1);
        ends[i] = end_of_slide(viewer);
    }
    for (size_t i = count - 1; i > 0; i--) {
        press(viewer, "previous", NULL);
        struct slide_end end = end_of_slide(viewer);
        assert_string_equal(end.text, ends[i - 1].text);
        assert_int_equal(end.shown, ends[i - 1].shown);
        assert_int_equal(end.theme, ends[i - 1].theme);
        assert_true(fabs(end.zoom / ends[i - 1].zoom - 1) < 1e-6);
    }
}

static void go_to_slide_that_says(struct viewer *viewer, const char *words)
{
    while (!strstr(viewer->stage.said, words)) {
        assert_true(viewer->stage.tour.slide < viewer->stage.tour.slide_count);
        press(viewer, "next", NULL);
    }
}

static void the_numbers_in_the_tour_are_those_that_it_shows(void **state)
{
    struct viewer *viewer = *state;
    struct pane *pane = &viewer->board.panes[0];
    command_run_by_hand(viewer, "tour", NULL);
    go_to_slide_that_says(viewer, "jam at 1/33");
    assert_int_equal(timeline_stuck_at(&pane->timeline), 33);
    go_to_slide_that_says(viewer, "1/11 before 1/9");
    assert_int_equal(tree_piece(pane->timeline.tree, 3), 11);
    assert_int_equal(tree_piece(pane->timeline.tree, 4), 9);
    go_to_slide_that_says(viewer, "about three million");
    assert_in_range(pane_bound(pane)->tail_from, 2800000, 3200000);
}

static char *write_file(const char *text)
{
    static char path[] = "/tmp/squarepack-show-XXXXXX";
    memset(path + strlen(path) - 6, 'X', 6);
    FILE *file = fdopen(mkstemp(path), "w");
    fputs(text, file);
    fclose(file);
    return path;
}

static void a_teachers_tour_runs_and_a_faulty_one_is_refused_at_once(void **state)
{
    struct viewer *viewer = *state;
    char *path = write_file("slide\nsay One | two; goto 9\nslide\nsay Three\n");
    press(viewer, "tour", path);
    unlink(path);
    press(viewer, "previous", NULL);
    assert_narration_has(viewer, "One\ntwo");
    path = write_file("slide\nsay One\nslide\ngotto 9\n");
    command_run_by_hand(viewer, "tour", path);
    unlink(path);
    assert_non_null(strstr(viewer->notice.text, "did you mean 'goto'"));
    assert_false(tour_is_on(&viewer->stage.tour));
    path = write_file("slide\nsay One\nslide 1\n");
    command_run_by_hand(viewer, "tour", path);
    unlink(path);
    assert_non_null(strstr(viewer->notice.text, "takes no number"));
}

static void undo_brings_back_a_list_that_a_stray_digit_replaced(void **state)
{
    struct viewer *viewer = *state;
    const struct pane *pane = &viewer->board.panes[0];
    char *path = write_file("# container: 3 x 2\nside,quantity\n1,6\n");
    press(viewer, "open", path);
    unlink(path);
    type(viewer, "theme dark; placed 4");
    press(viewer, "figure", "5");
    assert_int_equal(viewer->board.view.style.theme, THEME_PAPER);
    press(viewer, "undo", NULL);
    assert_false(pane->timeline.problem->pieces.endless);
    assert_int_equal(pane->timeline.shown, 4);
    assert_int_equal(viewer->board.view.style.theme, THEME_DARK);
    press(viewer, "redo", NULL);
    assert_int_equal(viewer->board.view.style.figure, 5);
    press(viewer, "problem", "odd");
    assert_int_equal(viewer->board.view.style.theme, THEME_DARK);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        VIEWER_TEST(the_director_never_jumps_or_stalls),
        VIEWER_TEST(the_show_has_the_beats_once_and_points_at_what_it_names),
        VIEWER_TEST(at_the_horizon_the_director_sums_up_and_starts_again),
        VIEWER_TEST(a_hand_takes_the_camera_and_one_command_gives_it_back),
        VIEWER_TEST(a_pause_holds_the_show_and_play_goes_on_with_it),
        VIEWER_TEST(a_pause_holds_a_tour),
        VIEWER_TEST(a_slide_has_no_selection_and_its_words_go_with_its_problem),
        VIEWER_TEST(a_close_view_is_described),
        VIEWER_TEST(undo_takes_back_one_change_at_a_time),
        VIEWER_TEST(the_wheel_during_a_flight_zooms_where_that_ends),
        VIEWER_TEST(the_director_gives_up_where_the_packing_sticks),
        VIEWER_TEST(four_beats_place_a_piece_and_four_take_it_back),
        VIEWER_TEST(a_beat_has_the_digits_to_show_why_a_piece_does_not_fit),
        VIEWER_TEST(left_alone_the_tour_takes_a_few_minutes),
        VIEWER_TEST(each_slide_is_the_same_from_either_side),
        VIEWER_TEST(the_numbers_in_the_tour_are_those_that_it_shows),
        VIEWER_TEST(a_teachers_tour_runs_and_a_faulty_one_is_refused_at_once),
        VIEWER_TEST(undo_brings_back_a_list_that_a_stray_digit_replaced),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
