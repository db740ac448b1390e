/* Takes room from the main view for what stands beside it or under it, so that nothing need lie
 * over the subject. On a page of a given size the room does not depend on the camera, so it holds
 * still while that moves. */
#pragma once

#include "layout/room.h"

/* Fills in the plan's card, insets and foot, and shrinks the frame by them. False if they are too
 * large for it. `neighbour` is a packing that stands beside this one, or NULL. Where only a width
 * is given, the result does not depend on the frame's height. */
bool side_room_reserve(struct scene *scene, const struct scene *neighbour,
                       struct proportions subject);
