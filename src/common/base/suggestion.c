#include "base/suggestion.h"

#include <ctype.h>
#include <stdbool.h>
#include <string.h>
#include <strings.h>

#define WORD_MOST 40

static size_t least(size_t a, size_t b)
{
    return a < b ? a : b;
}

static bool alike(char a, char b)
{
    return tolower((unsigned char)a) == tolower((unsigned char)b);
}

/* Insertions, deletions, changes and exchanges of neighbours; both words are at most WORD_MOST. */
static size_t edit_distance(const char *a, size_t a_size, const char *b, size_t b_size)
{
    size_t cost[WORD_MOST + 1][WORD_MOST + 1] = {0};
    for (size_t i = 0; i <= a_size; i++) {
        for (size_t j = 0; j <= b_size; j++) {
            if (i == 0 || j == 0) {
                cost[i][j] = i + j;
                continue;
            }
            size_t by_gap = least(cost[i - 1][j], cost[i][j - 1]) + 1;
            size_t by_change = cost[i - 1][j - 1];
            if (!alike(a[i - 1], b[j - 1]))
                by_change++;
            cost[i][j] = least(by_gap, by_change);
            if (i > 1 && j > 1 && alike(a[i - 1], b[j - 2]) && alike(a[i - 2], b[j - 1]))
                cost[i][j] = least(cost[i][j], cost[i - 2][j - 2] + 1);
        }
    }
    return cost[a_size][b_size];
}

void suggestion_offer(struct suggestion *suggestion, const char *word)
{
    size_t typed = strlen(suggestion->typed), known = strlen(word);
    if (typed == 0 || typed > WORD_MOST || known > WORD_MOST)
        return;
    size_t distance = edit_distance(suggestion->typed, typed, word, known);
    /* Longer words may have more mistakes, but must have something in common. */
    size_t allowed = typed < 3 ? 1 : 1 + (typed + known) / 9;
    if (distance >= typed && distance >= known)
        return;
    /* The start of a word counts as a near miss, however much is missing. */
    if (typed >= 3 && strncasecmp(suggestion->typed, word, typed) == 0)
        distance = least(distance, 1);
    if (distance <= allowed && (!suggestion->best || distance < suggestion->distance)) {
        suggestion->best = word;
        suggestion->distance = distance;
    }
}
