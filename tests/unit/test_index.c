/* Reading and writing numbers. Each expected value is the same number in another notation. */
#include "unit.h"

#include "base/memory.h"
#include "number/fixed.h"
#include "number/index.h"

static void indices_are_read_exactly(void **state)
{
    (void)state;
    static const struct {
        const char *text;
        uint64_t value;
    } cases[] = {
        {"0", 0},
        {" 1000 ", 1000},
        {"1e9", 1000000000},
        {"2.5E+6", 2500000},
        {"1.000", 1},
        {"10^9", 1000000000},
        {"10⁹", 1000000000},
        {"10¹2", 1000000000000},
        {"2¹⁰", 1024},
        {"2^40", UINT64_C(1) << 40},
        {"1_000_001", 1000001},
        {"1,002,030", 1002030},
        {"0.00000000000000000000007e23", 7},
        {"99999999999999", INDEX_MOST - 1},
        {"1e14", INDEX_MOST},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        uint64_t value = UINT64_MAX;
        struct error error;
        assert_true(index_parse(cases[i].text, &value, &error));
        assert_int_equal(value, cases[i].value);
    }
}

static void other_text_is_refused(void **state)
{
    (void)state;
    static const char *const cases[] = {
        "",
        "-1",
        "1.5",
        "1,5",
        "1,0000",
        "1000,000",
        "1_",
        "1e",
        "1e-3",
        "10^",
        "2.5^2",
        "1 0",
        "0x1",
        "ten",
        "1e15",
        "10^999",
        "2^64",
        "100000000000001",
        "1e99999999999999999999",
        "18446744073709551617",
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        uint64_t value;
        struct error error;
        assert_false(index_parse(cases[i], &value, &error));
        assert_int_equal(error.status, STATUS_USAGE);
    }
}

static void indices_are_grouped(void **state)
{
    (void)state;
    char text[INDEX_TEXT];
    assert_string_equal(index_format(text, 999), "999");
    assert_string_equal(index_format(text, 1000), "1,000");
    assert_string_equal(index_format(text, UINT64_MAX), "18,446,744,073,709,551,615");
}

static void fixed_values_are_rounded(void **state)
{
    (void)state;
    char text[FIXED_TEXT];
    fixed one = (fixed)1 << 125;
    assert_string_equal(fixed_format(text, one / 5, 125, 32), "0.20000000000000000000000000000000");
    assert_string_equal(fixed_format(text, -2 * one / 3, 125, 3), "-0.667");
    assert_string_equal(fixed_format(text, one - 1, 125, 2), "1.00");
    assert_string_equal(fixed_format(text, -1, 125, 2), "0.00");
    assert_string_equal(fixed_format(text, 3, -10, 1), "3072.0");
    assert_string_equal(fixed_format(text, 7, 1, 0), "4");
    assert_string_equal(fixed_format(text, 1, -1000, 0), "inf");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(indices_are_read_exactly),
        cmocka_unit_test(other_text_is_refused),
        cmocka_unit_test(indices_are_grouped),
        cmocka_unit_test(fixed_values_are_rounded),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
