/* Options whose values are numbers, for use with OPTION_FIELD. */
#pragma once

#include "base/option.h"
#include "number/index.h"

extern const struct option_type option_piece;  /* a uint64_t that names a piece */
extern const struct option_type option_number; /* a double, from the option's `least` to `most` */

/* A number from `least` to `most`, written as 0.5, 1e24 or 10^24. */
bool number_parse(const char *text, double least, double most, double *number, struct error *error);

/* Cuts the zeros off the end of a decimal that has a point, and then a bare point. Returns `text`.
 */
char *decimal_trim(char *text);

/* Gives a number with the fewest digits that read back the same, or nothing if it is 0. */
void option_put_number(struct option_output output, double number);
