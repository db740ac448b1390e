/* A move by hand: one piece that goes where the user says, and its text as --put takes it.
 *
 * A move is not free placement. The piece still goes in the lower left corner of a free box, and a
 * straight cut still leaves two boxes, one beside the piece and one after it. */
#pragma once

#include "base/error.h"

#include <stdint.h>

#define MOVES_MOST 10000
#define MOVE_TEXT 72

enum move_box {
    MOVE_AUTO,   /* the box that Rule 1 chooses, which for the first piece is the container */
    MOVE_BESIDE, /* the side box of piece `of` */
    MOVE_AFTER,  /* the rest of piece `of` */
};

struct move {
    uint64_t n;
    enum move_box box;
    uint64_t of; /* 0 with MOVE_AUTO */
    bool turn;   /* an oblong lies the other way than Rule 2 would lay it */
    bool recut;  /* the cut goes to the box's shorter side */
};

/* Reads N,BOX[,turn][,recut]. */
bool move_parse(const char *text, struct move *move, struct error *error);

/* Writes the whole move, "7,beside-3,turn", or its box alone, "beside-3". Both return `text`. */
char *move_format(char text[static MOVE_TEXT], const struct move *move);
char *move_format_box(char text[static MOVE_TEXT], const struct move *move);

bool move_equal(const struct move *a, const struct move *b);

/* Sets the error for a move that cannot be made, with the move before the reason, and is false. */
bool move_refuse(const struct move *move, struct error *error, const char *format, ...)
    __attribute__((format(printf, 3, 4)));
