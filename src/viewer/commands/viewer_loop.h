/* Moving a viewer on in time: a tick for each frame, or all the way to the end of its script. */
#pragma once

#include "commands/viewer.h"

/* Takes in rows for at most `drain_seconds`, moves time on by `seconds`, and runs the commands that
 * are due. It never waits for a packer. */
void viewer_tick(struct viewer *viewer, double seconds, double drain_seconds);

/* Ticks without a screen until the script is over. False if it failed or was interrupted. */
bool viewer_settle(struct viewer *viewer, struct error *error);

/* As viewer_tick, by a film's time, which stands still until the packer and any exports have caught
 * up. So a film is the same on any machine. False if the script failed or was interrupted. */
bool viewer_tick_film(struct viewer *viewer, double seconds, struct error *error);
