/* The second of two packings: its problem, from the flags of --versus, and the titles of both. */
#pragma once

#include "paint/scene.h"

/* The problem that `base` becomes under more flags, such as "--ties longest". NULL on failure. */
const struct problem *versus_problem(const struct problem *base, const char *flags,
                                     struct error *error);

/* Names a problem's algorithm, and all in which it differs from the other. */
void versus_title(char title[static PAIRING_TEXT], const struct problem *problem,
                  const struct problem *other);
