/* Zooming towards the smallest pieces. They lie in seams that no hand can hit, so the zoom is at
 * the pointer only until a large piece is about to fill the view. From then on it makes for one of
 * the smallest pieces nearby, which it brings towards the pointer. */
#pragma once

#include "paint/camera.h"
#include "timeline/measures.h"

/* What a zoom is making for. Starts zeroed. */
struct seek {
    uint64_t target;  /* a placement, or 0 */
    float pointer[2]; /* where it was when the target was chosen */
    double zoom; /* that the last step reached; any other means that something else has moved */
    bool has_arrived;
};

/* What one step starts from. */
struct seek_view {
    const struct row_tree *tree;
    uint64_t shown;
    struct measures *measures;
    struct projection projection;
    float pointer[2];
    float pixel; /* the device units to a pixel of the interface */
};

enum seek_result {
    SEEK_PLAIN,   /* it zoomed at the pointer */
    SEEK_STEERED, /* it zoomed at the target, or slid towards that */
    SEEK_ARRIVED, /* the target has its full size, and the zoom goes no further */
};

/* Sets the camera after a zoom by `factor`, which is above 1. An infinite one goes all the way. */
enum seek_result seek_step(struct seek *seek, const struct seek_view *view, double factor,
                           struct camera *camera);
