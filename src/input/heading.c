#include "input/heading.h"

#include "input/numeral.h"

#include <ctype.h>
#include <string.h>

#define ROOM 64
#define PREFIXES "part|piece|item|panel|cut"

static bool is_letter(char c)
{
    return isalnum((unsigned char)c) || c & 0x80;
}

/* The position of the word among "a|b|c", or -1. */
static int rank_among(const char *names, const char *word, size_t size)
{
    for (int rank = 0;; rank++) {
        size_t length = strcspn(names, "|");
        if (length == size && strncasecmp(names, word, size) == 0)
            return rank;
        if (!names[length])
            return -1;
        names += length + 1;
    }
}

/* Returns the unit, and sets `size` to that of the text before it. */
static const char *split_unit(const char *heading, size_t *size)
{
    size_t end = *size = strlen(heading);
    while (end && !is_letter(heading[end - 1]))
        end--;
    size_t start = end;
    while (start && is_letter(heading[start - 1]))
        start--;
    char word[ROOM];
    snprintf(word, sizeof word, "%.*s", (int)(end - start), heading + start);
    const char *unit = start ? numeral_unit(word) : NULL;
    if (!unit)
        return "";
    *size = start >= 4 && strncasecmp(heading + start - 4, " in ", 4) == 0 ? start - 4 : start;
    return unit;
}

const char *heading_unit(const char *heading)
{
    size_t size;
    return split_unit(heading, &size);
}

static int rank_heading(const char *heading, const char *names)
{
    char word[ROOM];
    size_t end, size = 0;
    split_unit(heading, &end);
    for (size_t at = 0; at < end && size < ROOM && !strchr("([", heading[at]); at++)
        if (is_letter(heading[at]))
            word[size++] = heading[at];
    int rank = rank_among(names, word, size);
    for (size_t prefix = 1; rank < 0 && prefix < size; prefix++)
        if (rank_among(PREFIXES, word, prefix) >= 0 && size - prefix > 1)
            rank = rank_among(names, word + prefix, size - prefix);
    return rank;
}

struct headings heading_match(const struct cells *header, const struct table_column *columns)
{
    struct headings found = {.rivals = {-1, -1}};
    memset(found.positions, -1, sizeof found.positions);
    for (size_t column = 0; columns[column].names; column++) {
        int *position = &found.positions[column], best = -1;
        for (int cell = 0; cell < header->count; cell++) {
            int rank = rank_heading(cells_at(header, cell), columns[column].names);
            if (rank >= 0 && best >= 0 && columns[column].numeric) {
                found.rivals[0] = *position;
                found.rivals[1] = cell;
            }
            if (rank >= 0 && (best < 0 || rank < best)) {
                best = rank;
                *position = cell;
            }
        }
        found.named += best >= 0;
        found.numeric += best >= 0 && columns[column].numeric;
    }
    return found;
}
