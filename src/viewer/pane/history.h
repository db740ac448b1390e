/* Undo and redo. Each entry is a whole saved view, so going back restores exactly that. */
#pragma once

#include "pane/board.h"

#define HISTORY_MOST 200

struct history_stack {
    struct saved_view *views; /* the latest last */
    size_t count;
};

/* Starts zeroed. */
struct history {
    struct history_stack earlier, later;
    double repeated_at; /* when the latest change was made, if more of its kind may join it */
};

void history_destroy(struct history *history);

/* What a board shows now, to be given to history_add or destroyed. */
struct saved_view history_moment(struct board *board);

/* Takes over the moment before a command. It is kept if the view has changed since, or is
 * `changing` still. A quick run of commands that `repeat`, such as a drag, is one change. */
void history_add(struct history *history, struct board *board, struct saved_view *before,
                 bool changing, bool repeats);

/* Gives the moment to go `back` or forward to, for the caller to show and destroy, and keeps the
 * present one for the other way. False if there is none. */
bool history_take(struct history *history, struct board *board, bool back,
                  struct saved_view *moment);
