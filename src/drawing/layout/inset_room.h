/* Where the insets go: in rows, which read as text does, on the side of the subject that is nearest
 * to their pieces. */
#pragma once

#include "layout/room.h"

/* Fills in the plan's insets, and takes their band from the room. False if it is too small. */
bool inset_room_reserve(struct scene *scene, struct rect *room, struct proportions subject);
