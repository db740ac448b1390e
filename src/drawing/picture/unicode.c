#include "picture/unicode.h"

#include <stdbool.h>

enum { CHARACTER_LIMIT = 0x110000, REPLACEMENT = 0xfffd };

/* By the number of bytes after the first: that byte's marker, and the least such character. */
static const uint32_t markers[UTF8_MAX_BYTES] = {0, 0xc0, 0xe0, 0xf0};
static const uint32_t least[UTF8_MAX_BYTES] = {0, 0x80, 0x800, 0x10000};

static size_t last_at_most(const uint32_t steps[UTF8_MAX_BYTES], uint32_t value)
{
    size_t i = UTF8_MAX_BYTES - 1;
    while (steps[i] > value)
        i--;
    return i;
}

static uint32_t printable(uint32_t character)
{
    bool control = character < ' ' || character == 0x7f;
    bool line_break = character == 0x85 || character == 0x2028 || character == 0x2029;
    if (control || line_break)
        return ' ';
    /* XML or cairo would refuse Unicode's noncharacters. */
    if ((character & 0xfffe) == 0xfffe || (character >= 0xfdd0 && character < 0xfdf0))
        return REPLACEMENT;
    return character;
}

uint32_t unicode_take(const char **text)
{
    const unsigned char *bytes = (const unsigned char *)*text;
    *text += 1;
    if (bytes[0] < 0x80)
        return printable(bytes[0]);
    if (bytes[0] < 0xc0 || bytes[0] >= 0xf8)
        return REPLACEMENT;
    size_t more = last_at_most(markers, bytes[0]);
    uint32_t character = bytes[0] - markers[more];
    for (size_t i = 1; i <= more; i++) {
        if ((bytes[i] & 0xc0) != 0x80)
            return REPLACEMENT;
        character = character << 6 | (bytes[i] & 0x3fU);
    }
    bool surrogate = character >= 0xd800 && character < 0xe000;
    if (character < least[more] || character >= CHARACTER_LIMIT || surrogate)
        return REPLACEMENT;
    *text += more;
    return printable(character);
}

size_t unicode_put(uint32_t character, char bytes[UTF8_MAX_BYTES])
{
    size_t more = last_at_most(least, character);
    for (size_t i = more; i > 0; i--) {
        bytes[i] = (char)(0x80 | (character & 0x3f));
        character >>= 6;
    }
    bytes[0] = (char)(markers[more] | character);
    return more + 1;
}
