/* Moves by hand, Slack-Pack's marks and two packings, in a window on SDL's dummy driver.
 *
 * The sides are worked out by hand. After piece 5 of the squares, the box beside piece 3 is 1/6 by
 * 1/3, and the box after piece 4 is 1/4 by pi^2/3 - 17/6. */
#include "audience.h"
#include "dummy_window.h"

#include "pack/packer_choice.h"
#include "paint/fitting_boxes.h"
#include "tree/box_names.h"

static bool mentions(const struct window *window, const char *words)
{
    const struct picture *picture = &window->picture;
    for (size_t i = 0; i < picture->mark_count; i++)
        if (picture->marks[i].kind == MARK_TEXT &&
            strstr(picture->text + picture->marks[i].text, words))
            return true;
    return false;
}

static void send(struct window *window, Uint32 type, struct rect at)
{
    int x = (int)(at.x0 + at.x1) / 2;
    int y = (int)(at.y0 + at.y1) / 2;
    if (type == SDL_MOUSEMOTION)
        SDL_PushEvent(&(SDL_Event){.motion = {.type = type, .x = x, .y = y}});
    else
        SDL_PushEvent(
            &(SDL_Event){.button = {.type = type, .button = SDL_BUTTON_LEFT, .x = x, .y = y}});
    window_frame(window);
    window_draw(window);
}

static struct rect drawn(const struct scene *scene, const struct part *part)
{
    assert_int_not_equal(part->kind, PART_NONE);
    struct projection projection = scene_projection(scene);
    return projection_rect(&projection, &part->region);
}

static struct rect box_rect(struct window *window, enum move_box kind, uint64_t of)
{
    struct scene scene = scene_of(&window->viewer);
    struct part box =
        box_names_find(scene.tree, &(struct move){.box = kind, .of = of}, scene.shown);
    return drawn(&scene, &box);
}

static void assert_moves(const struct viewer *viewer, const char *expected)
{
    const struct problem *problem = viewer->board.panes[0].timeline.problem;
    char all[256] = "";
    for (size_t i = 0; i < problem->move_count; i++) {
        char text[MOVE_TEXT];
        size_t length = strlen(all);
        snprintf(all + length, sizeof all - length, "%s%s", i ? " " : "",
                 move_format(text, &problem->moves[i]));
    }
    assert_string_equal(all, expected);
}

static void a_piece_is_dragged_from_the_queue_into_a_box(void **state)
{
    struct window *window = *state;
    struct viewer *viewer = &window->viewer;
    redraw_after(window, "goto 5; explain on");
    send(window, SDL_MOUSEBUTTONDOWN, window->interaction.targets.queue);
    assert_narration_has(viewer, "not free placement");
    assert_true(mentions(window, "1/6") && mentions(window, "π²/3 − 17/6"));
    struct rect box = box_rect(window, MOVE_AFTER, 4);
    send(window, SDL_MOUSEMOTION, box);
    assert_true(mentions(window, "The box after piece 4") && mentions(window, "It holds piece 6"));
    send(window, SDL_MOUSEBUTTONUP, box);
    await_end(viewer);
    assert_moves(viewer, "6,after-4");
    assert_int_equal(viewer->board.panes[0].timeline.shown, 5);
    assert_narration_has(viewer, "Rule 1 would have put piece 6 in the box beside piece 3");

    press(viewer, "undo", NULL);
    assert_moves(viewer, "");
    assert_int_equal(viewer->board.panes[0].timeline.shown, 4);
    press(viewer, "redo", NULL);
    assert_moves(viewer, "6,after-4");
    press(viewer, "play", NULL);
    assert_false(viewer->stage.stepping == STEPPING_BY_HAND);
}

static void a_box_that_is_too_small_says_by_how_much(void **state)
{
    struct window *window = *state;
    redraw_after(window, "goto 5; hand on");
    struct rect box = box_rect(window, MOVE_AFTER, 5);
    send(window, SDL_MOUSEMOTION, box);
    /* That box is 1/4 - 1/5 wide, and the piece 1/6. */
    assert_true(mentions(window, "too narrow by 7/60"));
    send(window, SDL_MOUSEBUTTONDOWN, box);
    send(window, SDL_MOUSEBUTTONUP, box);
    assert_non_null(strstr(window->viewer.notice.text, "too narrow by 7/60"));
    assert_moves(&window->viewer, "");
    assert_int_equal(window->viewer.board.panes[0].timeline.shown, 4);
}

