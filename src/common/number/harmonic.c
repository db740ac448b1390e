/* A short run of unit fractions, expanded about its middle term. With c terms, step d and M the sum
 * of the first and last denominators, put x = cd/M, X = x^2 and y = (d/M)^2. Then
 *
 *     sum = (2x/d) (1 + m1 + m2 + m3 + ...),    m1 = (X - y)/3,
 *     m2 = m1 (3X - 7y)/5,    m3 = m1 (3X^2 - 18Xy + 31y^2)/7,    0 <= mk <= X^k/(2k + 1).
 *
 * It costs the same for any c, and needs no logarithm.
 *
 * A long run is cut into stretches with x <= 2^-14. The product x (1 + m1 + ...) is formed with 128
 * places, and in units of 2^-128 its errors are:
 *
 *     x, rounded down                                            under 1
 *     the last multiplication, rounded down                      under 1
 *     rounding within the mk, times x                            under 0.01, either way
 *     the terms from m4 on, or from m3 on when x < 2^-18         under 0.6
 *
 * One unit is subtracted, so the result is low by between 0 and 3.7 units. It is then shifted right
 * by at least two places, which loses at most 3/4 ulp. That makes under 2 ulps in all. */
#include "number/harmonic.h"

#include "number/divide.h"

/* The product of two fractions with 128 places, rounded down. */
static inline ufixed times(ufixed a, ufixed b)
{
    uint64_t a0 = (uint64_t)a, a1 = (uint64_t)(a >> 64);
    uint64_t b0 = (uint64_t)b, b1 = (uint64_t)(b >> 64);
    ufixed middle = (ufixed)a1 * b0 + ((ufixed)a0 * b0 >> 64);
    ufixed carry = (ufixed)a0 * b1 + (uint64_t)middle;
    return (ufixed)a1 * b1 + (middle >> 64) + (carry >> 64);
}

/* a/b, for a < b, with 128 places, rounded down. */
static ufixed ratio(uint64_t a, uint64_t b)
{
    uint64_t high = divide_step(&a, 0, b);
    return (ufixed)high << 64 | divide_step(&a, 0, b);
}

/* For count >= 2 and x <= 2^-14. The result is less than 2 ulps below the sum. */
static fixed short_sum(int bits, uint64_t first, uint64_t count, uint64_t step)
{
    uint64_t ends = 2 * first + (count - 1) * step;
    ufixed x = ratio(count * step, ends), root_y = ratio(step, ends);
    ufixed xx = times(x, x), y = times(root_y, root_y);
    ufixed m1 = (xx - y) / 3;
    ufixed factor = (3 * xx - 7 * y) / 5;
    /* For x < 2^-18, x m3 < 2^-126/7, which is as little as the series' end leaves out anyway. */
    if (x >= (ufixed)1 << (128 - 18)) {
        fixed quadratic = (fixed)(times(xx, 3 * xx) + times(y, 31 * y) - times(xx, 18 * y));
        factor += (ufixed)fixed_max(quadratic, 0) / 7;
    }
    ufixed higher = times(m1, factor);
    /* One unit is taken off, since the roundings within the mk can go either way. */
    ufixed series = x + times(x, m1 + higher) - 1;
    /* The shift turns 128 places into `bits`, and multiplies by 2/d, for d is 1 or 2. */
    return (fixed)(series >> (126 - bits + (int)step));
}

struct enclosure harmonic_sum(int bits, uint64_t first, uint64_t count, uint64_t step)
{
    struct enclosure sum = {0};
    while (count) {
        /* This is first/(2^13 d), which keeps x within 2^-14. */
        uint64_t terms = first >> (12 + step);
        if (terms > count)
            terms = count;
        if (terms < 2) {
            terms = 1;
            sum.low += divide_down((ufixed)1 << bits, first);
            sum.error += 1;
        } else {
            sum.low += short_sum(bits, first, terms, step);
            sum.error += 2;
        }
        first += terms * step;
        count -= terms;
    }
    return sum;
}
