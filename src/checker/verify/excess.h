/* The last step of either bound: from a strip beside the container to the excess area. */
#pragma once

#include "verify/certificate_reader.h"
#include "verify/quantity.h"
#include "verify/stated.h"

/* Given that the container and a strip of this width along `axis` hold all the pieces, reads
 * epsilon and proves it. Fills in the verdict's strip and epsilon. */
bool excess_check(struct reader *reader, struct stated_family family,
                  const struct quantity container[2], int axis, const struct quantity *width,
                  struct verdict *verdict, struct error *error);

/* To 17 digits, rounded up. */
void excess_write_upper_bound(char text[static VERDICT_NUMBER], const struct quantity *quantity);
