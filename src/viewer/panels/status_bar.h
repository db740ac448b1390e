/* The bar at the bottom: the timeline, room for the toolbar, and the status line or the prompt. */
#pragma once

#include "pane/pane.h"
#include "panels/panel.h"
#include "panels/prompt.h"

struct bar_targets {
    struct rect whole, track;
};

/* `track_top` is as in track.h. */
struct bar_targets status_bar_draw(const struct panel *panel, struct pane *pane,
                                   const struct prompt *prompt, bool recording, double track_top);
