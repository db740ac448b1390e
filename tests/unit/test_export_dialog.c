/* Export, worked by hand: what it saves, where, and the fields that it has. */
#include "by_hand.h"

#include "base/memory.h"
#include "controls/button.h"

#include <sys/stat.h>
#include <unistd.h>

static char *usual_path;
static char *folder;

/* No system's dialog is on the PATH, unless a test puts one in `bin`. */
static int enter_folder(void **state)
{
    folder = memory_format("/tmp/squarepack-export-XXXXXX");
    if (!mkdtemp(folder) || chdir(folder) != 0 || mkdir("paper", 0700) != 0 ||
        mkdir("bin", 0700) != 0)
        return 1;
    char *path = memory_format("%s/bin", folder);
    setenv("PATH", path, 1);
    free(path);
    if (open_window(state))
        return 1;
    resize(*state, 800, 500);
    return 0;
}

static void shell(const char *line)
{
    char *whole =
        memory_format("PATH='%s'; squarepack() { \"$SQUAREPACK\" \"$@\"; }; %s", usual_path, line);
    if (system(whole) != 0)
        fail_msg("%s", line);
    free(whole);
}

static int leave_folder(void **state)
{
    close_window(state);
    char *removal = memory_format("rm -r %s", folder);
    shell(removal);
    free(removal);
    free(folder);
    return chdir("/");
}

static struct view view_in(const char *path)
{
    struct saved_view saved;
    struct error error;
    saved_view_init(&saved);
    if (!saved_view_read_png(&saved, path, &error))
        fail_msg("%s", error.message);
    struct view view = saved.view;
    saved_view_destroy(&saved);
    return view;
}

/* The command line that Export copies must make the very same files. */
static void assert_command_remakes(struct window *window, const char *path)
{
    show_menu(window, "export");
    click_named(window, "Copy command");
    char *command = SDL_GetClipboardText();
    char *line =
        memory_format("mv '%s' kept && %s && diff -r kept '%s' && rm -r kept", path, command, path);
    shell(line);
    free(line);
    SDL_free(command);
    show_menu(window, "off");
}

static void click_paper_folder(struct window *window)
{
    char *path = realpath("paper", NULL);
    click_control(window, "browse", path);
    free(path);
}

static void save_as(struct window *window, const char *name)
{
    click_named(window, "Save…");
    type_text(window, name);
    click_named(window, "Save");
}

static void figure_5_takes_a_dozen_clicks_from_the_show(void **state)
{
    struct window *window = *state;
    command_run_line(&window->viewer, "director on");
    let_pass(&window->viewer, 1);
    window_draw(window);
    click_named(window, "Figure");
    click_control(window, "figure", "5");
    click_named(window, "Go to");
    type_text(window, "997");
    click_named(window, "Fly to it");
    click_named(window, "Highlight");
    click_named(window, "Inset");
    click_named(window, "Export");
    click_named(window, "Print: Column");
    click_named(window, "Caption");
    type_text(window, "The square of side $1/997$; q, s and 0 are no shortcuts here.");
    click_named(window, "Save…");
    click_paper_folder(window);
    type_text(window, "fig5");
    hit(window, SDLK_RETURN, 0);

    struct view view = view_in("paper/fig5.png");
    assert_int_equal(view.style.figure, 5);
    assert_true(camera_request_is_empty(&view.request));
    assert_int_equal(view.style.highlight_count, 1);
    assert_true(style_highlights(&view.style, 997));
    assert_int_equal(view.style.insets.items[0].piece, 997);
    assert_string_equal(view.style.caption,
                        "The square of side $1/997$; q, s and 0 are no shortcuts here.");
    assert_true(view.page.width == 85 && view.page.unit == PAGE_MM);
    assert_command_remakes(window, "paper/fig5.png");
}

static void what_is_marked_is_saved_and_the_window_stays_as_it_was(void **state)
{
    struct window *window = *state;
    redraw_after(window, "goto 1e6; focus 987654; inspect 987654");
    struct saved_view before = history_moment(&window->viewer.board);
    click_named(window, "Export");
    click_named(window, "Print: Column");
    click_named(window, "Dots/inch: 150");
    click_named(window, "Theme: Paper");
    click_named(window, "Show: Glow");
    save_as(window, "deep");
    struct view view = view_in("deep.png");
    assert_true(style_highlights(&view.style, 987654) && view.style.scale_bar);
    assert_true(view.style.theme == THEME_PAPER && view.style.glow == GLOW_OFF);
    assert_true(view.page.dpi == 150);
    assert_command_remakes(window, "deep.png");
    struct saved_view after = history_moment(&window->viewer.board);
    assert_true(saved_view_equal(&before, &after));
    saved_view_destroy(&before);
    saved_view_destroy(&after);

    click_named(window, "Export");
    assert_true(named(window, "Theme: Paper")->on && named(window, "Print: Column")->on);
    save_as(window, "deep.svg");
    assert_command_remakes(window, "deep.svg");
}

static void a_piece_that_fills_the_view_is_not_highlighted(void **state)
{
    struct window *window = *state;
    redraw_after(window, "goto 100; focus 7; magnify 50; inspect 7");
    click_named(window, "Export");
    save_as(window, "inside");
    assert_int_equal(view_in("inside.png").style.highlight_count, 0);
}

static void it_asks_before_it_replaces_a_file(void **state)
{
    struct window *window = *state;
    shell("echo old >a.png");
    redraw_after(window, "goto 10; set name a; save-as new");
    click_named(window, "Keep it");
    click_named(window, "Back");
    save_as(window, "a");
    hit(window, SDLK_RETURN, 0);
    click_named(window, "Keep it");
    shell("grep -qx old a.png");
    click_named(window, "Save");
    click_named(window, "Replace");
    assert_int_equal(view_in("a.png").style.theme, THEME_LIGHT);
}

