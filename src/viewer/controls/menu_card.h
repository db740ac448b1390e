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
    float least_width,
        head_height; /* in the units of the panels; the head is the caller's to fill */
    struct menu_row rows[MENU_ROWS_MOST];
    size_t row_count;
};

static inline void menu_add(struct menu_card *card, struct menu_row row)
{
    card->rows[card->row_count++] = row;
}

static inline void menu_add_item(struct menu_card *card, struct button button)
{
    menu_add(card, (struct menu_row){.buttons = {button}});
}

/* The card's left edge is as near to x as the window allows, and it shrinks if it has to. Returns
 * where its head is. */
struct rect menu_card_draw(struct controls *controls, const struct menu_card *card, float x);
