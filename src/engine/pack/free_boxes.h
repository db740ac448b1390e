/* The row engine's free boxes, on which Slack-Pack's pool is built too. Each is in one of three
 * places:
 *
 *   usable    it holds the present piece, and so every later one; kept in Rule 1's order
 *   waiting   it holds some later piece of this run
 *   dropped   it holds none; only the widest of these is remembered, for the report, but a sink
 *             may be given them all */
#pragma once

#include "pack/bounded_length.h"
#include "pack/box_sink.h"
#include "pack/packer.h"
#include "pack/waiting_boxes.h"

struct box {
    struct bounded width, length;
    fixed corner[2];
    uint64_t name;
    bool upright;
};

struct free_boxes {
    struct arithmetic arithmetic;
    uint64_t n;       /* the present piece, as it would be without swaps */
    uint64_t horizon; /* no piece of the run has a greater n */
    fixed narrowest;  /* that piece's short side, rounded down */
    bool positions;
    struct box *usable; /* Rule 1's choice is last */
    size_t usable_count, usable_room;
    struct waiting waiting;
    struct box widest_dropped; /* named BOX_NONE until there is one */
    struct box_sink *sink;     /* may be NULL */
};

/* Starts with the container as the only box, or with none. */
void free_boxes_init(struct free_boxes *boxes, const struct problem *problem, uint64_t horizon,
                     bool positions);
void free_boxes_init_empty(struct free_boxes *boxes, const struct problem *problem,
                           uint64_t horizon, bool positions);
void free_boxes_destroy(struct free_boxes *boxes);

struct box free_boxes_container(struct free_boxes *boxes);

/* Makes a box's `width` its shorter side. A square box counts as upright. */
void free_boxes_orient(struct free_boxes *boxes, struct box *box);

/* Has the ledger remember the width of a row's box, if a piece of this run could use a side box. */
void free_boxes_remember_width(struct free_boxes *boxes, struct box *box, const struct row *row);

/* Adds a box whose `width` and `length` are its extents across and along a row of direction
 * `upright`. It turns the box if the two are the other way round. */
void free_boxes_add(struct free_boxes *boxes, struct box *box);

/* Adds the side boxes of a row without a swapped piece, placed in `box` and ending at `end` along
 * it. */
void free_boxes_add_fan(struct free_boxes *boxes, const struct box *box, const struct row *row,
                        fixed end);

/* Makes usable every waiting box that holds piece `boxes->n`. */
void free_boxes_admit(struct free_boxes *boxes);

/* The two halves of that. The first takes a waiting entry that holds piece `boxes->n`, if there is
 * one, and sets its box: of a fan, the last. The second has the others of that fan wait again. */
bool free_boxes_take_due(struct free_boxes *boxes, struct waiting_box *entry, struct box *box);
void free_boxes_return_fan(struct free_boxes *boxes, struct waiting_box *fan);

/* Goes back to an earlier, larger piece: boxes that do not hold it wait again. */
void free_boxes_rewind(struct free_boxes *boxes, uint64_t n);

/* The memory that the boxes and their ledger hold. */
size_t free_boxes_bytes(const struct free_boxes *boxes);

/* What the boxes show about the memory of whole runs, when `turn` of this one's `turns` are taken.
 */
struct footprint free_boxes_footprint(const struct free_boxes *boxes, uint64_t turn,
                                      uint64_t turns);

/* The widest box, and of those the longest. False if there is none. */
bool free_boxes_widest(struct free_boxes *boxes, struct box *widest);

/* Makes `widest` a box that is kept elsewhere, if that is wider. It may lie either way. */
void free_boxes_consider_widest(const struct free_boxes *boxes, struct box *widest, struct box box);

/* Once the last turn is taken: gives the sink every box that it has not had, except the widest, if
 * that holds the next piece. Returns that box's name, or BOX_NONE with a `widest` of no size. */
uint64_t free_boxes_hand_over(struct free_boxes *boxes, struct spare_box *widest);
