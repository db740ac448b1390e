/* Slack-Pack's exponent: a row that starts with piece n has a gap of n to the power -gamma. */
#pragma once

#include "base/error.h"

#include <stdint.h>

#define GAMMA_MOST 10
#define GAMMA_TEXT 48

/* A fraction in its lowest terms. */
struct gamma {
    uint32_t numerator, denominator;
};

#define GAMMA_DEFAULT ((struct gamma){10, 7})

/* Reads a fraction or a decimal, exactly. */
bool gamma_parse(const char *text, struct gamma *gamma, struct error *error);

/* Writes a decimal if that is exact, such as 1.25, and else a fraction. Returns `text`. */
char *gamma_format(char text[static GAMMA_TEXT], struct gamma gamma);

static inline double gamma_value(struct gamma gamma)
{
    return (double)gamma.numerator / gamma.denominator;
}

static inline bool gamma_equal(struct gamma a, struct gamma b)
{
    return a.numerator == b.numerator && a.denominator == b.denominator;
}
