/* A link: the commands that lead from the opening view to another. They come from a stranger, and
 * so may only show things. */
#pragma once

#include "commands/viewer.h"

#define LINK_BYTES_MOST 32000
#define LINK_COMMANDS_MOST 1000

/* How far a link may have the packer go before anybody has touched anything. */
#define LINK_TURNS_MOST UINT64_C(10000000000)

/* Returns to the view that the program opens with, and sets the commands waiting as a script that
 * was given at the start. If any of them is refused, none is left to run. */
bool link_follow(struct viewer *viewer, const char *commands, struct error *error);

/* While the commands run: if they have asked for too many pieces, returns to the opening view. */
bool link_check_reach(struct viewer *viewer, struct error *error);

/* The link to the present view, with the panels, the narration and the way of stepping. While the
 * show plays it starts that, and in a tour it leads to the slide. NULL if no link can hold the
 * view. The caller frees the text. */
char *link_text(struct viewer *viewer, struct error *error);
