/* The paper's own figures and arithmetic, to show beside ours. No bound of ours rests on them. */
#pragma once

#include "problem/pieces.h"

#include <mpfr.h>

#define PAPER_LAST UINT64_C(1000000000)

struct paper_result {
    const struct pieces *family;
    uint64_t box_side;        /* in units of 10^-9: both sides of its widest box exceed this */
    uint64_t epsilon_inverse; /* the excess area of its rectangle is 1 over this */
    /* The best later bound that we know of, with its shape and its source, or NULL. */
    const char *later;
};

/* NULL unless the pieces are one of the paper's three families. */
const struct paper_result *paper_result(const struct pieces *pieces);

/* The least index that Lemma 1 or 2, as printed, allows for the paper's box. */
uint64_t paper_tail_from(const struct pieces *pieces);

/* Remark 1 with its coefficients corrected: 1/(n+1) + ... + 1/(n+m), to within 1/(132 n^10). */
void paper_sum(mpfr_t sum, uint64_t n, uint64_t m);

/* Figure 6, in a strip of length 1/2. Row one is `first` to b. Row two lies on it and is b + 1 to
 * d. Row three is d + 1 to e; it ends at the strip's thin end, and starts above a and c. */
struct paper_strip {
    uint64_t first, a, b, c, d, e;
    double width;
};

/* Works Figure 6 out from the paper's box for `squares`. */
struct paper_strip paper_strip(void);
