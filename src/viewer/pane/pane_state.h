/* What a pane holds. pane.h changes it, and pane_scene.h makes a scene of it. */
#pragma once

#include "paint/scene.h"
#include "pane/camera_control.h"
#include "pane/explanation.h"
#include "timeline/difference.h"
#include "timeline/measures.h"
#include "timeline/timeline.h"
#include "view/view.h"

struct pane {
    struct timeline timeline;
    struct measures measures;
    struct camera_control camera;
    struct view view;
    struct explanation explanation;
    struct device screen; /* without a window, the page */
    bool on_screen;
    struct camera_request sought;  /* a focus that waits for its piece to be placed */
    struct rival *rival;           /* NULL without --versus */
    const struct pairing *pairing; /* that a rival's own pane shares with the first */
};

/* The second packing of a pane. */
struct rival {
    struct pane pane;
    struct pairing pairing;
    struct difference difference;
    struct scene still, live; /* the latest of each kind */
};
