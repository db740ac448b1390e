/* The other things that a list without named columns may mean. Its first lines may give a count or
 * the sheet, its first column may number the rows, and its third may be a thickness. That shows
 * only in the list as a whole, so the rows are noted one by one and judged at the end.
 *
 * The doubles here decide only whether to ask the user. A zeroed struct has seen no rows. */
#pragma once

#include "input/piece_pattern.h"

struct noted_row {
    uint64_t line;
    struct piece_pattern pattern;
    double sides[2];
    uint64_t quantity;
};

struct piece_doubts {
    struct noted_row first[3];
    uint64_t rows;
    bool first_named, first_named_sheet;

    /* Of the rows after the first. */
    uint64_t later_pieces;
    double most_short_side, most_long_side;
    uint64_t odd_line; /* the first whose pattern differs, or 0 */
    bool quantities_differ;

    uint64_t counted_rows; /* whose width is their own number */
    uint64_t spaced_line;  /* the first like "Door 1 200 x 600", or 0 */
    bool names_numbered;   /* two names in a row are like "Shelf 1" and "Shelf 2" */
    char last_name[PIECE_MOST_NAME + 1];
};

void piece_doubts_note(struct piece_doubts *doubts, const struct piece_row *row,
                       struct piece_pattern pattern, uint64_t line);

/* Refuses the list if another reading is as likely, and warns of one that is less so. */
bool piece_doubts_judge(const struct piece_doubts *doubts, const struct table_hints *hints,
                        const struct reporter *reporter, struct error *error);
