/* The first piece at which two packings differ: in its turn, its box, the way it lies, or its cut.
 */
#pragma once

#include "timeline/timeline.h"

/* Starts zeroed, and is zeroed again when either problem changes. */
struct difference {
    uint64_t agreed; /* placements that are known to be the same */
    uint64_t piece;  /* at which they part, or the lower of two; 0 while there is none */
};

/* Carries the search on, as far as both timelines have been shown. */
void difference_advance(struct difference *difference, const struct timeline *first,
                        const struct timeline *second);

/* Says in a sentence what is known at the step shown. */
void difference_describe(char *text, size_t size, const struct difference *difference,
                         const struct timeline *first, const struct timeline *second);
