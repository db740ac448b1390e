/* Lays out and draws a menu: a card of rows, which stands on the bar. */
#pragma once

#include "controls/button.h"

#define MENU_ROWS_MOST 24
#define ROW_BUTTONS_MOST 5

/* A title with buttons beside it, or buttons that share the row. A lone button is an item, and a
 * lone title is a heading. */
struct menu_row {
    const char *title;
    struct button buttons[ROW_BUTTONS_MOST + 1]; /* up to one without a label */
};

struct menu_card {
    const char *name;
    float least_width; /* in the units of the panels */
    struct menu_row rows[MENU_ROWS_MOST];
    size_t row_count;
};

/* Leaves out the buttons that this platform lacks, and the row if that is all of them. */
void menu_add(struct menu_card *card, struct menu_row row);

static inline void menu_add_item(struct menu_card *card, struct button button)
{
    menu_add(card, (struct menu_row){.buttons = {button}});
}

/* The room that the rows alone need, as a rectangle at the origin, and their drawing from the top
 * of a room. */
struct rect menu_rows_size(const struct panel *panel, const struct menu_card *card);
void menu_rows_draw(struct controls *controls, const struct menu_card *card, struct rect room);

/* The card's left edge is as near to x as the window allows, and it shrinks if it has to. */
void menu_card_draw(struct controls *controls, const struct menu_card *card, float x);
