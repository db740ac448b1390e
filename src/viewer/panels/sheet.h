/* A sheet: a card with a title, and lines of a name and a value. */
#pragma once

#include "panels/panel.h"

#define SHEET_LINES_MOST 8
#define SHEET_LINE_TEXT 400

/* Starts zeroed. The first line is the title. */
struct sheet {
    const char *names[SHEET_LINES_MOST];
    char values[SHEET_LINES_MOST][SHEET_LINE_TEXT];
    int count;
};

/* The name may be "", and has to outlive the sheet. */
void sheet_add(struct sheet *sheet, const char *name, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

/* The room that it takes, as a rectangle at the origin. */
struct rect sheet_size(const struct panel *panel, const struct sheet *sheet);

void sheet_draw(const struct panel *panel, const struct sheet *sheet, struct rect card);
void sheet_draw_at_pointer(const struct panel *panel, const struct sheet *sheet,
                           const float pointer[2]);
