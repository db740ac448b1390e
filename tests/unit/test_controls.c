/* The controls and the panels, by where a window on SDL's dummy driver has drawn them. */
#include "audience.h"
#include "dummy_window.h"

static const char *const menus[] = {"off",  "problem", "figure", "follow", "look",
                                    "goto", "open",    "export", "more",   "compare"};

static void resize(struct window *window, int width, int height)
{
    SDL_SetWindowSize(window->display.window, width, height);
    window_frame(window);
    assert_int_equal(window->display.width, width);
}

static void show_menu(struct window *window, const char *name)
{
    press(&window->viewer, "menu", "off");
    press(&window->viewer, "menu", name);
    window_draw(window);
}

static const struct hotspot *control_for(const struct window *window, const char *command,
                                         const char *argument)
{
    const struct hotspots *hotspots = &window->interaction.hotspots;
    for (size_t i = hotspots->count; i > 0; i--) {
        const struct hotspot *spot = &hotspots->spots[i - 1];
        if (spot->command && strcmp(spot->command, command) == 0 &&
            (!argument || strcmp(spot->argument, argument) == 0))
            return spot;
    }
    return NULL;
}

static bool says(const struct window *window, const char *words)
{
    const struct picture *picture = &window->picture;
    for (size_t i = 0; i < picture->mark_count; i++)
        if (picture->marks[i].kind == MARK_TEXT &&
            strcmp(picture->text + picture->marks[i].text, words) == 0)
            return true;
    return false;
}

static void point_at(struct window *window, struct rect rect, Uint32 event_type)
{
    int x = (int)(rect.x0 + rect.x1) / 2;
    int y = (int)(rect.y0 + rect.y1) / 2;
    if (event_type == SDL_MOUSEMOTION) {
        SDL_PushEvent(&(SDL_Event){.motion = {.type = SDL_MOUSEMOTION, .x = x, .y = y}});
    } else {
        SDL_PushEvent(&(SDL_Event){
            .button = {.type = SDL_MOUSEBUTTONDOWN, .button = SDL_BUTTON_LEFT, .x = x, .y = y}});
        SDL_PushEvent(&(SDL_Event){
            .button = {.type = SDL_MOUSEBUTTONUP, .button = SDL_BUTTON_LEFT, .x = x, .y = y}});
    }
    window_frame(window);
    await_end(&window->viewer);
    window_draw(window);
}

static void click_control(struct window *window, const char *command, const char *argument)
{
    const struct hotspot *spot = control_for(window, command, argument);
    if (spot)
        point_at(window, spot->rect, SDL_MOUSEBUTTONDOWN);
    else
        fail_msg("there is no control for %s", command);
}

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
            for (const struct hotspot *spot = hotspots->spots;
                 spot < hotspots->spots + hotspots->count; spot++) {
                assert_true(rect_contains(whole, spot->rect));
                if (!spot->command)
                    continue;
                float middle[2] = {(spot->rect.x0 + spot->rect.x1) / 2,
                                   (spot->rect.y0 + spot->rect.y1) / 2};
                assert_ptr_equal(hotspots_at(hotspots, middle), spot);
                struct command_line line = {(char *)spot->command, spot->argument};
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
        window->interaction.targets.inspector = (struct rect){0};
        point_at(window, rect, SDL_MOUSEBUTTONDOWN);
        assert_false(rect_is_empty(targets->inspector));
        assert_true(rect_is_empty(rect_intersection(rect, targets->inspector)));
    }
}

static void the_inspector_and_the_status_line_say_what_is_exact_and_swapped(void **state)
{
    struct window *window = *state;
    const struct timeline *timeline = &window->viewer.board.panes[0].timeline;
    redraw_after(window, "goto 10");
    struct part piece = search_piece(timeline->tree, 6, timeline->shown);
    point_at(window, on_screen(window, &piece.region), SDL_MOUSEBUTTONDOWN);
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
        WINDOW_TEST(a_view_with_nothing_to_go_by_offers_the_way_back),
        WINDOW_TEST(at_800_by_600_no_panel_covers_the_subject),
        WINDOW_TEST(the_inspector_and_the_status_line_say_what_is_exact_and_swapped),
        WINDOW_TEST(at_depth_a_ladder_of_views_leads_back),
        WINDOW_TEST(a_large_window_has_a_larger_interface),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
