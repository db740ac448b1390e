/* A card of facts: a title, and lines of a name and a value. */
#pragma once

#include "panels/panel.h"

#define FACT_LINES_MOST 10
#define FACT_LINE_TEXT 400

/* Starts zeroed. The first line is the title. */
struct fact_card {
    const char *names[FACT_LINES_MOST];
    char values[FACT_LINES_MOST][FACT_LINE_TEXT];
    int count;
};

/* The name may be "", and has to outlive the card. */
void fact_card_add(struct fact_card *facts, const char *name, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

/* The room that it takes, as a rectangle at the origin. */
struct rect fact_card_size(const struct panel *panel, const struct fact_card *facts);

/* The words alone, from the top left corner of a card that is drawn already. */
void fact_card_write(const struct panel *panel, const struct fact_card *facts, struct rect card);

void fact_card_draw_at_pointer(const struct panel *panel, const struct fact_card *facts,
                               const float pointer[2]);
