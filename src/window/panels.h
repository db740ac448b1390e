/* What the window draws around and over the picture. Sizes are in pixels of a 96 DPI screen. */
#pragma once

#include "window/window.h"

#define PANEL_BAR_HEIGHT 52
#define PANEL_MARGIN 14
#define PANEL_TEXT 13

/* What every panel draws with. */
struct easel {
    struct window *window;
    struct viewer *viewer;
    struct picture *picture;
    const struct stage *stage;
    const struct theme *theme;
    float scale;
    float floor; /* the top of the bar */
};

void panels_draw(struct window *window, const struct stage *stage);

/* When the viewer's message goes away. */
double panels_message_end(const struct viewer *viewer);

bool panels_cover_pointer(const struct window *window);

/* Left-aligned text in the panels' face. */
struct text_style easel_text(const struct easel *easel, struct colour colour);
void easel_card(const struct easel *easel, struct rect rect);

/* A number for typeset_math, to `digits` significant digits; returns `text`. */
char *easel_number(char text[static 48], double value, int digits);

/* bar.c: the timeline, and the status line or the prompt under it. */
void bar_draw(const struct easel *easel);

/* track.c: the timeline itself. Its top is the step at its right end. */
void track_draw(const struct easel *easel, struct rect track);
double track_top(const struct window *window);
uint64_t track_step_at(const struct window *window, float x);

/* inspector.c: the name of what is under the pointer, and the card for what was clicked. */
struct part inspector_part_at(const struct viewer *viewer, const fixed point[2]);
void inspector_draw_hover(const struct easel *easel);
void inspector_draw_card(const struct easel *easel, float top);

/* Each in a file of its name. */
void minimap_draw(const struct easel *easel);
void plot_draw(const struct easel *easel);
void help_draw(const struct easel *easel);
