/* The claim that turns a finite run into a bound. docs/bounds.md has the proofs. */
#pragma once

#include "verify/certificate_reader.h"
#include "verify/free_space.h"

/* Reads the tail's record. Given that exactly the pieces up to verdict->last are placed, proves
 * that a strip holds those before verdict->tail_from, that a free box holds all the others, and
 * that epsilon follows. Fills in the rest of the verdict. */
bool tail_claim_check(struct reader *reader, struct free_space *space,
                      const struct quantity container[2], struct verdict *verdict,
                      struct error *error);
