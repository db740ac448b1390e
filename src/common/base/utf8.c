#include "base/utf8.h"

#include <stdbool.h>
#include <stdio.h>
#include <string.h>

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

static bool is_continuation(unsigned char byte)
{
    return byte >= 0x80 && byte < 0xc0;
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
    while (present < length && is_continuation(bytes[present]))
        present++;
    return present;
}

void utf8_vformat(char *buffer, size_t size, const char *format, va_list arguments)
{
    vsnprintf(buffer, size, format, arguments);
    size_t end = strlen(buffer);
    if (end == 0)
        return;
    size_t last = end - 1;
    while (last > 0 && is_continuation((unsigned char)buffer[last]))
        last--;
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
