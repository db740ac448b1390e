#include "unit.h"

#include "base/memory.h"
#include "input/piece_list.h"

#include <stdlib.h>
#include <string.h>

static struct piece_list *parse(const char *text)
{
    struct error error;
    struct piece_list *list = piece_list_parse(text, strlen(text), "list", &error);
    if (!list)
        fail_msg("%s\n%s", text, error.message);
    return list;
}

/* Also checks that the clean text reads back as itself. */
static void assert_rows(const char *text, const char *rows)
{
    struct piece_list *list = parse(text);
    char *clean = piece_list_text(list);
    if (strcmp(strchr(clean, '\n') + 1, rows) != 0)
        fail_msg("%s\ngave\n%s", text, clean);
    struct piece_list *again = parse(clean);
    char *clean_again = piece_list_text(again);
    assert_string_equal(clean, clean_again);
    free(clean_again);
    free(clean);
    piece_list_release(again);
    piece_list_release(list);
}

static void forms_of_one_list_read_alike(void **state)
{
    (void)state;
    static const char *const unnamed[] = {
        "3,2.5\n1,4",
        "3 2.5\n1  4",
        "3;2,5\n1;4",
        "3 2,5\n1 4",
        "3\t2.5\t1\n1\t4\t1",
        "3x2.5\n1X4",
        "3 × 2,5 # first\n1*4",
        "3 x 2 1/2\n1 by 4",
        "Two pieces, for 2024\n\n3 x 5/2\n1 x 4",
        "My pieces\n3,2.5\n1,4",
        "3mm x 2.5mm\n1 mm x 4 mm",
        "3 x 2.5, 1\n1 x 4, 1",
        "w,h\n3,2.5\n1,4",
        "Width (mm);Length (mm);Thickness\n3;2,5;18\n1;4;18",
        "size\n3x2.5\n1x4",
        "w h\n3 2.5\n1 4",
        "No.,part_width,Height in cm\n1,3,2.5\n2,1,4",
        "n,x,y,width,height\n7,0,0,3,2.5\n2,3,0,1,4",
        "qty,w,h\n,3,2.5\n0,9,9\n1.0,1,4",
        "# qty width height\n1 3 2.5\n1 1 4",
        "w,h\n3\",2.5 in\n1,4",
        "# width x height\n3 x 2.5\n1 x 4",
        "```\n|w|h|\n|---|---|\n|３|２．５|\n|1|4|\n```",
        "name,w,h\n-,(mm),mm\n,3,2.5\n,1,4",
        "name,w,h\n,3,2.5\n,1,4\nTotal,4,6.5",
        "w,h,qty\n3,2.5,1\n1,4,1\nTOTAL:,,2",
        "# \xc4\xe2\xe5\xf0\xfc\n3x2.5\n1x4",
    };
    for (size_t i = 0; i < COUNT_OF(unnamed); i++)
        assert_rows(unnamed[i], "5/2,3,1,\n1,4,1,\n");
    static const char *const named[] = {
        "Big door,3,2\nSide,1,4",     "3,2,Big door\n1,4,Side",
        "Big door 3 2\nSide 1 4",     "Big door: 3 x 2\nSide 1x4",
        "Big door;3 x 2\nSide;1 x 4", "id,Part name,W,H\n1,Big door,3,2\n2,Side,1,4",
    };
    for (size_t i = 0; i < COUNT_OF(named); i++)
        assert_rows(named[i], "2,3,1,\"Big door\"\n1,4,1,\"Side\"\n");
    assert_rows("5\n1/2 x 1", "5,5,1,\n1/2,1,1,\n");
    assert_rows("1/2 1/3\n1 1/2", "1/3,1/2,1,\n1/2,1,1,\n");
    assert_rows("side;count\n0,1;100", "1/10,1/10,100,\n");
    assert_rows("2x4 stud,38,89,3", "38,89,3,\"2x4 stud\"\n");
    assert_rows(
        "name,side\n\"#1 \"\"x\"\", # y\",1e-100",
        "1/10000000000000000000000000000000000000000000000000"
        "000000000000000000000000000000000000000000000000000,1/"
        "100000000000000000000000000000000000000000"
        "00000000000000000000000000000000000000000000000000000000000,1,\"#1 \"\"x\"\", # y\"\n");
}