static void only_what_the_rules_would_not_do_is_recorded(void **state)
{
    struct viewer *viewer = *state;
    type(viewer, "goto 5; hand on; move beside-3,turn");
    assert_moves(viewer, "");
    assert_narration_has(viewer, "just where Rule 1 puts piece 6");
    type(viewer, "goto 5; move beside-3,recut");
    assert_moves(viewer, "6,auto,recut");
    assert_narration_has(viewer, "Rule 2 would have cut it the other way");
    type(viewer, "problem rectangles; placed 0; move auto,turn");
    assert_moves(viewer, "1,auto,turn");
}

static void a_move_made_again_is_judged_by_the_rules_and_drops_the_later_ones(void **state)
{
    struct viewer *viewer = *state;
    type(viewer, "goto 5; hand on; move after-4; move after-6");
    assert_moves(viewer, "6,after-4 7,after-6");
    type(viewer, "goto 5; move after-4");
    assert_narration_has(viewer, "would have put piece 6 in the box beside piece 3");
    assert_moves(viewer, "6,after-4");
    type(viewer, "goto 5; move beside-3");
    assert_moves(viewer, "");
}

static void a_move_that_needs_another_run_can_be_stopped(void **state)
{
    struct viewer *viewer = *state;
    type(viewer, "goto 1e5; move auto,recut; step -1");
    command_run_by_hand(viewer, "move", "auto");
    assert_true(viewer_is_busy(viewer));
    press(viewer, "cancel", NULL);
    assert_moves(viewer, "100001,auto,recut");
    press(viewer, "move", "auto");
    assert_moves(viewer, "");
}

static void a_move_is_made_among_ten_million_pieces(void **state)
{
    struct window *window = *state;
    struct viewer *viewer = &window->viewer;
    redraw_after(window, "goto 1e7; show widest; hand on");
    struct scene scene = scene_of(viewer);
    struct part widest = *pane_widest(&viewer->board.panes[0]);
    send(window, SDL_MOUSEBUTTONDOWN, drawn(&scene, &widest));
    send(window, SDL_MOUSEBUTTONUP, (struct rect){0});
    await_end(viewer);
    const struct timeline *timeline = &viewer->board.panes[0].timeline;
    assert_int_equal(timeline->problem->move_count, 1);
    assert_int_equal(search_piece(timeline->tree, 10000001, timeline->shown).box_name,
                     widest.box_name);
}

/* The packer is the oracle: a box is lit just if a move into it is made. */
static void the_lit_boxes_are_those_that_the_packer_accepts(void **state)
{
    struct viewer *viewer = *state;
    size_t counts[2] = {0};
    type(viewer, "problem rectangles");
    for (uint64_t step = 1; step < 40; step++) {
        timeline_go(&viewer->board.panes[0].timeline, step, &(struct error){0});
        struct scene scene = scene_of(viewer);
        struct seen_boxes boxes = fitting_boxes_find(&scene, step + 1);
        for (size_t i = 0; i < boxes.count; i++) {
            struct move move = {.n = step + 1};
            assert_true(box_names_to_move(scene.tree, boxes.items[i].part.box_name, &move));
            char text[MOVE_TEXT];
            char flags[2 * MOVE_TEXT];
            snprintf(flags, sizeof flags, "problem=rectangles;put=%s", move_format(text, &move));
            const struct problem *problem = problem_of(flags);
            struct packer *packer = packer_create(problem, step + 1, false);
            for (struct row row; packer_next(packer, &row);)
                continue;
            assert_int_equal(packer_outcome(packer).refused, !boxes.items[i].holds);
            counts[boxes.items[i].holds]++;
            packer_destroy(packer);
            problem_release(problem);
        }
        free(boxes.items);
    }
    assert_true(counts[0] > 100 && counts[1] > 39);
}

static void an_impossible_put_stops_the_window_before_it(void **state)
{
    struct viewer *viewer = *state;
    type(viewer, "goto 5; put 6,beside-5");
    command_run_by_hand(viewer, "goto", "100");
    struct error error;
    assert_true(viewer_tick_film(viewer, 0.1, &error));
    /* That box is pi^2/3 - 2 - 1/2 - 1/3 - 1/4 - 1/5 wide. */
    assert_non_null(strstr(viewer->notice.text, "too narrow by 69/20 − π²/3"));
    assert_int_equal(viewer->board.panes[0].timeline.goal, 4);
    assert_int_equal(scene_of(viewer).stuck_at, 0);
}

