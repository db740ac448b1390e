/* The row engine's free boxes. Each is in one of three places:
 *
 *   usable    it holds the present piece, and so every later one; kept in Rule 1's order
 *   waiting   it holds some later piece of this run
 *   dropped   it holds none; only the widest of these is remembered, for the report */
#pragma once

#include "pack/row.h"
#include "pack/side.h"
#include "pack/waiting.h"

struct box {
    struct side width, length;
    fixed corner[2];
    uint64_t name;
    bool upright;
};

struct stock {
    struct measure measure;
    uint64_t n;       /* the present piece, swaps aside */
    uint64_t horizon; /* no piece of the run has a greater n */
    fixed narrowest;  /* that piece's short side, rounded down */
    bool positions;
    struct box *usable; /* Rule 1's choice is last */
    size_t usable_count, usable_room;
    struct waiting waiting;
    struct box widest_dropped; /* named UINT64_MAX until there is one */
};

/* Starts with the container as the only box. */
void stock_init(struct stock *stock, const struct packing *packing, uint64_t horizon,
                bool positions);
void stock_destroy(struct stock *stock);

/* Adds a box whose `width` and `length` are its extents across and along a row of direction
 * `upright`. It turns the box if the two are the other way round. */
void stock_add(struct stock *stock, struct box *box);

/* Adds the side boxes of a row of at least two, placed in `box` and ending at `end` along it. */
void stock_add_fan(struct stock *stock, const struct box *box, const struct row *row, fixed end);

/* Makes usable every waiting box that holds piece `stock->n`. */
void stock_admit(struct stock *stock);

/* Goes back to an earlier, larger piece: boxes that do not hold it wait again. */
void stock_rewind(struct stock *stock, uint64_t n);

/* The widest box, and of those the longest. False if there is none. */
bool stock_widest(struct stock *stock, struct box *widest);