static void a_size_that_will_not_do_cannot_be_saved(void **state)
{
    struct window *window = *state;
    redraw_after(window, "goto 10");
    click_named(window, "Export");
    click_named(window, "Size");
    hit(window, SDLK_a, KMOD_LCTRL);
    type_text(window, "12 furlongs");
    assert_null(named(window, "Save…"));
    click_named(window, "Screen: Slide");
    save_as(window, "slide");
    assert_true(view_in("slide.png").page.width == 1920);
}

static void the_4k_preset_enlarges_lines_and_text_with_the_page(void **state)
{
    struct window *window = *state;
    redraw_after(window, "goto 10");
    click_named(window, "Export");
    click_named(window, "Screen: 4K");
    save_as(window, "sharp");
    struct view view = view_in("sharp.png");
    struct device device;
    assert_true(view_device(&view, true, &device, &(struct error){0}));
    const struct device *screen = &window->viewer.board.screen;
    assert_false(device.print);
    assert_float_equal(device.point / screen->point, 2160 / screen->height, 0.001);
}

static void the_systems_dialog_is_used_if_it_works(void **state)
{
    struct window *window = *state;
    redraw_after(window, "goto 10");
    shell("echo old >paper/a.png; echo old >paper/b.png; echo 'exit 1' >answer;"
          "printf '#!/bin/sh\\n. ./answer\\n' >bin/zenity; chmod +x bin/zenity");
    click_named(window, "Export");
    click_named(window, "Save…");
    assert_int_equal(window->viewer.panels.menu, MENU_EXPORT);

    shell("echo 'echo \"$PWD/paper/a.png\"' >answer");
    click_named(window, "Save…");
    assert_int_equal(view_in("paper/a.png").style.theme, THEME_LIGHT);

    /* That dialog has not asked about the name with its ending. */
    shell("echo 'echo \"$PWD/paper/b\"' >answer");
    click_named(window, "Export");
    click_named(window, "Save…");
    assert_non_null(named(window, "Replace"));
    shell("grep -qx old paper/b.png; echo 'exit 255' >answer");
    hit(window, SDLK_ESCAPE, 0);
    click_named(window, "Save…");
    assert_non_null(named(window, "Name"));
}

static void a_run_of_steps_has_the_frames_of_animate(void **state)
{
    struct window *window = *state;
    redraw_after(window, "goto 300; set size 40mm; set from 5; set to 400; set frames 6");
    click_named(window, "Export");
    click_named(window, "Steps: Frames");
    save_as(window, "run");
    shell("test $(ls run | wc -l) = 6");
    assert_int_equal(board_timeline(&window->viewer.board)->shown, 299);
    assert_command_remakes(window, "run");

    type(&window->viewer, "set frames 1000; set name long");
    command_run_by_hand(&window->viewer, "save-as", "new");
    let_pass(&window->viewer, FRAME);
    window_draw(window);
    click_named(window, "Stop");
    assert_int_equal(board_timeline(&window->viewer.board)->shown, 299);
    shell("test $(ls long | wc -l) -lt 20");
}

static void a_field_selects_copies_and_takes_composed_text(void **state)
{
    struct window *window = *state;
    char *const *texts = window->viewer.panels.form.texts;
    redraw_after(window, "goto 10");
    click_named(window, "Export");
    click_named(window, "Caption");
    type_text(window, "one two");
    hit(window, SDLK_LEFT, KMOD_LCTRL | KMOD_LSHIFT);
    hit(window, SDLK_x, KMOD_LCTRL);
    hit(window, SDLK_HOME, 0);
    hit(window, SDLK_v, KMOD_LCTRL);
    /* A dead key makes no text of its own. */
    send_key(window, SDLK_UNKNOWN, 0, "", false);
    send_key(window, SDLK_o, 0, "ó", false);
    assert_string_equal(texts[CHOICE_CAPTION], "twoóone ");

    struct rect start = named(window, "Caption")->rect;
    start.x1 = start.x0 + 2 * (FIELD_PAD + PANEL_TEXT * font_width(FACE_SANS, "two"));
    point_at(window, start, SDL_MOUSEBUTTONDOWN);
    hit(window, SDLK_END, KMOD_LSHIFT);
    type_text(window, "!");
    assert_string_equal(texts[CHOICE_CAPTION], "two!");
    hit(window, SDLK_z, KMOD_LCTRL);
    assert_string_equal(texts[CHOICE_CAPTION], "twoóone ");
}

#define EXPORT_TEST(name) cmocka_unit_test_setup_teardown(name, enter_folder, leave_folder)

int main(void)
{
    const struct CMUnitTest tests[] = {
        EXPORT_TEST(figure_5_takes_a_dozen_clicks_from_the_show),
        EXPORT_TEST(what_is_marked_is_saved_and_the_window_stays_as_it_was),
        EXPORT_TEST(a_piece_that_fills_the_view_is_not_highlighted),
        EXPORT_TEST(it_asks_before_it_replaces_a_file),
        EXPORT_TEST(a_size_that_will_not_do_cannot_be_saved),
        EXPORT_TEST(the_4k_preset_enlarges_lines_and_text_with_the_page),
        EXPORT_TEST(the_systems_dialog_is_used_if_it_works),
        EXPORT_TEST(a_run_of_steps_has_the_frames_of_animate),
        EXPORT_TEST(a_field_selects_copies_and_takes_composed_text),
    };
    usual_path = memory_text(getenv("PATH"));
    int failures = cmocka_run_group_tests(tests, NULL, NULL);
    free(usual_path);
    return failures;
}
