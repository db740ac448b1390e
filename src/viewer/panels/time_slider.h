/* The timeline's slider, which is logarithmic. Where the pieces are coloured by index, its
 * played part has their colours. */
#pragma once

#include "panels/panel.h"
#include "timeline/timeline.h"

/* How far from the slider, in the units of the panels, the pointer still counts as on it. */
#define SLIDER_REACH 5

struct slider {
    const struct timeline *timeline;
    struct rect rect;
    double top; /* the step at its right end */
};

/* The top that suits how far the timeline has gone. */
double slider_top(const struct timeline *timeline);

void slider_draw(const struct panel *panel, const struct slider *slider);

/* The placements at x. A power of ten that is very near takes its place, and for a click so does
 * one whose label is there. */
uint64_t slider_step_at(const struct slider *slider, float x, float scale, bool is_click);
