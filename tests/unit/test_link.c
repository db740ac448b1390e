/* Links: what they may run, and that the link to a view leads back to that view. */
#include "audience.h"

#include "base/memory.h"
#include "base/text_stream.h"
#include "commands/link.h"

static void follow(struct viewer *viewer, const char *link)
{
    struct error error;
    if (!link_follow(viewer, link, &error))
        fail_msg("%s: %s", link, error.message);
    await_end(viewer);
    if (viewer->quitting)
        fail_msg("%s: %s", link, viewer->failure.message);
}

static void assert_refused(struct viewer *viewer, const char *link, const char *words)
{
    struct error error;
    if (link_follow(viewer, link, &error))
        fail_msg("'%.60s' was accepted", link);
    if (!strstr(error.message, words))
        fail_msg("'%s' is not in '%s'", words, error.message);
    assert_false(script_has_more(&viewer->script));
}

/* The JSON that a PNG would carry. The caller frees it. */
static char *whole_view(struct viewer *viewer)
{
    struct saved_view saved = board_save(&viewer->board, viewer->board.screen);
    char *json = saved_view_json(&saved);
    saved_view_destroy(&saved);
    return json;
}

static void the_link_to_a_view_leads_back_to_it(void **state)
{
    static const char *const views[] = {
        "placed 0",
        "goto 1e5; focus 98765; theme dark; colour row; labels all; sideways",
        "problem odd; goto 5001; swap 101,103",
        "problem odd; no-swap",
        "problem odd; no-swap; swap 13,15; placed 6",
        "problem rectangles; container 1.1 x pi/3; ties longest; orient along; goto 300",
        "first 5000000000; container 0.00002 x 0.00002; placed 900; focus 5000000777",
        "inset 500; inset-zoom 40; inset add 900; inset-corner top-left; highlight 5,7-9",
        "caption \"It's $n^2$; # one\"; scale-bar; counter; strip",
        "caption '\"Quoted\"'",
        "put 5,auto,recut; goto 12; hand on",
        "algorithm slack; gamma 1.45; first 1000; goto 5000",
        "problem odd; versus --no-swap; goto 99",
        "versus --algorithm slack; goto 500; zoom 3; versus-zoom 7",
        "problem odd; no-swap; hand on; goto 33",
        "goto 5; put 6,after-5",
        "zoom 3; inset 900",
        "figure 4",
        "figure 6",
    };
    struct viewer *viewer = *state;
    for (size_t i = 0; i < COUNT_OF(views); i++) {
        follow(viewer, views[i]);
        char *before = whole_view(viewer);
        char *link = link_text(viewer, &(struct error){0});
        assert_non_null(link);
        follow(viewer, "problem rectangles; theme paper; focus 7; highlight 3");
        follow(viewer, link);
        char *after = whole_view(viewer);
        assert_string_equal(after, before);
        free(before);
        free(after);
        free(link);
    }
}

static void assert_link_is(struct viewer *viewer, const char *expected)
{
    char *link = link_text(viewer, &(struct error){0});
    assert_string_equal(link, expected);
    free(link);
}

static void a_link_says_no_more_than_it_must(void **state)
{
    struct viewer *viewer = *state;
    type(viewer, "goto 1e4; size 85mm");
    assert_link_is(viewer, "goto 10000");
    type(viewer, "problem odd; director on");
    let_pass(viewer, 2);
    assert_link_is(viewer, "problem odd;placed 0;director on");
    command_run_by_hand(viewer, "tour", NULL);
    assert_link_is(viewer, "tour");
}

static void follow_own_link(struct viewer *viewer)
{
    char *link = link_text(viewer, &(struct error){0});
    follow(viewer, "problem rectangles; plot share; explain on");
    follow(viewer, link);
    free(link);
}

static void a_link_keeps_what_a_teacher_set(void **state)
{
    struct viewer *viewer = *state;
    follow(viewer, "goto 5; beats on; step; step; plot widths; minimap off; interface 1.5");
    follow_own_link(viewer);
    assert_int_equal(stage_beat(&viewer->stage), BEAT_BOXES);
    assert_int_equal(board_timeline(&viewer->board)->shown, 4);
    assert_true(viewer->panels.plot && viewer->panels.plots_widths);
    assert_true(viewer->panels.hides_minimap && viewer->panels.interface == 1.5);

    follow(viewer, "beats on; explain off; panels off");
    follow_own_link(viewer);
    assert_int_equal(viewer->stage.stepping, STEPPING_IN_BEATS);
    assert_true(viewer->panels.hidden && !viewer->panels.plot && !viewer->stage.narrates);

    follow(viewer, "explain on");
    assert_link_is(viewer, "goto 1000;explain on");
    follow(viewer, "say 'One; two | three'");
    follow_own_link(viewer);
    assert_narration_has(viewer, "One; two\nthree");
}

