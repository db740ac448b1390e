/* Events that xdotool cannot make, given to a window on SDL's dummy driver; and the prompt. */
#include "by_hand.h"

#include "commands/commands.h"
#include "controls/keys.h"
#include "window/mouse.h"
#include "window/window.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

static double zoom_after(struct window *window, int steps, float each)
{
    double before = board_projection(&window->viewer.board, 0).camera.zoom;
    for (int i = 0; i < steps; i++)
        mouse_handle(&window->viewer, &window->interaction, &window->display,
                     &(SDL_Event){.wheel = {.type = SDL_MOUSEWHEEL, .preciseY = each}});
    return board_projection(&window->viewer.board, 0).camera.zoom / before;
}

static void ten_touchpad_steps_are_one_click(void **state)
{
    double click = zoom_after(*state, 1, 1);
    assert_true(click > 1.1);
    assert_true(fabs(zoom_after(*state, 10, 0.1F) / click - 1) < 1e-6);
}

static void a_dropped_list_is_packed_in_the_container_it_names(void **state)
{
    struct window *window = *state;
    char path[] = "/tmp/squarepack-drop-XXXXXX";
    FILE *file = fdopen(mkstemp(path), "w");
    fputs("# container: 3 x 2\nside,quantity\n1,6\n", file);
    fclose(file);
    SDL_Event drop = {.drop.type = SDL_DROPFILE};
    SDL_asprintf(&drop.drop.file, "%s", path);
    SDL_PushEvent(&drop);
    struct error error;
    assert_true(script_add(&window->viewer.script, "wait 0.01; quit", &error));
    assert_true(window_run(window, &error));
    remove(path);
    assert_int_equal(window->viewer.board.panes[0].timeline.shown, 6);
    assert_int_equal(pane_widest(&window->viewer.board.panes[0])->kind, PART_NONE);
}

static void a_held_key_repeats_only_what_is_meant_to_repeat(void **state)
{
    struct window *window = *state;
    for (int i = 0; i < 4; i++)
        send_key(window, SDLK_F11, 0, "", i > 0);
    assert_true(window->viewer.panels.fullscreen);
    send_key(window, SDLK_s, 0, "s", true);
    assert_null(window->viewer.jobs.first);
    for (int i = 0; i < 4; i++)
        send_key(window, SDLK_PERIOD, 0, ".", i > 0);
    await_end(&window->viewer);
    assert_int_equal(board_timeline(&window->viewer.board)->shown, 4);
}

static void assert_enter_goes_to(struct window *window, uint64_t n)
{
    send_key(window, SDLK_RETURN, 0, "", false);
    await_end(&window->viewer);
    struct scene scene = scene_of(&window->viewer);
    assert_int_equal(search_point(scene.tree, scene.camera.centre, scene.shown).n, n);
    assert_false(window->viewer.panels.plot);
    press(&window->viewer, "menu", "goto");
}

static void go_to_takes_any_way_of_writing_a_number(void **state)
{
    struct window *window = *state;
    press(&window->viewer, "menu", "goto");
    send_key(window, SDLK_1, 0, "1", false);
    send_key(window, SDLK_e, 0, "e", false);
    send_key(window, SDLK_6, 0, "6", false);
    assert_enter_goes_to(window, 1000000);
    send_key(window, SDLK_1, 0, "10⁵", false);
    send_key(window, SDLK_BACKSPACE, 0, "", false);
    send_key(window, SDLK_4, 0, "⁴", false);
    assert_enter_goes_to(window, 10000);
    SDL_SetClipboardText("654,321\n");
    send_key(window, SDLK_v, KMOD_LCTRL, "v", false);
    assert_enter_goes_to(window, 654321);
}

static void every_key_runs_a_command_that_exists(void **state)
{
    (void)state;
    struct script script = {0};
    struct error error;
    for (const struct key_line *line = key_lines; line->help; line++) {
        for (const struct binding *key = line->bindings; key->command; key++) {
            char text[64];
            snprintf(text, sizeof text, "%s %s", key->command, key->argument ? key->argument : "");
            assert_true(script_add(&script, text, &error));
            assert_ptr_equal(key, key->character ? keys_for_character(key->character)
                                                 : keys_for_code(key->code, key->modifiers));
        }
    }
    assert_true(command_check_script(&script, &error));
    script_destroy(&script);
}

static void the_prompt_edits_completes_and_recalls(void **state)
{
    (void)state;
    struct prompt prompt = {0};
    prompt_open(&prompt, "goto 5; foc");
    prompt_complete(&prompt);
    assert_string_equal(prompt.field.text, "goto 5; focus ");
    prompt_accept(&prompt);
    prompt_open(&prompt, "aπb");
    field_edit(&prompt.field, FIELD_LEFT, false);
    field_edit(&prompt.field, FIELD_ERASE_BEFORE, false);
    field_insert(&prompt.field, "é");
    assert_string_equal(prompt.field.text, "aéb");
    prompt_recall(&prompt, true);
    assert_string_equal(prompt.field.text, "goto 5; focus ");
    prompt_destroy(&prompt);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        WINDOW_TEST(ten_touchpad_steps_are_one_click),
        WINDOW_TEST(a_dropped_list_is_packed_in_the_container_it_names),
        WINDOW_TEST(a_held_key_repeats_only_what_is_meant_to_repeat),
        WINDOW_TEST(go_to_takes_any_way_of_writing_a_number),
        cmocka_unit_test(every_key_runs_a_command_that_exists),
        cmocka_unit_test(the_prompt_edits_completes_and_recalls),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
