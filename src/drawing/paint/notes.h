/* Notes that the window and films add to the picture, and that stills leave out. */
#pragma once

#include "paint/scene.h"

/* Points out the pieces that were swapped, if the scene asks for that. */
void notes_swaps(struct picture *picture, const struct scene *scene);

/* Says of the strip, if it is drawn, that it is outside the container, and how wide it is. */
void notes_strip(struct picture *picture, const struct scene *scene);

/* Outlines and labels what the narration names, if the scene has such a thing. */
void notes_callout(struct picture *picture, const struct scene *scene);
