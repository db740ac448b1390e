/* Moves a viewer on by a film's time, which stands still while the packer works. So a film is the
 * same on any machine. */
#pragma once

#include "viewer/viewer.h"

/* As viewer_tick, but it returns only when the packer and any exports have caught up. False if the
 * script failed, or the program was interrupted. */
bool film_clock_advance(struct viewer *viewer, double seconds, struct error *error);
