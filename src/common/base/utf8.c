#include "base/utf8.h"

#include <stdio.h>
#include <string.h>

#define REPLACEMENT 0xfffd

/* What marks a first byte, by the number of bytes that follow it. */
static const uint32_t markers[UTF8_MAX_BYTES] = {0, 0xc0, 0xe0, 0xf0};

/* The bytes in a character that starts with this one, or 0 if none does. */
static size_t length_from_lead(unsigned char lead)
{
    if (lead < 0x80)
        return 1;
    if (lead < 0xc2 || lead > 0xf4)
        return 0;
    if (lead < 0xe0)
        return 2;
    return lead < 0xf0 ? 3 : 4;
}

/* The second byte rules out overlong forms, surrogates, and codes beyond U+10FFFF. */
static bool may_follow(unsigned char lead, unsigned char second)
{
    switch (lead) {
    case 0xe0:
        return second >= 0xa0;
    case 0xed:
        return second < 0xa0;
    case 0xf0:
        return second >= 0x90;
    case 0xf4:
        return second < 0x90;
    default:
        return true;
    }
}

/* How many bytes of the character at `text` are there: at least one, and at most `length`. */
static size_t bytes_present(const char *text, size_t length)
{
    const unsigned char *bytes = (const unsigned char *)text;
    if (!may_follow(bytes[0], bytes[1]))
        return 1;
    size_t present = 1;
    while (present < length && utf8_continues(text[present]))
        present++;
    return present;
}

size_t utf8_previous(const char *text, size_t at)
{
    if (at > 0)
        at--;
    while (at > 0 && utf8_continues(text[at]))
        at--;
    return at;
}

size_t utf8_next(const char *text, size_t at)
{
    if (text[at])
        at++;
    while (utf8_continues(text[at]))
        at++;
    return at;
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
    size_t length = length_from_lead(bytes[0]);
    if (length == 0 || bytes_present(*text, length) < length) {
        *text += 1;
        return REPLACEMENT;
    }
    uint32_t character = bytes[0] - markers[length - 1];
    for (size_t i = 1; i < length; i++)
        character = character << 6 | (bytes[i] & 0x3fU);
    *text += length;
    return printable(character);
}

size_t unicode_put(uint32_t character, char bytes[UTF8_MAX_BYTES])
{
    static const uint32_t least[UTF8_MAX_BYTES] = {0, 0x80, 0x800, 0x10000};
    size_t more = UTF8_MAX_BYTES - 1;
    while (least[more] > character)
        more--;
    for (size_t i = more; i > 0; i--) {
        bytes[i] = (char)(0x80 | (character & 0x3f));
        character >>= 6;
    }
    bytes[0] = (char)(markers[more] | character);
    return more + 1;
}

void utf8_vformat(char *buffer, size_t size, const char *format, va_list arguments)
{
    vsnprintf(buffer, size, format, arguments);
    size_t end = strlen(buffer);
    if (end == 0)
        return;
    size_t last = utf8_previous(buffer, end);
    if (end - last < length_from_lead((unsigned char)buffer[last]))
        buffer[last] = '\0';
}

void utf8_format(char *buffer, size_t size, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    utf8_vformat(buffer, size, format, arguments);
    va_end(arguments);
}

/* What to show for a character, or NULL if it can stand as it is. */
static const char *stand_in(unsigned char lead, size_t present)
{
    size_t length = length_from_lead(lead);
    if (length == 0)
        return "?";
    if (present < length)
        return "…";
    if (lead < ' ' || lead == 0x7f)
        return " ";
    return NULL;
}

void utf8_copy_line(char *buffer, size_t size, const char *text)
{
    size_t used = 0;
    while (*text) {
        unsigned char lead = (unsigned char)*text;
        size_t present = bytes_present(text, length_from_lead(lead));
        const char *other = stand_in(lead, present);
        size_t count = other ? strlen(other) : present;
        if (used + count >= size)
            break;
        memcpy(buffer + used, other ? other : text, count);
        used += count;
        text += present;
    }
    buffer[used] = '\0';
}
