/* Refusing, before it starts, a run that would not fit in memory. */
#pragma once

#include "pack/packing.h"

/* The peak memory for so many turns; it grows with them. */
typedef double budget_estimate(const struct packing *packing, uint64_t turns);

/* The most turns of a family that fit. */
uint64_t budget_most_turns(const struct packing *packing, budget_estimate *estimate);

/* False, with the estimate and the largest n that fits, if `turns` of a family do not. */
bool budget_check(const struct packing *packing, uint64_t turns, budget_estimate *estimate,
                  struct error *error);

/* Writes a rounded amount with its unit, "1.4 GB", and returns `text`. */
char *budget_format_bytes(char text[static 32], double bytes);
