/* Takes room from the main view for what stands beside it or under it, so that nothing need lie
 * over the subject. The room does not depend on the camera, so it holds still while that moves. */
#pragma once

#include "paint/scene.h"

/* The subject's proportions on the device. */
struct proportions {
    double width, height;
    bool may_turn;
};

/* Fills in the plan's card, insets and foot, and shrinks the frame by them. False if they are too
 * large for it. Where only a width is given, the result does not depend on the frame's height. */
bool side_room_reserve(struct scene *scene, struct proportions subject);
