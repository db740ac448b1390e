/* The "did you mean" of a mistyped flag or command. */
#pragma once

#include <stddef.h>

/* Finds the known word nearest to a mistyped one. Start from {.typed = word}, offer every known
 * word, then read `best`, which stays NULL if none is close. */
struct suggestion {
    const char *typed;
    const char *best;
    size_t distance;
};
void suggestion_offer(struct suggestion *suggestion, const char *word);
