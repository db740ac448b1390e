/* A problem: which pieces to pack, in what order, into what, and by which variant of the rules.
 *
 * It is a value. It never changes once made, so a copy is one more reference, and any thread may
 * read it. To change a problem, copy its `stated` spec, change that, and make another. */
#pragma once

#include "problem/spec.h"
#include "problem/turn_order.h"

#include <stdatomic.h>

struct problem {
    struct problem_spec stated;

    /* The same with every default filled in. */
    struct pieces pieces;
    uint64_t first;
    uint64_t last;  /* a swap across the last piece that was asked for raises it */
    uint64_t turns; /* that it takes to place every piece up to `last` */
    struct turn_order order;
    struct swap *swaps; /* in the order that they are applied */
    size_t swap_count;
    const struct move *moves; /* in order of n; a family's may lie beyond `last` */
    size_t move_count;
    enum algorithm algorithm;
    struct gamma gamma; /* zero unless the algorithm is Slack-Pack */
    enum ties ties;
    enum orient orient;
    bool skip; /* a piece that no box holds is left out */
    char *container_text[2];
    struct real container[2];
    int bits; /* the fractional bits of every `fixed` length; at most 125 for a family */

    atomic_size_t users;
};

/* NULL if the spec does not hold together. */
const struct problem *problem_make(const struct problem_spec *spec, struct error *error);

const struct problem *problem_share(const struct problem *problem);
void problem_release(const struct problem *shared); /* accepts NULL */

/* Whether both place the same pieces in the same places. Where a family's run ends is no part of
 * that. */
bool problem_equal(const struct problem *a, const struct problem *b);
bool problem_same_container(const struct problem *a, const struct problem *b);

/* Whether two problems list the same swaps, and the same moves by hand. */
bool problem_same_swaps(const struct problem *a, const struct problem *b);
bool problem_same_moves(const struct problem *a, const struct problem *b);

/* Whether it has the pieces and the container with which its family is posed. */
bool problem_is_as_posed(const struct problem *problem);

/* The move by hand of piece n, or NULL. */
const struct move *problem_move(const struct problem *problem, uint64_t n);

/* A family's packing has no end, so it may have moves that its first `turns` turns do not reach.
 * This fails if there is one, for those who stop there. */
bool problem_reaches_moves(const struct problem *problem, uint64_t turns, struct error *error);

/* The number that stands for a step: a family's n, swaps aside, or a list's count of pieces. */
uint64_t problem_index(const struct problem *problem, uint64_t placed);

/* For a family: the area of the pieces of the first `turns` turns, and of all the others. */
long double problem_area_placed(const struct problem *problem, uint64_t turns);
long double problem_area_to_come(const struct problem *problem, uint64_t turns);

/* Sets the container's area, less that of all of a family's pieces. */
void problem_spare_area(const struct problem *problem, struct real *spare);
