/* The claim of version 2, from every free box. docs/bounds.md has the proofs. */
#pragma once

#include "verify/certificate_reader.h"
#include "verify/free_space.h"

/* Reads the claim's record. Given that exactly the pieces up to verdict->last are placed, proves
 * that the free boxes hold those before verdict->tail_from, that a strip holds all the others, and
 * that epsilon follows. Fills in the rest of the verdict. */
bool fit_claim_check(struct reader *reader, struct free_space *space,
                     const struct quantity container[2], struct verdict *verdict,
                     struct error *error);
