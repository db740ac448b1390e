#include "base/option.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

#define WORD_MOST 40

const struct option_spec *option_find(const struct option_spec *table, const char *name)
{
    for (; table->name; table++)
        if (strcmp(table->name, name) == 0)
            return table;
    return NULL;
}

const char *option_choice_name(const char *choices, int position, char name[static 32])
{
    for (; position > 0 && *choices; position--) {
        choices += strcspn(choices, "|");
        choices += *choices == '|';
    }
    snprintf(name, 32, "%.*s", (int)strcspn(choices, "|"), choices);
    return name;
}

int option_choose(const char *choices, const char *value, struct error *error)
{
    char name[32], next[32], listed[256] = "";
    for (int i = 0; *option_choice_name(choices, i, name); i++) {
        if (strcasecmp(name, value) == 0)
            return i;
        const char *joint = i == 0 ? "" : *option_choice_name(choices, i + 1, next) ? ", " : " or ";
        size_t used = strlen(listed);
        snprintf(listed + used, sizeof listed - used, "%s%s", joint, name);
    }
    error_set(error, STATUS_USAGE, "'%.60s' is not %s", value, listed);
    return -1;
}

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
            cost[i][j] = least(least(cost[i - 1][j], cost[i][j - 1]) + 1,
                               cost[i - 1][j - 1] + !alike(a[i - 1], b[j - 1]));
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
