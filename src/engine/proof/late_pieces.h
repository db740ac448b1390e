/* Places for the pieces after the run that the bound from every free box promises. The bound does
 * not rest on them; they let another check, or a reader, see that it is true. */
#pragma once

#include "pack/row.h"
#include "proof/all_boxes.h"

struct late_pieces {
    const struct tally *tally;
    uint64_t n, last;
    size_t block;     /* the first that has an unused cell */
    uint64_t cell[2]; /* that cell, by axis */

    struct spare_box shelves;
    enum axis along;    /* the shelves' direction */
    fixed filled;       /* of the open shelf */
    fixed base, height; /* likewise */
};

/* The tally kept its blocks, and this sorts them. `widest` is the box that the bound was given. */
void late_pieces_init(struct late_pieces *late, struct tally *tally, const struct spare_box *widest,
                      const struct all_boxes *bound);

/* The next piece, as a row of one in no named box. False after the last. */
bool late_pieces_next(struct late_pieces *late, struct row *row);
