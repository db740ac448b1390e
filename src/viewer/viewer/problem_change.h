/* Showing a changed problem, at the step that suits the change. */
#pragma once

#include "problem/options.h"
#include "viewer/viewer.h"

/* Each takes over `problem`. If that is NULL, they fail and leave the error as it is. */

/* For the same pieces under other rules: the step stays. */
bool change_rules(struct viewer *viewer, const struct problem *problem, struct error *error);

/* For other pieces: all of them are shown, or they play from the start if the viewer was playing.
 */
bool change_pieces(struct viewer *viewer, const struct problem *problem, struct error *error);
