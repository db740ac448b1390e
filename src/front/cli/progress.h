/* A line on standard error that says how far a run is. Silent unless that is a terminal. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

struct progress {
    bool wanted, showing;
    double start, start_share; /* a resumed run starts part of the way */
    double next;               /* when to draw again */
};

/* A share is the part of the whole run's time that is behind it, from 0 to 1. */
void progress_start(struct progress *progress, double share);
/* Whether an update would be drawn now. */
bool progress_is_due(const struct progress *progress);
void progress_update(struct progress *progress, uint64_t placed, double share);

/* Shows a message in the line's place until the next update. */
void progress_say(struct progress *progress, const char *message);

/* Erases the line. After a `complete` run that showed it, reports the time and the memory. */
void progress_end(struct progress *progress, bool complete);
