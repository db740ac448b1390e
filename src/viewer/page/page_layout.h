/* Lays a page out from the measured extents of all that is on it. */
#pragma once

#include "paint/scene.h"
#include "view/view.h"

/* Finishes a scene but for its camera, as scene_finish does, and fills in its plan. That settles
 * the size of text, the frame of the main view, and the device's height if only a width is given.
 * A page that is too small still gets a plan, which says that it does not fit. */
void page_lay_out(struct scene *scene, enum facing facing);

/* The same for two scenes with a pairing. They get the same size of text and the same height. */
void page_lay_out_pair(struct scene scenes[2], enum facing facing);
