/* The band above the picture that says what is going on, with the pieces that wait their turn. */
#pragma once

#include "paint/scene.h"

/* Draws the scene's narration above its frame, in a layer of its own. */
void narration_draw(struct picture *picture, const struct scene *scene);

/* Where the waiting pieces stand; empty if they are not shown. */
struct rect narration_queue(const struct scene *scene);

/* The room that the marks of the sides need, left of the container and below it, in units of the
 * interface. */
#define SIDE_MARK_WIDTH 42
#define SIDE_MARK_HEIGHT 30

/* Marks the container's sides with their lengths, if all of it is in view and there is room. */
void narration_mark_sides(struct picture *picture, const struct scene *scene);
