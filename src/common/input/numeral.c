#include "input/numeral.h"

#include "base/decimal.h"
#include "base/memory.h"

#include <ctype.h>
#include <string.h>

#define DIGITS "0123456789"
#define ROOM ((size_t)4 * DECIMAL_MOST_DIGITS)

static const char *const plain_forms[][2] = {
    {"−", "-"},      {"⁄", "/"},    {"’", "'"},    {"\u00a0", " "}, {"\u202f", "'"},
    {"\u2009", "'"}, {"½", " 1/2"}, {"⅓", " 1/3"}, {"⅔", " 2/3"},   {"¼", " 1/4"},
    {"¾", " 3/4"},   {"⅛", " 1/8"}, {"⅜", " 3/8"}, {"⅝", " 5/8"},   {"⅞", " 7/8"},
};

/* U+FF01 to U+FF3F, the East Asian forms of ASCII's digits and signs. */
static bool is_full_width(const char *text)
{
    return text[0] == '\xef' && text[1] == '\xbc' && text[2];
}

/* The ASCII for the sign that starts the text, or NULL. Moves `text` past such a sign. */
static const char *take_plain_form(const char **text)
{
    if ((unsigned char)**text < 0x80)
        return NULL;
    for (size_t i = 0; i < COUNT_OF(plain_forms); i++) {
        size_t size = strlen(plain_forms[i][0]);
        if (strncmp(*text, plain_forms[i][0], size) == 0) {
            *text += size;
            return plain_forms[i][1];
        }
    }
    return NULL;
}

/* Copies the text in ASCII where it can, without spaces round a slash. False if it is too long. */
static bool copy_plainly(char plain[static ROOM], const char *text)
{
    size_t size = 0;
    while (*text) {
        if (size + 8 > ROOM)
            return false;
        const char *form = take_plain_form(&text);
        if (form) {
            size = (size_t)(stpcpy(plain + size, form) - plain);
        } else if (is_full_width(text)) {
            plain[size++] = (char)(' ' + (text[2] & 0x3f));
            text += 3;
        } else if (*text == ' ' && (text[1] == '/' || (size && plain[size - 1] == '/'))) {
            text++;
        } else {
            plain[size++] = *text++;
        }
    }
    plain[size] = '\0';
    return true;
}

/* Whether the first `size` bytes are 1 to 3 digits and then threes, each after the same mark. */
static bool is_grouped(const char *text, size_t size)
{
    size_t lead = strspn(text, DIGITS);
    if (lead < 1 || lead > 3 || *text == '0' || size <= lead || (size - lead) % 4)
        return false;
    for (size_t at = lead; at < size; at += 4)
        if (text[at] != text[lead] || strspn(text + at + 1, DIGITS) != 3)
            return false;
    return true;
}

enum mark_role { MARK_DECIMAL, MARK_THOUSANDS, MARK_UNSETTLED };

/* For 1,250 or 1.250. A point marks thousands only in a file that has the likes of 1.250,5. */
static enum mark_role settle_mark(char mark, const struct numeral_style *style)
{
    if (mark == ',') {
        if (style->comma_seen == style->point_seen)
            return MARK_UNSETTLED;
        return style->comma_seen ? MARK_DECIMAL : MARK_THOUSANDS;
    }
    if (style->comma_seen)
        return style->point_groups && !style->point_seen ? MARK_THOUSANDS : MARK_UNSETTLED;
    return style->point_seen || !style->comma_likely ? MARK_DECIMAL : MARK_UNSETTLED;
}

/* Drops the marks among the first `size` bytes, but makes a point of one at `decimal_mark`. */
static void keep_digits(char *text, size_t size, const char *decimal_mark)
{
    char *out = text;
    for (const char *in = text; *in; in++)
        if (in == decimal_mark)
            *out++ = '.';
        else if (in >= text + size || isdigit((unsigned char)*in))
            *out++ = *in;
    *out = '\0';
}

