/* All that the window draws over the picture: which panels show, and in what order. */
#pragma once

#include "commands/viewer.h"
#include "controls/interaction.h"

/* Also sets the interaction's targets. Returns whether the viewer's notice is showing. */
bool overlays_draw(struct picture *picture, const struct scene *scene, struct viewer *viewer,
                   struct interaction *interaction);
