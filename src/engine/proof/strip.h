/* The strip: a thin rectangle joined to one side of the container, for the pieces between the end
 * of the run and the tail. It is cut into equal columns, and each column holds a stack of rows. */
#pragma once

#include "problem/problem.h"

#define STRIP_MOST_ROWS 512

/* Consecutive pieces that stand on one line and run away from the strip's start. Piece n takes 1/n
 * along the strip and its width across it. */
struct strip_row {
    fixed start;    /* along the strip, to the first piece */
    fixed offset;   /* across the strip, from the container's side to the line */
    uint64_t first; /* the others follow by the family's step */
    uint64_t count;
    unsigned column;
};

struct strip {
    enum axis along; /* AXIS_X: it lies on top of the container; AXIS_Y: to its right */
    fixed length;    /* that side of the container, rounded down */
    fixed width;     /* rounded up; 0 if there is no piece to hold */
    unsigned columns;
    size_t row_count;
    struct strip_row rows[STRIP_MOST_ROWS]; /* by index */
};

/* Lays out pieces `first` up to but not including `end`, in the strip of least area that it finds.
 * False if neither side of the container is long enough for them. */
bool strip_lay(struct strip *strip, const struct problem *problem, uint64_t first, uint64_t end);
