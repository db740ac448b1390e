/* Indices and other whole numbers, as people write them. */
#pragma once

#include "base/error.h"

#include <stdint.h>

/* The largest index of any piece. */
#define INDEX_MOST UINT64_C(100000000000000)

/* Reads 1000, 1e9, 2.5e6, 10^9, 10⁹, 1_000_000 or 1,000,000, exactly, from 0 to INDEX_MOST. */
bool index_parse(const char *text, uint64_t *index, struct error *error);

/* The same for the name of a piece, which is at least 1. */
bool index_parse_piece(const char *text, uint64_t *n, struct error *error);

static inline uint64_t count_min(uint64_t a, uint64_t b)
{
    return a < b ? a : b;
}

static inline uint64_t count_max(uint64_t a, uint64_t b)
{
    return a > b ? a : b;
}

/* Orders uint64_t values from small to large, for qsort and bsearch. */
int index_compare(const void *first, const void *second);

#define INDEX_TEXT 32

/* Writes 1,234,567 and returns `text`. */
char *index_format(char text[static INDEX_TEXT], uint64_t index);
