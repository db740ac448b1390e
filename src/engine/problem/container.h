/* The container's two sides: from the text "W x H" to exact values and a scale for fixed point. */
#pragma once

#include "number/real.h"

/* Splits "W x H" into two expressions that can be read. They replace `sides`, which are freed. */
bool container_split(const char *text, char *sides[2], struct error *error);

/* Reads one side, which must lie between 10^-60 and 10^most_power. */
bool container_read_side(struct real *side, const char *text, int most_power, struct error *error);

/* The most fractional bits with which the side is below 2^126 ulps. */
int container_bits(const struct real *side);
