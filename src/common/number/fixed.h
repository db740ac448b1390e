/* Lengths in 128-bit fixed point. A packing chooses its number of fractional `bits` so that the
 * container's longer side is below 2^126 units; a unit in the last place is an "ulp". */
#pragma once

#include <stdbool.h>
#include <stdint.h>

typedef __int128 fixed;
typedef unsigned __int128 ufixed;

enum axis { AXIS_X, AXIS_Y };

/* Within 3 parts in 2^53. Unlike the compiler's conversion, it has no branch on the low bits. */
static inline double fixed_to_double(fixed value)
{
    ufixed size = value < 0 ? -(ufixed)value : (ufixed)value;
    double low = (double)(uint32_t)(size >> 32) * 0x1p32 + (double)(uint32_t)size;
    double result = (double)(int64_t)(size >> 64) * 0x1p64 + low;
    return value < 0 ? -result : result;
}

static inline fixed fixed_min(fixed a, fixed b)
{
    return a < b ? a : b;
}

static inline fixed fixed_max(fixed a, fixed b)
{
    return a > b ? a : b;
}

#define FIXED_TEXT 128

/* Writes value / 2^bits in decimal, rounded to `places` (at most 60), and returns `text`. */
char *fixed_format(char text[static FIXED_TEXT], fixed value, int bits, int places);
