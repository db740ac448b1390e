/* The controls and the panels, by where a window on SDL's dummy driver has drawn them. */
#include "by_hand.h"

#include "panels/time_slider.h"

static const char *const menus[] = {"off",  "problem", "figure", "follow",  "look", "goto",
                                    "open", "export",  "more",   "compare", "save"};

static void every_control_can_be_reached_and_runs_a_command_that_exists(void **state)
{
    struct window *window = *state;
    const struct hotspots *hotspots = &window->interaction.hotspots;
    const int sizes[][2] = {{1920, 1080}, {800, 600}, {500, 400}};
    redraw_after(window, "goto 100; explain on");
    for (size_t i = 0; i < sizeof sizes / sizeof *sizes; i++) {
        resize(window, sizes[i][0], sizes[i][1]);
        struct rect whole = {0, 0, (float)sizes[i][0], (float)sizes[i][1]};
        for (size_t k = 0; k < sizeof menus / sizeof *menus; k++) {
            show_menu(window, menus[k]);
            assert_true(hotspots->count > 8);
            /* Only Export covers the toolbar. */
            size_t first = named(window, "Preview") ? hotspots_first_open(hotspots) : 0;
            for (const struct hotspot *spot = hotspots->spots + first;
                 spot < hotspots->spots + hotspots->count; spot++) {
                assert_true(rect_contains(whole, spot->rect));
                if (!spot->command)
                    continue;
                assert_true(spot->name[0]);
                float middle[2] = {(spot->rect.x0 + spot->rect.x1) / 2,
                                   (spot->rect.y0 + spot->rect.y1) / 2};
                assert_ptr_equal(hotspots_at(hotspots, middle), spot);
                struct command_line line = {(char *)spot->command, (char *)spot->argument};
                assert_true(command_check_script(&(struct script){.lines = &line, .count = 1},
                                                 &(struct error){0}));
            }
        }
    }
}

static void a_narrow_window_keeps_its_other_controls_in_a_menu(void **state)
{
    struct window *window = *state;
    resize(window, 1024, 600);
    window_draw(window);
    assert_null(control_for(window, "menu", "more"));
    resize(window, 420, 400);
    window_draw(window);
    assert_null(control_for(window, "menu", "look"));
    click_control(window, "menu", "more");
    click_control(window, "menu", "look");
    click_control(window, "theme", "dark");
    assert_int_equal(window->viewer.board.view.style.theme, THEME_DARK);
}

static void tooltips_name_the_keys_and_the_step_under_the_pointer(void **state)
{
    struct window *window = *state;
    redraw_after(window, "goto 100");
    const char *const tips[][3] = {{"play", "toggle", "Space"},
                                   {"undo", NULL, "Ctrl+Z"},
                                   {"menu", "export", "Ctrl+E"},
                                   {"tour", NULL, "F5"}};
    for (size_t i = 0; i < sizeof tips / sizeof *tips; i++) {
        assert_false(says(window, tips[i][2]));
        point_at(window, control_for(window, tips[i][0], tips[i][1])->rect, SDL_MOUSEMOTION);
        assert_true(says(window, tips[i][2]));
    }
    /* The timeline has nine decades. */
    struct rect slider = window->interaction.targets.bar.slider;
    slider.x0 = slider.x1 = slider.x0 + rect_width(slider) * 6 / 9;
    point_at(window, slider, SDL_MOUSEMOTION);
    assert_true(says(window, "n = 1,000,000"));
}

static void a_click_on_a_label_of_the_timeline_goes_to_its_step(void **state)
{
    struct window *window = *state;
    redraw_after(window, "goto 100");
    struct rect bar = window->interaction.targets.bar.slider;
    float tick = bar.x0 + rect_width(bar) * 3 / 9;
    point_at(window, (struct rect){tick - 13, bar.y0, tick - 13, bar.y1}, SDL_MOUSEBUTTONDOWN);
    const struct timeline *timeline = board_timeline(&window->viewer.board);
    assert_int_equal(problem_index(timeline->problem, timeline->shown), 1000);

    struct slider slider = {timeline, bar, 1e9};
    assert_in_range(slider_step_at(&slider, tick - 13, 1, false), 600, 900);
    assert_int_equal(slider_step_at(&slider, tick + 4, 1, false), 999);
    assert_in_range(slider_step_at(&slider, tick + 13, 1, true), 1100, 1600);
}

