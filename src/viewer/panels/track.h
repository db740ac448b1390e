/* The timeline's track, which is logarithmic. Its played part has the colours that the pieces have
 * in the whole container. */
#pragma once

#include "panels/panel.h"
#include "timeline/timeline.h"

/* How far from the track, in the units of the panels, the pointer still counts as on it. */
#define TRACK_REACH 5

struct track {
    const struct timeline *timeline;
    struct rect rect;
    double top; /* the step at its right end */
};

/* The top that suits how far the timeline has gone. */
double track_top(const struct timeline *timeline);

void track_draw(const struct panel *panel, const struct track *track);

/* The placements at x. A power of ten that is very near takes its place. */
uint64_t track_step_at(const struct track *track, float x, float scale);
