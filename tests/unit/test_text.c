/* The expected orders and forms follow the Unicode Standard: annex 9 for direction, and chapters 9
 * and 12 for Arabic and Devanagari. They hold for any font that has the script. */
#include "drawing.h"

#include "base/utf8.h"
#include "picture/font_file.h"
#include "picture/shaping.h"

#include <pthread.h>

static const struct glyph *alone(uint32_t code)
{
    return font_file_character(font_file_choose(FACE_SANS, &code, 1), code);
}

static void need_font_with(uint32_t code)
{
    if (alone(code)->index == 0)
        skip();
}

/* The first glyph that stands for `part`, which must start a cluster of the text. */
static struct placed_glyph glyph_for(const char *text, const char *part)
{
    const struct layout *layout = font_lay_out(FACE_SANS, text);
    for (size_t i = 0; i < layout->glyph_count; i++)
        if (text + layout->glyphs[i].cluster == strstr(text, part))
            return layout->glyphs[i];
    fail_msg("'%s' starts no cluster of '%s'", part, text);
    abort();
}

static void assert_left_to_right(const char *text, const char *const *parts)
{
    for (size_t i = 1; parts[i]; i++)
        assert_true(glyph_for(text, parts[i - 1]).x < glyph_for(text, parts[i]).x);
}

static void reads_utf8_and_replaces_the_rest(void **state)
{
    (void)state;
    const char *text = "aπ−\xf0\x9d\x9c\x8b\t\u2029\xff\xc0\xaf\xed\xa0\x80\xef\xbf\xbf\xe2\x88";
    const uint32_t expected[] = {'a',    0x3c0,  0x2212, 0x1d70b, ' ',    ' ',    0xfffd, 0xfffd,
                                 0xfffd, 0xfffd, 0xfffd, 0xfffd,  0xfffd, 0xfffd, 0xfffd};
    for (size_t i = 0; i < COUNT_OF(expected); i++) {
        const char *start = text;
        assert_int_equal(unicode_take(&text), expected[i]);
        char bytes[UTF8_MAX_BYTES];
        if (i < UTF8_MAX_BYTES) {
            assert_int_equal(unicode_put(expected[i], bytes), i + 1);
            assert_memory_equal(bytes, start, i + 1);
        }
    }
    assert_string_equal(text, "");
}

static void metrics_are_in_ems(void **state)
{
    (void)state;
    for (enum face face = 0; face < FACE_COUNT; face++) {
        assert_float_equal(font_width(face, "0"), 0.55, 0.16);
        assert_float_equal(font_width(face, "000"), 3 * font_width(face, "0"), 1e-6);
        assert_float_equal(font_digit_height(face), 0.7, 0.1);
    }
}

static void letters_are_kerned(void **state)
{
    (void)state;
    for (enum face face = 0; face < FACE_COUNT; face++)
        assert_true(font_width(face, "AV") < font_width(face, "A") + font_width(face, "V") - 0.01F);
}

static void numbers_are_set_as_harfbuzz_would(void **state)
{
    (void)state;
    if (!*run_tool("fc-list 'CMU Serif'") || !*run_tool("fc-list 'Open Sans'"))
        skip();
    for (enum face face = 0; face < FACE_COUNT; face++) {
        for (uint32_t pair = 0; pair < 100; pair++) {
            const uint32_t codes[] = {'0' + pair / 10, '0' + pair % 10};
            struct layout shaped =
                shaping_lay_out(face, (struct characters){codes, (uint8_t[]){0, 0}, 2});
            const struct layout *quick = font_lay_out(face, shaped.text);
            assert_int_equal(quick->glyph_count, shaped.glyph_count);
            assert_ptr_equal(quick->glyphs[1].glyph, shaped.glyphs[1].glyph);
            assert_true(quick->glyphs[1].x == shaped.glyphs[1].x);
            assert_memory_equal(&quick->extent.width, &shaped.extent.width, sizeof(float));
            layout_destroy(&shaped);
        }
    }
    assert_int_equal(font_lay_out(FACE_SANS, "1234567890123456789012345")->glyph_count, 25);
}

static void directions_are_mixed(void **state)
{
    (void)state;
    need_font_with(0x5d0);
    assert_left_to_right("ab אב 12 גד cd",
                         (const char *[]){"a", "b", "ד", "ג", "1", "2", "ב", "א", "c", NULL});
    assert_false(font_lay_out(FACE_SANS, "ab אב")->right_to_left);
    assert_left_to_right("אב (cd) 3.5!",
                         (const char *[]){"!", "3", "5", ")", "c", "d", "(", "ב", "א", NULL});
    assert_true(font_lay_out(FACE_SANS, "12 אב ab")->right_to_left);
    assert_ptr_equal(glyph_for("אב (cd)", "(").glyph, alone(')'));
    /* An isolate gives a name its own direction, and takes no room. */
    assert_left_to_right("a: \u2068אב c\u2069", (const char *[]){"a", "c", "ב", "א", NULL});
    assert_true(font_width(FACE_SANS, "\u2068אב\u2069") == font_width(FACE_SANS, "אב"));
}

