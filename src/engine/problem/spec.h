/* A problem as the user states it. Whatever is zero or NULL is left to its default. */
#pragma once

#include "problem/gamma.h"
#include "problem/move.h"
#include "problem/pieces.h"

#define SWAPS_MOST 1000
#define ALGORITHM_NAMES "paulhus|slack"

enum algorithm { ALGORITHM_PAULHUS, ALGORITHM_SLACK };
enum ties { TIES_SHORTEST, TIES_LONGEST };
enum orient { ORIENT_ACROSS, ORIENT_ALONG };
enum list_order { LIST_DECREASING, LIST_GIVEN };

struct problem_spec {
    struct pieces pieces;
    uint64_t first, last;
    char *container[2]; /* x and y, as real_parse reads them */
    enum ties ties;
    enum orient orient;
    bool swaps_stated; /* these swaps, even if there are none, replace the family's own */
    struct swap *swaps;
    size_t swap_count;
    struct move *moves; /* in order of n, and at most one for each piece */
    size_t move_count;
    enum algorithm algorithm;
    struct gamma gamma; /* for Slack-Pack */

    /* For a list. */
    enum list_order order;
    bool skip;
    bool roomy; /* if it names no container, it gets a square with room to spare */
};

/* Starts with the squares, as the paper poses them. */
void problem_spec_init(struct problem_spec *spec);
void problem_spec_copy(struct problem_spec *copy, const struct problem_spec *spec);
void problem_spec_destroy(struct problem_spec *spec);

/* Takes over `pieces` in place of the present ones. */
void problem_spec_use(struct problem_spec *spec, struct pieces pieces);

/* Copies both sides; NULL leaves the container to its default. */
void problem_spec_set_container(struct problem_spec *spec, char *const sides[2]);

/* Adds a swap to those stated. */
void problem_spec_add_swap(struct problem_spec *spec, struct swap swap);

/* States the swap that the family would have by default, so that further swaps join it. */
void problem_spec_keep_swaps(struct problem_spec *spec);

/* Adds a move, in place of any earlier move of the same piece. */
void problem_spec_add_move(struct problem_spec *spec, struct move move);

/* Takes back the move of piece n, if it has one. */
void problem_spec_remove_move(struct problem_spec *spec, uint64_t n);

/* The move of piece n, or NULL. */
const struct move *problem_spec_move(const struct problem_spec *spec, uint64_t n);