static void faults_name_the_line_and_the_cause(void **state)
{
    (void)state;
    static const char *const cases[][2] = {
        {"", "no pieces"},
        {"w,h\n", "no pieces"},
        {"1,2\n0,2", "line 2: a side must be more"},
        {"-1 x 2", "line 1: a side"},
        {"2 x -1", "line 1: a side"},
        {"w,h\n1,abc", "line 2: 'abc'"},
        {"1,2\n3,abc", "line 2"},
        {"3 x abc", "line 1"},
        {"1O,2\n3,4", "line 2"},
        {"abc", "line 1"},
        {"1\nabc", "line 2"},
        {"1,2\n3", "form of line 1"},
        {"59,5\n56,2,1", "form of line 1"},
        {"1 1/2\n2 3/4", "one number or two"},
        {"2 x 3 x 4", "line 1"},
        {"2 30 x 40", "line 1"},
        {"5 x 5\n100 200", "line 2"},
        {"Sheet 150 x 300\n3 x 4", "form of line 1"},
        {"1,2,3,4", "unclear"},
        {"1,5,6\n2,7,8\n3,9,9", "counts 1, 2, 3"},
        {"foo,bar\n1,2", "'foo,bar'"},
        {"area\n4", "'area'"},
        {"width,qty\n1,2", "no second side"},
        {"w,h,l\n1,2,3", "rename"},
        {"w (mm),h (cm)\n1,2", "both mm and cm"},
        {"1cm x 2mm", "one unit"},
        {"w,h,n\n1,2,5", "quantity or a label"},
        {"w,h,qty\n1,2,1.5", "whole number"},
        {"w,h,qty\n1,2,-1", "whole number"},
        {"w,h,qty\n1,2,1e30", "whole number"},
        {"w,h,qty\n1,2,1\n1,2,1e7", "line 3: a list may have"},
        {"1e-150", "100 digits"},
        {"w,h\n1,2\n#DIV/0!,2", "line 3: '#DIV/0!'"},
        {"name,w,h\na,1,2\nTotal,5,5", "total or a piece"},
        {"w,h\nmm,cm\n1,2", "one unit"},
        {"w,h\n1,2\n,3", "line 3: the 'w' cell is empty"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct error error;
        if (piece_list_parse(cases[i][0], strlen(cases[i][0]), "list", &error))
            fail_msg("%s was read", cases[i][0]);
        if (!strstr(error.message, cases[i][1]) || error.status != STATUS_USAGE)
            fail_msg("%s\n%s", cases[i][0], error.message);
    }
}

static void sorts_by_long_side_then_short_then_file_order(void **state)
{
    (void)state;
    struct piece_list *list =
        parse("w,h,qty\n1,3,1\n3,2,2\n3,1,1\n1,3.00000000000000000001,1\n9,9,2");
    uint32_t order[6];
    piece_list_sort(list, order, 6);
    assert_memory_equal(order, ((uint32_t[]){6, 5, 2, 3, 1, 4}), sizeof order);
    piece_list_release(list);
}

/* Damaged files give a list or a one-line message, and under the sanitizers nothing worse. */
static void survives_damage(void **state)
{
    (void)state;
    static const char *const samples[] = {
        "Cut list;;\nName;Width (mm);Height;Qty\n\"Door\";59,5;1.071,6;2\nSide;5 1/2;7e2;2 # x\n",
        "# a\nDoor 1/2 x 1½\nSide 3mm × 4mm\n",
        "a,1,2,3\nb,4 x 5,6\n",
        "1 2\n3 4\n",
    };
    static const char bytes[] = "\0\n\r\t \",;#x/.-e019\xc3\xe2\xff";
    uint64_t seed = 2;
    for (int trial = 0; trial < 4000; trial++) {
        char *text = memory_text(samples[trial % 4]);
        size_t size = strlen(text);
        for (int i = 0; i <= trial % 5; i++)
            text[random_below(&seed, size)] = bytes[random_below(&seed, sizeof bytes - 1)];
        struct error error;
        struct piece_list *list = piece_list_parse(text, size, "list", &error);
        if (list) {
            char *clean = piece_list_text(list);
            assert_rows(clean, strchr(clean, '\n') + 1);
            free(clean);
        } else {
            assert_int_equal(error.status, STATUS_USAGE);
        }
        piece_list_release(list);
        free(text);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(forms_of_one_list_read_alike),
        cmocka_unit_test(faults_name_the_line_and_the_cause),
        cmocka_unit_test(sorts_by_long_side_then_short_then_file_order),
        cmocka_unit_test(survives_damage),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
