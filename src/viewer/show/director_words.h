/* What the director says in each of its shots. Every figure is worked out from the packing. */
#pragma once

#include "pane/pane.h"

/* `first` is the first piece of the row that is watched. */
void say_opening(struct pane *pane);
void say_dive(struct pane *pane, const struct part *first);
void say_watch(struct pane *pane, const struct part *first);

/* On the way to so many placements. */
void say_pass(struct pane *pane, uint64_t goal);

void say_finale(struct pane *pane);
