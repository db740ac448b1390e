#include "input/words.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

int words_rank(const char *set, const char *word, size_t size)
{
    /* This runs for every cell of a long list, so most words are dismissed by their first byte. */
    char first = (char)tolower((unsigned char)*word);
    for (int rank = 0;; rank++) {
        const char *end = set;
        while (*end && *end != '|')
            end++;
        if (*set == first && (size_t)(end - set) == size && strncasecmp(set, word, size) == 0)
            return rank;
        if (!*end)
            return -1;
        set = end + 1;
    }
}

bool words_have(const char *set, const char *word)
{
    return words_rank(set, word, strlen(word)) >= 0;
}

bool words_is_letter(char byte)
{
    return isalpha((unsigned char)byte) || (unsigned char)byte >= 0x80;
}
