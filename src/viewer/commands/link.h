/* Following a link: commands that come from a stranger, and so may only show things. */
#pragma once

#include "viewer/viewer.h"

/* How far a link may have the packer go before anybody has touched anything. */
#define LINK_TURNS_MOST UINT64_C(10000000000)

/* Returns to the view that the program opens with, and sets the commands waiting as a script that
 * was given at the start. If any of them is refused, none is left to run. */
bool link_follow(struct viewer *viewer, const char *commands, struct error *error);

/* While the commands run: if they have asked for too many pieces, returns to the opening view. */
bool link_check_reach(struct viewer *viewer, struct error *error);