/* With gamma = 10/7 the row that piece 130 opens has a gap of 130^(-10/7) = 0.000955. */
static void slack_pack_steps_with_its_own_marks_and_words(void **state)
{
    struct window *window = *state;
    struct viewer *viewer = &window->viewer;
    redraw_after(window, "algorithm slack; goto 129; beats on; step; step");
    assert_narration_has(viewer, "9.55");
    redraw_after(window, "step");
    assert_narration_has(viewer, "cut from the reserve");
    redraw_after(window, "beats off; explain off; panels off; step");
    assert_true(mentions(window, "reserve") && mentions(window, "stripe") &&
                mentions(window, "gap"));
    redraw_after(window, "first 10; goto 100");
    assert_true(mentions(window, "its gap") && !mentions(window, "widest"));
    command_run_by_hand(viewer, "hand", "on");
    assert_non_null(strstr(viewer->notice.text, "takes no moves by hand"));
}

static void two_packings_keep_to_one_n(void **state)
{
    struct viewer *viewer = *state;
    type(viewer, "versus --first 10; goto 20; speed 3000; play");
    for (int frame = 0; frame < 20; frame++) {
        let_pass(viewer, FRAME);
        struct scene scene = scene_of(viewer);
        assert_int_equal(scene.second->shown + 9, scene.shown + 1);
    }
    assert_true(viewer->board.panes[0].timeline.shown > 1000);
    press(viewer, "versus", "none");
    assert_null(scene_of(viewer).second);
    press(viewer, "undo", NULL);
    assert_non_null(scene_of(viewer).second);
}

static void a_move_spares_a_second_packing_that_has_gone_another_way(void **state)
{
    struct viewer *viewer = *state;
    type(viewer, "swap 8,10; goto 464; versus --ties longest; move after-461,recut");
    assert_int_equal(board_timeline(&viewer->board)->shown, 464);
    assert_int_equal(board_problem(&viewer->board)->move_count, 1);
    assert_int_equal(viewer->board.panes[1].timeline.problem->move_count, 0);
}

static void hovering_finds_the_piece_in_the_other_packing(void **state)
{
    struct window *window = *state;
    redraw_after(window, "problem odd; versus --no-swap; goto 99; highlight none");
    struct scene scene = scene_of(&window->viewer);
    struct part piece = search_piece(scene.tree, 35, scene.shown);
    send(window, SDL_MOUSEMOTION, drawn(&scene, &piece));
    assert_true(mentions(window, "Piece 35 is not placed here"));
    redraw_after(window, "focus 23; zoom 40");
    scene = scene_of(&window->viewer);
    send(window, SDL_MOUSEMOTION, scene.frame);
    assert_true(mentions(window, "Piece 23 is this way"));
}

static void the_wheel_zooms_both_cameras_or_the_one_under_it(void **state)
{
    struct window *window = *state;
    struct viewer *viewer = &window->viewer;
    redraw_after(window, "versus --ties longest; goto 100");
    struct scene scene = scene_of(viewer);
    struct part piece = search_piece(scene.second->tree, 9, scene.shown);
    struct rect before = drawn(scene.second, &piece);
    send(window, SDL_MOUSEMOTION, before);
    press(viewer, "magnify", "3");
    scene = scene_of(viewer);
    struct rect after = drawn(scene.second, &piece);
    assert_float_equal(after.x0 + after.x1, before.x0 + before.x1, 8);
    assert_float_equal(rect_width(after), 3 * rect_width(before), 0.1);
    assert_float_equal(scene.camera.zoom, scene.second->camera.zoom, 0.01);

    type(viewer, "link off; magnify 2");
    scene = scene_of(viewer);
    assert_float_equal(2 * scene.camera.zoom, scene.second->camera.zoom, 0.01);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        WINDOW_TEST(a_piece_is_dragged_from_the_queue_into_a_box),
        WINDOW_TEST(a_box_that_is_too_small_says_by_how_much),
        VIEWER_TEST(only_what_the_rules_would_not_do_is_recorded),
        VIEWER_TEST(a_move_made_again_is_judged_by_the_rules_and_drops_the_later_ones),
        VIEWER_TEST(a_move_that_needs_another_run_can_be_stopped),
        WINDOW_TEST(a_move_is_made_among_ten_million_pieces),
        VIEWER_TEST(the_lit_boxes_are_those_that_the_packer_accepts),
        VIEWER_TEST(an_impossible_put_stops_the_window_before_it),
        WINDOW_TEST(slack_pack_steps_with_its_own_marks_and_words),
        VIEWER_TEST(two_packings_keep_to_one_n),
        VIEWER_TEST(a_move_spares_a_second_packing_that_has_gone_another_way),
        WINDOW_TEST(hovering_finds_the_piece_in_the_other_packing),
        WINDOW_TEST(the_wheel_zooms_both_cameras_or_the_one_under_it),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