static void the_arrows_turn_the_slides_of_a_tour(void **state)
{
    struct window *window = *state;
    redraw_after(window, "slide 3");
    hit(window, SDLK_RIGHT, 0);
    assert_int_equal(window->viewer.stage.tour.slide, 4);
    hit(window, SDLK_LEFT, KMOD_SHIFT);
    assert_int_equal(window->viewer.stage.tour.slide, 4);
    hit(window, SDLK_LEFT, 0);
    assert_int_equal(window->viewer.stage.tour.slide, 3);
}

static void a_view_with_nothing_to_go_by_offers_the_way_back(void **state)
{
    struct window *window = *state;
    redraw_after(window, "goto 100; focus 7; magnify 2");
    assert_false(says(window, "Show everything"));
    redraw_after(window, "magnify 50");
    assert_true(says(window, "All of this is inside piece 7."));
    redraw_after(window, "goto 3");
    assert_true(says(window, "All of this is inside one free box."));
    redraw_after(window, "center 0.6,0.6");
    assert_true(says(window, "The container is out of view."));
    click_control(window, "fit", NULL);
    assert_true(window->viewer.board.panes[0].camera.home);
}

static struct rect on_screen(struct window *window, const struct region *region)
{
    struct projection projection = board_projection(&window->viewer.board, 0);
    return projection_rect(&projection, region);
}

static void at_800_by_600_no_panel_covers_the_subject(void **state)
{
    struct window *window = *state;
    const struct targets *targets = &window->interaction.targets;
    const struct timeline *timeline = &window->viewer.board.panes[0].timeline;
    resize(window, 800, 600);
    redraw_after(window, "goto 100; explain on; plot widths");
    struct rect container = on_screen(window, &tree_facts(timeline->tree)->container);
    assert_false(rect_is_empty(targets->plot));
    assert_true(rect_is_empty(rect_intersection(container, targets->plot)));
    assert_true(rect_is_empty(rect_intersection(container, targets->bar.whole)));
    assert_true(container.y0 > scene_of(&window->viewer).ceiling);
    redraw_after(window, "plot off");
    for (uint64_t n = 2; n < 30; n++) {
        struct part piece = search_piece(timeline->tree, n, timeline->shown);
        struct rect rect = on_screen(window, &piece.region);
        redraw_after(window, "inspect off");
        point_at(window, rect, SDL_MOUSEBUTTONDOWN);
        assert_true(rect_is_empty(rect_intersection(rect, named(window, "Selection")->rect)));
        click_named(window, "Details");
        assert_true(rect_is_empty(rect_intersection(rect, named(window, "Selection")->rect)));
    }
}

static void the_inspector_and_the_status_line_say_what_is_exact_and_swapped(void **state)
{
    struct window *window = *state;
    const struct timeline *timeline = &window->viewer.board.panes[0].timeline;
    redraw_after(window, "goto 10");
    struct part piece = search_piece(timeline->tree, 6, timeline->shown);
    point_at(window, on_screen(window, &piece.region), SDL_MOUSEBUTTONDOWN);
    assert_true(says(window, "1/6"));
    assert_false(says(window, "1/6 by 1/3"));
    click_named(window, "Details");
    assert_true(says(window, "1/6 by 1/3"));
    press(&window->viewer, "inspect", "off");
    redraw_after(window, "problem odd; no-swap; goto 99");
    click_control(window, "repair", NULL);
    assert_true(says(window, "9 and 11"));
    assert_true(says(window, "swapped with 9"));
}

static void at_depth_a_ladder_of_views_leads_back(void **state)
{
    struct window *window = *state;
    redraw_after(window, "goto 1e7; focus 9999999; zoom 100");
    assert_null(control_for(window, "zoom", NULL));
    redraw_after(window, "focus 9999999");
    assert_non_null(control_for(window, "zoom", "90000"));
    click_control(window, "zoom", "300");
    assert_true(board_projection(&window->viewer.board, 0).camera.zoom == 300);
}

static void the_card_highlights_swaps_and_copies(void **state)
{
    struct window *window = *state;
    const struct board *board = &window->viewer.board;
    resize(window, 1000, 700);
    redraw_after(window, "goto 100; highlight 4-8; inspect 6");
    click_named(window, "Highlight");
    assert_false(style_highlights(&board->view.style, 6));
    assert_true(style_highlights(&board->view.style, 5) && style_highlights(&board->view.style, 7));
    click_named(window, "Highlight");
    assert_true(style_highlights(&board->view.style, 6));

    /* Piece 6 lies beside piece 3, at x = 1/3 and y = 1/2. */
    click_named(window, "Copy corner");
    char *corner = SDL_GetClipboardText();
    assert_non_null(strstr(corner, "0.33333333333333333333333333333"));
    assert_non_null(strstr(corner, ",0.5"));
    SDL_free(corner);

    click_named(window, "Swap with…");
    struct part other = search_piece(board->panes[0].timeline.tree, 5, 100);
    point_at(window, on_screen(window, &other.region), SDL_MOUSEBUTTONDOWN);
    assert_int_equal(board_problem(board)->swap_count, 1);
    assert_int_equal(board_problem(board)->swaps[0].a + board_problem(board)->swaps[0].b, 11);
}

