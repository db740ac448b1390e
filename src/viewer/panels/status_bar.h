/* The bar at the bottom: the timeline, room for the toolbar, and the status line or the prompt. */
#pragma once

#include "commands/viewer.h"
#include "panels/panel.h"
#include "panels/prompt.h"

struct bar_targets {
    struct rect whole, slider;
    size_t first_status_mark; /* where the status line starts among the picture's marks */
};

/* `slider_top` is as in slider.h. */
struct bar_targets status_bar_draw(const struct panel *panel, struct viewer *viewer,
                                   struct prompt *prompt, double slider_top);
