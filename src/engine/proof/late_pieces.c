#include "proof/late_pieces.h"

#include "number/divide.h"

#include <stdlib.h>

/* Larger cells first. No two blocks share a corner, so every machine gets the same order. */
static int compare_blocks(const void *first, const void *second)
{
    const struct cell_block *a = first, *b = second;
    if (a->k != b->k)
        return a->k < b->k ? -1 : 1;
    for (enum axis axis = AXIS_X; axis <= AXIS_Y; axis++)
        if (a->corner[axis] != b->corner[axis])
            return a->corner[axis] < b->corner[axis] ? -1 : 1;
    return 0;
}

void late_pieces_init(struct late_pieces *late, struct tally *tally, const struct spare_box *widest,
                      const struct all_boxes *bound)
{
    if (tally->block_count > 0)
        qsort(tally->blocks, tally->block_count, sizeof *tally->blocks, compare_blocks);
    *late = (struct late_pieces){
        .tally = tally,
        .n = bound->last + tally->problem->pieces.step,
        .last = bound->fit_through,
        .shelves = *widest,
        .along = widest->extent[AXIS_X] <= widest->extent[AXIS_Y] ? AXIS_X : AXIS_Y,
    };
}

static bool take_cell(struct late_pieces *late, fixed corner[2])
{
    const struct tally *tally = late->tally;
    if (late->block == tally->block_count || tally->blocks[late->block].k > late->n)
        return false;
    const struct cell_block *block = &tally->blocks[late->block];
    for (enum axis axis = AXIS_X; axis <= AXIS_Y; axis++)
        corner[axis] = block->corner[axis] + tally_cell_offset(tally, late->cell[axis], block->k);
    for (enum axis axis = AXIS_X; axis <= AXIS_Y; axis++) {
        late->cell[axis]++;
        if (late->cell[axis] < block->count[axis])
            return true;
        late->cell[axis] = 0;
    }
    late->block++;
    return true;
}

static void take_shelf(struct late_pieces *late, fixed corner[2])
{
    fixed side = divide_down((ufixed)1 << late->tally->problem->bits, late->n) + 1;
    if (late->height == 0 || late->filled + side > late->shelves.extent[late->along]) {
        late->base += late->height;
        late->height = side;
        late->filled = 0;
    }
    corner[late->along] = late->shelves.corner[late->along] + late->filled;
    corner[!late->along] = late->shelves.corner[!late->along] + late->base;
    late->filled += side;
}

bool late_pieces_next(struct late_pieces *late, struct row *row)
{
    if (late->n > late->last)
        return false;
    *row = (struct row){.n = late->n, .count = 1, .box = BOX_NONE};
    if (!take_cell(late, row->corner))
        take_shelf(late, row->corner);
    late->n += late->tally->problem->pieces.step;
    return true;
}
