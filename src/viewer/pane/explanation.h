/* What a pane says about itself: the band of narration, and stepping in beats. */
#pragma once

#include "paint/scene.h"
#include "timeline/timeline.h"

/* Starts zeroed, which says nothing. */
struct explanation {
    bool on;
    char said[NARRATION_TEXT]; /* by the director or a tour, in place of the usual words */
    bool in_beats;
    enum beat beat;
    uint64_t beat_step; /* the beat holds only while this step is shown */
    bool marks_swaps;
    bool by_hand; /* the next piece is the user's to place */
    struct narration narration;
};

/* "" goes back to the usual words. */
void explanation_say(struct explanation *explanation, const char *format, ...)
    __attribute__((format(printf, 2, 3)));

enum beat explanation_beat(const struct explanation *explanation, const struct timeline *timeline);

/* Goes one beat forward or back. The last beat of a piece places it. */
void explanation_step(struct explanation *explanation, struct timeline *timeline, bool forward);

/* The words for the step shown, or NULL if the band is off. They last until the next call. */
const struct narration *explanation_narrate(struct explanation *explanation,
                                            const struct timeline *timeline);
