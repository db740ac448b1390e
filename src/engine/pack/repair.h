/* Getting a stuck packing past its early crunch by exchanging turns, as Paulhus did by hand. */
#pragma once

#include "problem/problem.h"

#define REPAIR_MOST_SWAPS 3

enum repair_result {
    REPAIR_NOT_NEEDED, /* the packing does not stick within `turns` */
    REPAIR_FOUND,
    REPAIR_NOT_FOUND,
    REPAIR_NO_ROOM,  /* no order can help: too much area, or a piece larger than the container */
    REPAIR_REFUSED,  /* the packing is not stuck, but has a move by hand that is impossible */
    REPAIR_NO_SWAPS, /* the algorithm takes its pieces in order */
    REPAIR_NO_MEMORY,
    REPAIR_CANCELLED,
};

struct repair {
    enum repair_result result;
    struct swap swaps[REPAIR_MOST_SWAPS]; /* to apply after the packing's own */
    size_t swap_count;
    bool fewest;     /* the search ruled out every smaller number of swaps within its reach */
    uint64_t turns;  /* how many turns a repair has to get through */
    uint64_t trials; /* orders tried */
};

/* Polled between trials; true ends the search. */
typedef bool repair_cancel(void *context);

/* Tries single swaps, then pairs, then triples, among the turns up to and just after the one that
 * sticks, for a bounded amount of work (a few seconds). The same packing always gives the same
 * answer. A repair must get through the first `turns` turns, or for a family the first
 * 10,000 if that is fewer. `cancel` may be NULL. */
struct repair repair_search(const struct problem *problem, uint64_t turns, repair_cancel *cancel,
                            void *context);

/* The problem with the repair's swaps added to its own. NULL on failure. */
const struct problem *repair_apply(const struct repair *repair, const struct problem *problem,
                                   struct error *error);

/* One line that says what came of the search; a repair is given as the flags that remake it.
 * `problem` is the one that was searched, before repair_apply. The caller frees the text. */
char *repair_describe(const struct repair *repair, const struct problem *problem);