static void a_link_keeps_the_slide(void **state)
{
    struct viewer *viewer = *state;
    type(viewer, "theme dark");
    command_run_by_hand(viewer, "tour", NULL);
    let_pass(viewer, 1);
    for (int i = 0; i < 3; i++)
        press(viewer, "next", NULL);
    assert_link_is(viewer, "theme dark;slide 4");
    follow_own_link(viewer);
    assert_int_equal(viewer->stage.tour.slide, 4);
    assert_narration_has(viewer, "Each box is marked with its width");
    press(viewer, "previous", NULL);
    assert_link_is(viewer, "theme dark;slide 3");

    press(viewer, "beats", "off");
    press(viewer, "explain", "off");
    press(viewer, "colour", "view");
    const char *changed = "theme dark;colour view;slide 3;beats off;explain off";
    assert_link_is(viewer, changed);
    follow_own_link(viewer);
    assert_link_is(viewer, changed);

    press(viewer, "tour", "off");
    command_run_by_hand(viewer, "slide", "99");
    assert_non_null(strstr(viewer->notice.text, "the tour has the slides 1 to"));
    assert_false(tour_is_on(&viewer->stage.tour));
}

static void a_link_only_shows_things(void **state)
{
    static const char *const links[] = {
        "export",      "export a.png", "save svg",     "record",       "copy",
        "quit",        "open a.csv",   "pieces a.csv", "columns side", "from-line 2",
        "tour a.tour", "browse .",     "menu open",    "fullscreen",   "prompt export",
        "repair",      "size 9x9",     "dpi 9000",     "goto 5; quit", "goto 5\nexport",
    };
    for (size_t i = 0; i < COUNT_OF(links); i++)
        assert_refused(*state, links[i], "a link can only show things");
    assert_refused(*state, "gotto 5", "did you mean 'goto'");
    assert_refused(*state, "goto", "needs a value");
    assert_refused(*state, "say 'open", "not closed");
}

/* This holds for commands and options that are yet to be written, too. */
static void no_link_names_a_file(void **state)
{
    struct command word;
    int tried = 0;
    for (size_t i = 0; command_word(i, &word); i++) {
        if (!word.argument || (!strstr(word.argument, "FILE") && !strstr(word.argument, "FOLDER")))
            continue;
        char *link = memory_format("%s a.csv", word.name);
        assert_refused(*state, link, "a link can only show things");
        free(link);
        tried++;
    }
    assert_true(tried >= 5);
}

static void assert_repeats_refused(struct viewer *viewer, const char *part, int times,
                                   const char *words)
{
    struct text_stream text;
    text_stream_open(&text);
    for (int i = 0; i < times; i++)
        fputs(part, text.stream);
    char *link = text_stream_close(&text);
    assert_refused(viewer, link, words);
    free(link);
}

static void a_link_that_asks_too_much_is_refused(void **state)
{
    struct viewer *viewer = *state;
    assert_repeats_refused(viewer, "fit;", LINK_COMMANDS_MOST + 1, "1001 commands");
    assert_repeats_refused(viewer, " ", LINK_BYTES_MOST + 1, "32001 bytes");

    const char *const links[] = {"goto 3e10; theme dark", "focus 3e10", "leap 1e8", "step 3e10"};
    for (size_t i = 0; i < COUNT_OF(links); i++) {
        struct error error;
        assert_true(link_follow(viewer, links[i], &error));
        assert_true(link_check_reach(viewer, &error));
        command_run_next(viewer);
        assert_false(link_check_reach(viewer, &error));
        assert_non_null(strstr(error.message, "10,000,000,000 pieces"));
        assert_false(script_has_more(&viewer->script));
        await_end(viewer);
        assert_link_is(viewer, "goto 1000");
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        VIEWER_TEST(the_link_to_a_view_leads_back_to_it),
        VIEWER_TEST(a_link_says_no_more_than_it_must),
        VIEWER_TEST(a_link_keeps_what_a_teacher_set),
        VIEWER_TEST(a_link_keeps_the_slide),
        VIEWER_TEST(a_link_only_shows_things),
        VIEWER_TEST(no_link_names_a_file),
        VIEWER_TEST(a_link_that_asks_too_much_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