static void a_second_line_keeps_the_direction(void **state)
{
    (void)state;
    assert_string_equal(font_direction_mark(FACE_SANS, "אב A4 גד", "A4 גד"), "\u200f");
    assert_string_equal(font_direction_mark(FACE_SANS, "ab גד ef", "גד ef"), "\u200e");
    assert_string_equal(font_direction_mark(FACE_SANS, "אב גד", "גד"), "");
    assert_true(font_lay_out(FACE_SANS, "\u200fA4 גד")->right_to_left);
}

static void arabic_letters_join(void **state)
{
    (void)state;
    need_font_with(0x639);
    /* Ain has four forms: initial, medial, final and isolated. */
    const struct layout *layout = font_lay_out(FACE_SANS, "ععع ع");
    assert_int_equal(layout->glyph_count, 5);
    for (size_t i = 0; i < 5; i++)
        for (size_t k = 0; k < i; k++)
            assert_ptr_not_equal(layout->glyphs[i].glyph, layout->glyphs[k].glyph);
    const struct glyph *isolated = layout->glyphs[4].glyph;
    assert_ptr_equal(glyph_for("ع\u200cع", "ع").glyph, isolated);
}

static void devanagari_is_reordered_and_conjoined(void **state)
{
    (void)state;
    need_font_with(0x915);
    /* The sign for i is written before the consonant that it follows. */
    const struct layout *layout = font_lay_out(FACE_SANS, "कि");
    assert_int_equal(layout->glyph_count, 2);
    assert_ptr_equal(layout->glyphs[1].glyph, alone(0x915));
    assert_true(layout->glyphs[1].x > layout->glyphs[0].x);
    assert_int_equal(font_lay_out(FACE_SANS, "क्ष")->glyph_count, 1);
    assert_int_equal(font_lay_out(FACE_SANS, "abc क्ष")->glyph_count, 5);
}

static void a_mark_comes_from_its_letters_font(void **state)
{
    (void)state;
    need_font_with(0x20d7);
    const struct layout *layout = font_lay_out(FACE_SANS, "v\u20d7");
    assert_ptr_equal(layout->glyphs[0].glyph->file, layout->glyphs[1].glyph->file);
    assert_int_not_equal(layout->glyphs[1].glyph->index, 0);
}

/* The PDF writer relies on this. */
static void clusters_cover_any_text_in_order(void **state)
{
    (void)state;
    static const char *const parts[] = {"a", "fi", " ",  "1",    "(",      ")",      "\u0301",
                                        "ל", "ָ",   "ل",  "ا",    "\u200d", "क",      "्",
                                        "ि", "र",  "\t", "\xff", "\u202e", "\u2067", "\u2069"};
    uint64_t seed = 11;
    for (int round = 0; round < 2000; round++) {
        char text[64] = "";
        char *end = text;
        for (int i = 0; i <= round % 12; i++)
            end = stpcpy(end, parts[random_below(&seed, COUNT_OF(parts))]);
        const struct layout *layout = font_lay_out(FACE_SERIF, text);
        for (size_t i = 0; i < layout->glyph_count; i++) {
            uint32_t cluster = layout->glyphs[i].cluster;
            assert_true(cluster < strlen(layout->text));
            assert_int_not_equal(layout->text[cluster] & 0xc0, 0x80);
            if (i == 0)
                continue;
            struct placed_glyph before = layout->glyphs[i - 1];
            assert_true(before.cluster <= cluster);
            if (before.cluster == cluster)
                assert_ptr_equal(before.glyph->file, layout->glyphs[i].glyph->file);
        }
    }
}

static void more_names_than_the_cache_holds(void **state)
{
    (void)state;
    for (int i = 0; i < 140000; i++) {
        char name[16];
        snprintf(name, sizeof name, "n%d", i);
        assert_string_equal(font_lay_out(FACE_SANS, name)->text, name);
    }
}

static void *measure_alphabets(void *width)
{
    *(float *)width = font_width(FACE_ITALIC, "абвгдежзαβγδεζηθאבגדabcdefgh");
    return NULL;
}

static void threads_agree(void **state)
{
    (void)state;
    pthread_t threads[4];
    float widths[4];
    for (int i = 0; i < 4; i++)
        assert_int_equal(pthread_create(&threads[i], NULL, measure_alphabets, &widths[i]), 0);
    for (int i = 0; i < 4; i++) {
        pthread_join(threads[i], NULL);
        assert_true(widths[i] > 10 && widths[i] == widths[0]);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(threads_agree),
        cmocka_unit_test(reads_utf8_and_replaces_the_rest),
        cmocka_unit_test(metrics_are_in_ems),
        cmocka_unit_test(letters_are_kerned),
        cmocka_unit_test(numbers_are_set_as_harfbuzz_would),
        cmocka_unit_test(directions_are_mixed),
        cmocka_unit_test(a_second_line_keeps_the_direction),
        cmocka_unit_test(arabic_letters_join),
        cmocka_unit_test(devanagari_is_reordered_and_conjoined),
        cmocka_unit_test(a_mark_comes_from_its_letters_font),
        cmocka_unit_test(clusters_cover_any_text_in_order),
        cmocka_unit_test(more_names_than_the_cache_holds),
    };
    return cmocka_run_group_tests(tests, start_fonts, NULL);
}