/* Rewrites the numeral without thousands marks and with a decimal point. */
static enum numeral_result remove_marks(char *text, struct numeral_style *style)
{
    size_t size = strspn(text, style->spaces_group ? DIGITS ".,'_ " : DIGITS ".,'_");
    size_t first = strspn(text, DIGITS); /* where the first mark stands */
    if (first == size)
        return NUMERAL_READ;
    size_t last = size - 1;
    while (isdigit((unsigned char)text[last]))
        last--;
    char mark = text[last];
    bool may_be_decimal = mark == '.' || mark == ',';
    bool several = last > first;

    enum mark_role role = MARK_DECIMAL;
    if (!text[size] && is_grouped(text, size))
        role = may_be_decimal && !several ? settle_mark(mark, style) : MARK_THOUSANDS;
    else if (!may_be_decimal || (several && (!is_grouped(text, last) || text[first] == mark)))
        return NUMERAL_ABSENT;
    else if (mark == '.')
        style->point_seen = true;
    else
        style->comma_seen = true;
    if (role == MARK_UNSETTLED)
        return NUMERAL_AMBIGUOUS;
    if (several && text[first] == '.')
        style->point_groups = true;
    keep_digits(text, size, role == MARK_DECIMAL ? text + last : NULL);
    return NUMERAL_READ;
}

static enum numeral_result parse_decimal(char *text, struct numeral_style *style, mpq_t value)
{
    enum numeral_result result = remove_marks(text, style);
    if (result != NUMERAL_READ)
        return result;
    const char *end = text;
    enum decimal_result scanned = decimal_scan(&end, value);
    if (scanned == DECIMAL_TOO_LONG)
        return NUMERAL_TOO_LONG;
    return scanned == DECIMAL_READ && !*end ? NUMERAL_READ : NUMERAL_ABSENT;
}

/* 2/3, or a whole number and a proper fraction: 1 1/2 or 1-1/2. */
static enum numeral_result parse_fraction(char *text, char *slash, struct numeral_style *style,
                                          mpq_t value)
{
    *slash = '\0';
    size_t lead = strspn(text, DIGITS);
    bool mixed = lead && (text[lead] == ' ' || text[lead] == '-');
    char *top = mixed ? text + lead + 1 + strspn(text + lead + 1, " ") : text;
    mpq_t part;
    mpq_init(part);
    enum numeral_result result = parse_decimal(top, style, value);
    if (result == NUMERAL_READ)
        result = parse_decimal(slash + 1, style, part);
    if (result == NUMERAL_READ && (!mpq_sgn(part) || (mixed && mpq_cmp(value, part) >= 0)))
        result = NUMERAL_ABSENT;
    if (result == NUMERAL_READ)
        mpq_div(value, value, part);
    if (result == NUMERAL_READ && mixed) {
        text[lead] = '\0';
        result = parse_decimal(text, style, part);
        mpq_add(value, value, part);
    }
    mpq_clear(part);
    return result;
}

enum numeral_result numeral_parse(const char *text, struct numeral_style *style, mpq_t value)
{
    char plain[ROOM];
    if (!copy_plainly(plain, text))
        return isdigit((unsigned char)*text) ? NUMERAL_TOO_LONG : NUMERAL_ABSENT;
    char *start = plain + strspn(plain, " ");
    bool negative = *start == '-';
    if (negative || *start == '+')
        start++;
    char *slash = strchr(start, '/');
    struct numeral_style shown = *style;
    enum numeral_result result =
        slash ? parse_fraction(start, slash, &shown, value) : parse_decimal(start, &shown, value);
    if (result == NUMERAL_READ)
        *style = shown;
    if (negative)
        mpq_neg(value, value);
    return result;
}

bool numeral_is(const char *text)
{
    struct numeral_style style = {.spaces_group = true};
    mpq_t value;
    mpq_init(value);
    bool is = numeral_parse(text, &style, value) != NUMERAL_ABSENT;
    mpq_clear(value);
    return is;
}
