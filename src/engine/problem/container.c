#include "problem/container.h"

#include "base/memory.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#define TIMES_SIGN "×"
#define LEAST_POWER (-60)
#define SIDE_BITS 126

static char *trimmed(const char *start, const char *end)
{
    while (start < end && strchr(" \t", *start))
        start++;
    while (start < end && strchr(" \t", end[-1]))
        end--;
    return memory_format("%.*s", (int)(end - start), start);
}

/* Where the first x, X or times sign starts, and in `after` where it ends. */
static const char *find_times(const char *text, const char **after)
{
    for (; *text; text++) {
        bool sign = strncmp(text, TIMES_SIGN, strlen(TIMES_SIGN)) == 0;
        if (sign || *text == 'x' || *text == 'X') {
            *after = text + (sign ? strlen(TIMES_SIGN) : 1);
            return text;
        }
    }
    return NULL;
}

bool container_split(const char *text, char *sides[2], struct error *error)
{
    const char *second;
    const char *third;
    const char *times = find_times(text, &second);
    if (!times || find_times(second, &third))
        return error_usage(error, "'%.60s' is not two sides such as 1x1 or '47/60 x 5/6'", text);
    char *found[2] = {trimmed(text, times), trimmed(second, second + strlen(second))};
    struct real side;
    real_init(&side);
    bool readable = real_parse(&side, found[0], error) && real_parse(&side, found[1], error);
    real_destroy(&side);
    for (int axis = 0; axis < 2; axis++) {
        if (readable) {
            free(sides[axis]);
            sides[axis] = found[axis];
        } else {
            free(found[axis]);
        }
    }
    return readable;
}

static enum order compare_with_power(const struct real *side, unsigned long base, int exponent)
{
    struct real power;
    real_init(&power);
    mpz_ui_pow_ui(mpq_numref(power.rational), base, (unsigned long)abs(exponent));
    if (exponent < 0)
        mpq_inv(power.rational, power.rational);
    enum order order = real_compare(side, &power);
    real_destroy(&power);
    return order;
}

bool container_read_side(struct real *side, const char *text, int most_power, struct error *error)
{
    if (!real_parse(side, text, error))
        return false;
    if (real_sign(side) != ORDER_GREATER)
        return error_usage(error, "the container's side '%.60s' is not greater than zero", text);
    if (compare_with_power(side, 10, LEAST_POWER) == ORDER_LESS)
        return error_usage(error, "the container's side '%.60s' is below the limit of 10^%d", text,
                           LEAST_POWER);
    if (compare_with_power(side, 10, most_power) == ORDER_GREATER)
        return error_usage(error, "the container's side '%.60s' is over the limit of 10^%d", text,
                           most_power);
    return true;
}

int container_bits(const struct real *side)
{
    int exponent = ilogb(real_to_double(side)) - 1;
    while (compare_with_power(side, 2, exponent) != ORDER_LESS)
        exponent++;
    return SIDE_BITS - exponent;
}
