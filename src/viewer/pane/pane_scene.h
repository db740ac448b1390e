/* The scene of a pane, and of its second packing: laid out, and with a camera. */
#pragma once

#include "pane/pane_state.h"

/* The present view on a device. `live` adds the marks and the motion that exports leave out. A
 * second packing's scene lasts until the next call with the same `live`. */
struct scene pane_scene(struct pane *pane, struct device device, bool live);

/* The projection onto the screen now. */
struct projection pane_projection(struct pane *pane);

/* The camera that fits the container, or the figure, to the screen. */
struct camera pane_home_camera(struct pane *pane);

/* The pane whose camera a hand moves at a point of the screen, and the projection that it sees
 * there. That is the second packing's only if the cameras are unlinked. */
struct pane *pane_camera_at(struct pane *pane, const float point[2], struct projection *projection);
