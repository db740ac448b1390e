/* Sets of words, written in lower case as "a|b|c". */
#pragma once

#include <stdbool.h>
#include <stddef.h>

/* The position in the set of the first `size` bytes of `word`, whatever their case; or -1. */
int words_rank(const char *set, const char *word, size_t size);

bool words_have(const char *set, const char *word);

/* Whether the byte is part of a letter. All bytes beyond ASCII count as such. */
bool words_is_letter(char byte);
