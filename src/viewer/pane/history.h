/* Undo and redo, for changes of the problem, the figure or the step. */
#pragma once

#include "pane/pane.h"

#define HISTORY_MOST 50

struct history_stack {
    struct saved_view *views; /* the latest last */
    size_t count;
};

/* Starts zeroed. */
struct history {
    struct history_stack earlier, later;
    double scrubbed_at; /* when the timeline was last dragged */
};

void history_destroy(struct history *history);

/* What a pane shows now, to be given to history_add or destroyed. */
struct saved_view history_moment(struct pane *pane);

/* Takes over the moment before a change. A run of changes that are `scrubbing` counts as one. */
void history_add(struct history *history, struct saved_view *before, bool scrubbing);

/* Each gives the moment to go to, for the caller to show and destroy, and keeps the present one for
 * the way back. False if there is none. */
bool history_undo(struct history *history, struct pane *pane, struct saved_view *moment);
bool history_redo(struct history *history, struct pane *pane, struct saved_view *moment);
