#include "drawing.h"

#include <pthread.h>

static void reads_utf8_and_replaces_the_rest(void **state)
{
    (void)state;
    const char *text = "aπ−\xf0\x9d\x9c\x8b\t\xff\xc0\xaf\xed\xa0\x80\xef\xbf\xbf\xe2\x88";
    const uint32_t expected[] = {'a',    0x3c0,  0x2212, 0x1d70b, ' ',    0xfffd, 0xfffd,
                                 0xfffd, 0xfffd, 0xfffd, 0xfffd,  0xfffd, 0xfffd, 0xfffd};
    struct glyph glyph;
    for (size_t i = 0; i < COUNT_OF(expected); i++) {
        const char *start = text;
        assert_true(font_next_glyph(FACE_SERIF, &text, &glyph));
        assert_int_equal(glyph.character, expected[i]);
        char bytes[4];
        if (i < 4) {
            assert_int_equal(font_spell(&glyph, bytes), i + 1);
            assert_memory_equal(bytes, start, i + 1);
        }
    }
    assert_false(font_next_glyph(FACE_SERIF, &text, &glyph));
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

static void other_scripts_fall_back(void **state)
{
    (void)state;
    if (!*run_tool("fc-list :charset=5e9:outline=true file"))
        skip();
    const char *text = "ש";
    struct glyph glyph;
    font_next_glyph(FACE_SERIF, &text, &glyph);
    assert_int_not_equal(glyph.index, 0);
    assert_true(glyph.outline->count > 4);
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

static void dashes_start_and_end_the_line(void **state)
{
    (void)state;
    struct picture *picture = blank_picture(200, 10, white);
    picture_dashes(picture, (struct rect){3, 5, 104, 5}, 1, 6, black);
    assert_int_equal(picture->mark_count, 10);
    assert_true(picture->marks[0].rect.x0 == 3 && picture->marks[9].rect.x1 == 104);
    assert_float_equal(picture->marks[4].rect.x1 - picture->marks[4].rect.x0, 6, 0.3);
}

static void an_outline_covers_each_corner_once(void **state)
{
    (void)state;
    struct picture *picture = blank_picture(20, 20, white);
    picture_outline(picture, (struct rect){5, 5, 15, 15}, 2, 0, (struct colour){0, 0, 0, 128});
    struct band band = render(picture);
    assert_int_equal(pixel_at(band, 4, 4), 0xff7f7f7f);
    assert_float_equal(ink_area(band), (12 * 12 - 8 * 8) * 128 / 255.0, 0.01);
}

static void text_is_aligned_and_copied(void **state)
{
    (void)state;
    struct picture *picture = blank_picture(200, 50, white);
    char text[] = "997";
    float width =
        picture_text(picture, 100, 30, (struct text_style){FACE_SANS, 20, black, 1}, text);
    text[0] = 'x';
    assert_float_equal(picture->marks[0].rect.x0, 100 - width, 1e-4);
    assert_string_equal(picture->text + picture->marks[0].text, "997");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(threads_agree),
        cmocka_unit_test(reads_utf8_and_replaces_the_rest),
        cmocka_unit_test(metrics_are_in_ems),
        cmocka_unit_test(other_scripts_fall_back),
        cmocka_unit_test(dashes_start_and_end_the_line),
        cmocka_unit_test(an_outline_covers_each_corner_once),
        cmocka_unit_test(text_is_aligned_and_copied),
    };
    return cmocka_run_group_tests(tests, start_fonts, NULL);
}
