#include "pane/history.h"

#include "base/clock.h"
#include "base/memory.h"

#include <stdlib.h>
#include <string.h>

#define SCRUB_SECONDS 0.7

static void clear(struct history_stack *stack)
{
    for (size_t i = 0; i < stack->count; i++)
        saved_view_destroy(&stack->views[i]);
    free(stack->views);
    *stack = (struct history_stack){0};
}

void history_destroy(struct history *history)
{
    clear(&history->earlier);
    clear(&history->later);
}

static void push(struct history_stack *stack, const struct saved_view *moment)
{
    if (stack->count == HISTORY_MOST) {
        saved_view_destroy(&stack->views[0]);
        stack->count--;
        memmove(stack->views, stack->views + 1, stack->count * sizeof *moment);
    }
    stack->views = memory_resize(stack->views, stack->count + 1, sizeof *moment);
    stack->views[stack->count++] = *moment;
}

struct saved_view history_moment(struct pane *pane)
{
    struct saved_view moment = pane_save(pane, pane->screen);
    moment.view.facing = pane->view.facing;
    return moment;
}

void history_add(struct history *history, struct saved_view *before, bool scrubbing)
{
    double now = system_seconds();
    if (scrubbing && now - history->scrubbed_at < SCRUB_SECONDS)
        saved_view_destroy(before);
    else
        push(&history->earlier, before);
    history->scrubbed_at = scrubbing ? now : 0;
    clear(&history->later);
}

/* The look stays as the user has set it since, but for what belongs to the problem or the figure.
 */
static struct view view_to_restore(const struct view *now, const struct view *then)
{
    struct view view = *then;
    view.page = now->page;
    view.style.colour = now->style.colour;
    view.style.labels = now->style.labels;
    if (!now->style.figure && !then->style.figure)
        view.style.theme = now->style.theme;
    return view;
}

static bool move(struct history_stack *from, struct history_stack *to, struct pane *pane,
                 struct saved_view *moment)
{
    if (!from->count)
        return false;
    struct saved_view present = history_moment(pane);
    push(to, &present);
    *moment = from->views[--from->count];
    moment->view = view_to_restore(&pane->view, &moment->view);
    return true;
}

bool history_undo(struct history *history, struct pane *pane, struct saved_view *moment)
{
    history->scrubbed_at = 0;
    return move(&history->earlier, &history->later, pane, moment);
}

bool history_redo(struct history *history, struct pane *pane, struct saved_view *moment)
{
    history->scrubbed_at = 0;
    return move(&history->later, &history->earlier, pane, moment);
}
