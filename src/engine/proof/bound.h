/* From a finite run to a packing of all the pieces: the widest box takes the tail, and a strip
 * takes the pieces between. docs/bounds.md has the proofs. */
#pragma once

#include "proof/strip.h"

#define BOUND_TEXT 32

struct bound {
    uint64_t last;      /* of the run */
    uint64_t tail_from; /* the widest box holds every piece from this one on */
    struct strip strip; /* holds the pieces between */
    /* The area of the container and the strip, less that of all the pieces, rounded up. */
    double epsilon;
    char epsilon_text[BOUND_TEXT]; /* 17 digits: what a certificate claims */
    /* The same for the container grown by the strip's width both ways, as the paper's square is. */
    double gnomon_epsilon;
    double strip_width; /* rounded up */
};

/* A box narrower than 1/(last + BOUND_NARROWEST) gives no bound, so a checker may forget it. */
#define BOUND_NARROWEST 1000

/* What a certificate tells a checker to keep, in a run up to this piece: boxes wider than 1 over
 * this. It has room to spare, so that rounding never decides whether a box that we name is kept. */
static inline uint64_t bound_keep(uint64_t highest)
{
    return highest + BOUND_NARROWEST + 24;
}

/* False, with the reason, for a problem that no run can give a bound for. */
bool bound_applies(const struct problem *problem, struct error *error);

/* The bound once exactly the pieces up to `last` are placed and a box of at least `width` by
 * `length` is free. Pure, and quick enough to call for every frame. */
bool bound_compute(struct bound *bound, const struct problem *problem, uint64_t last, fixed width,
                   fixed length, struct error *error);

/* A strip along one side of the container that holds the whole tail, by Lemma B. All its figures
 * are rounded up. */
struct tail_strip {
    enum axis along;
    double width;
    double epsilon; /* as in a struct bound */
    char epsilon_text[BOUND_TEXT];
    /* A square container grown by this much both ways holds the tail too, with that excess area. */
    double gnomon_width, gnomon_epsilon;
};

/* The strip of least area for the pieces from `from` on. False if both sides are too short. */
bool bound_tail_strip(struct tail_strip *strip, const struct problem *problem, uint64_t from);

/* The last piece, if the first `placed` turns place exactly the pieces up to it. False while a
 * swap leaves a gap, or nothing is placed. */
bool bound_last(const struct problem *problem, uint64_t placed, uint64_t *last);

/* Writes a positive value with `digits` significant digits (at most 17), rounded up. */
char *bound_format(char text[static BOUND_TEXT], double value, int digits);
