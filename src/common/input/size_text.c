#include "input/size_text.h"

#include "base/memory.h"
#include "input/numeral.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

/* The first bytes of the digits, and of signs such as ½ and ⅓. */
#define NUMERAL_STARTS "0123456789\xc2\xe2"

const char *size_text_unit(const char *text)
{
    static const char *const units[][2] = {
        {"mm", "mm"},   {"cm", "cm"},     {"m", "m"},   {"in", "in"}, {"\"", "in"}, {"″", "in"},
        {"inch", "in"}, {"inches", "in"}, {"ft", "ft"}, {"px", "px"}, {"pt", "pt"},
    };
    for (size_t i = 0; i < COUNT_OF(units); i++)
        if (strcasecmp(text, units[i][0]) == 0)
            return units[i][1];
    return NULL;
}

static size_t without_spaces(const char *text, size_t size)
{
    while (size && text[size - 1] == ' ')
        size--;
    return size;
}

char *size_text_numeral(const char *text, size_t size, const char **unit)
{
    size = without_spaces(text, size);
    char *copy = memcpy(memory_new(size + 1, 1), text, size);
    *unit = NULL;
    if (size && isdigit((unsigned char)copy[size - 1]))
        return copy;
    for (size_t at = 1; at < size && !*unit; at++) {
        if (isdigit((unsigned char)copy[at]) || isalpha((unsigned char)copy[at - 1]))
            continue;
        *unit = size_text_unit(copy + at);
        if (*unit)
            copy[without_spaces(copy, at)] = '\0';
    }
    return copy;
}

bool size_text_is_length(const char *text, size_t size)
{
    const char *unit;
    char *numeral = size_text_numeral(text, size, &unit);
    bool is = numeral_is(numeral);
    free(numeral);
    return is;
}

/* The bytes of the times sign that starts the text, or 0. */
static size_t times_size(const char *text)
{
    if (*text == 'x' || *text == 'X' || *text == '*')
        return 1;
    if (strncmp(text, "×", 2) == 0 || strncmp(text, "by", 2) == 0)
        return 2;
    return 0;
}

const char *size_text_times(const char *text, const char **second)
{
    for (const char *at = text + strcspn(text, NUMERAL_STARTS); *at; at++) {
        const char *after = at + times_size(at);
        if (after == at)
            continue;
        const char *next = after + strspn(after, " ");
        bool ends_word = isalpha((unsigned char)at[-1]) && next > after; /* as in "2 box 3" */
        if (*next && strchr(NUMERAL_STARTS ".-", *next) && !ends_word) {
            if (second)
                *second = next;
            return at;
        }
    }
    return NULL;
}

bool size_text_is_size(const char *text)
{
    return size_text_times(text, NULL) || size_text_is_length(text, strlen(text));
}

/* Whether a space parts thousands in the length, as in "1 600". */
static bool has_spaced_thousands(const char *length)
{
    size_t lead = strspn(length, "0123456789");
    const char *group = length + lead + 1;
    return length[lead] == ' ' && strspn(group, "0123456789") == 3 && group[3] != '/';
}

const char *size_text_find(const char *text)
{
    const char *second, *times = size_text_times(text, &second);
    if (!times || !size_text_is_length(second, strlen(second)))
        return NULL;
    if (size_text_is_length(text, (size_t)(times - text)))
        return text;
    if (isdigit((unsigned char)*text))
        return NULL;
    for (const char *space = strchr(text, ' '); space && space < times;
         space = strchr(space + 1, ' ')) {
        const char *start = space + 1;
        if (size_text_is_length(start, (size_t)(times - start)) && !has_spaced_thousands(start))
            return start;
    }
    return NULL;
}
