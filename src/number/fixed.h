/* Lengths in 128-bit fixed point. A packing chooses its number of fractional `bits` so that the
 * container's longer side is below 2^126 units; a unit in the last place is an "ulp". */
#pragma once

#include <stdbool.h>
#include <stdint.h>

typedef __int128 fixed;
typedef unsigned __int128 ufixed;

enum axis { AXIS_X, AXIS_Y };

/* Twice as fast as the compiler's conversion, and within 2^-52 of the value. */
static inline double fixed_to_double(fixed value)
{
    ufixed size = value < 0 ? -(ufixed)value : (ufixed)value;
    double result = (double)(int64_t)(size >> 64) * 0x1p64 + (double)(uint64_t)size;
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
