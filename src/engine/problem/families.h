/* The families of pieces that --problem can name: those of the paper's three problems. */
#pragma once

#include "problem/pieces.h"

extern const struct pieces family_squares, family_odd, family_rectangles;

/* The names, in the order of `families`, which ends with NULL. */
#define FAMILY_NAMES "squares|odd|rectangles"
extern const struct pieces *const families[];