static const char *focused(struct window *window)
{
    const struct hotspot *spot =
        focus_settle(&window->interaction.focus, &window->viewer, &window->interaction.hotspots);
    return spot ? spot->name : "";
}

static void tab_reaches_every_control_of_every_menu(void **state)
{
    struct window *window = *state;
    const struct hotspots *hotspots = &window->interaction.hotspots;
    redraw_after(window, "goto 1e5; focus 99999; inspect 99999");
    for (size_t k = 0; k < sizeof menus / sizeof *menus; k++) {
        show_menu(window, menus[k]);
        focus_take(&window->interaction.focus, &window->viewer, NULL, false);
        for (size_t i = hotspots_first_open(hotspots); i < hotspots->count; i++) {
            if (!hotspot_takes_focus(&hotspots->spots[i]))
                continue;
            hit(window, SDLK_TAB, 0);
            assert_ptr_equal(focused(window), hotspots->spots[i].name);
        }
    }
}

static void a_menu_is_worked_by_keys_alone(void **state)
{
    struct window *window = *state;
    redraw_after(window, "goto 100");
    for (int i = 0; i < 40 && strcmp(focused(window), "Look") != 0; i++)
        hit(window, SDLK_TAB, 0);
    hit(window, SDLK_RETURN, 0);
    assert_string_equal(focused(window), "Theme: Light");
    hit(window, SDLK_RIGHT, 0);
    hit(window, SDLK_SPACE, 0);
    assert_int_equal(window->viewer.board.view.style.theme, THEME_DARK);
    assert_false(stage_is_playing(&window->viewer.stage));
    hit(window, SDLK_DOWN, 0);
    assert_string_equal(focused(window), "Colour: Row");
    assert_true(window->viewer.board.panes[0].camera.home);
    hit(window, SDLK_ESCAPE, 0);
    assert_string_equal(focused(window), "Look");
}

static void a_piece_is_chosen_by_keys_alone(void **state)
{
    struct window *window = *state;
    redraw_after(window, "goto 100; sideways");
    hit(window, SDLK_LEFT, KMOD_LSHIFT);
    assert_int_equal(window->viewer.stage.selection.part.n, 3);
    hit(window, SDLK_LEFT, KMOD_LSHIFT);
    assert_int_equal(window->viewer.stage.selection.part.n, 2);
    hit(window, SDLK_g, KMOD_LCTRL);
    type_text(window, "97");
    hit(window, SDLK_RETURN, 0);
    assert_true(says(window, "1/97"));
}

static void a_large_window_has_a_larger_interface(void **state)
{
    struct window *window = *state;
    resize(window, 1920, 1080);
    assert_true(window->viewer.board.screen.interface == 1.5F);
    redraw_after(window, "interface larger");
    assert_true(window->viewer.board.screen.interface == 1.75F);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        WINDOW_TEST(every_control_can_be_reached_and_runs_a_command_that_exists),
        WINDOW_TEST(a_narrow_window_keeps_its_other_controls_in_a_menu),
        WINDOW_TEST(tooltips_name_the_keys_and_the_step_under_the_pointer),
        WINDOW_TEST(a_click_on_a_label_of_the_timeline_goes_to_its_step),
        WINDOW_TEST(the_arrows_turn_the_slides_of_a_tour),
        WINDOW_TEST(a_view_with_nothing_to_go_by_offers_the_way_back),
        WINDOW_TEST(at_800_by_600_no_panel_covers_the_subject),
        WINDOW_TEST(the_inspector_and_the_status_line_say_what_is_exact_and_swapped),
        WINDOW_TEST(at_depth_a_ladder_of_views_leads_back),
        WINDOW_TEST(the_card_highlights_swaps_and_copies),
        WINDOW_TEST(tab_reaches_every_control_of_every_menu),
        WINDOW_TEST(a_menu_is_worked_by_keys_alone),
        WINDOW_TEST(a_piece_is_chosen_by_keys_alone),
        WINDOW_TEST(a_large_window_has_a_larger_interface),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
