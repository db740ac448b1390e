/* What the panels around the picture draw with. Their sizes are in pixels of a 96 DPI screen. */
#pragma once

#include "paint/scene.h"

#define PANEL_BAR_HEIGHT 84
#define PANEL_MARGIN 14
#define PANEL_TEXT 13

struct panel {
    struct picture *picture;
    const struct scene *scene;
    const struct theme *theme;
    float scale; /* pixels to one of a 96 DPI screen */
    float floor; /* the top of the bar */
};

/* Left-aligned text in the panels' face. */
struct text_style panel_text(const struct panel *panel, struct colour colour);

/* What lies behind the words of a button. */
struct colour panel_button_ground(const struct theme *theme, bool on, bool hovered);

/* A rounded card with a hairline round it. */
void panel_card(const struct panel *panel, struct rect rect);
