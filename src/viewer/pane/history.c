#include "pane/history.h"

#include "base/clock.h"
#include "base/memory.h"

#include <stdlib.h>
#include <string.h>

#define REPEAT_SECONDS 0.7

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

struct saved_view history_moment(struct board *board)
{
    struct saved_view moment = board_save(board, board->screen);
    moment.view.facing = board->view.facing;
    if (timeline_is_behind(board_timeline(board)))
        moment.turns = board_timeline(board)->goal;
    return moment;
}

void history_add(struct history *history, struct board *board, struct saved_view *before,
                 bool changing, bool repeats)
{
    double now = system_seconds();
    bool joins = repeats && now - history->repeated_at < REPEAT_SECONDS;
    struct saved_view after = history_moment(board);
    bool is_change = changing || !saved_view_equal(before, &after);
    saved_view_destroy(&after);
    if (is_change && !joins)
        push(&history->earlier, before);
    else
        saved_view_destroy(before);
    if (is_change) {
        clear(&history->later);
        history->repeated_at = repeats ? now : 0;
    }
}

bool history_take(struct history *history, struct board *board, bool back,
                  struct saved_view *moment)
{
    struct history_stack *from = back ? &history->earlier : &history->later;
    struct saved_view present = history_moment(board);
    history->repeated_at = 0;
    while (from->count) {
        *moment = from->views[--from->count];
        /* The size of exports follows the window, and is no part of what is shown. */
        view_take_page(&moment->view, &present.view);
        if (!saved_view_equal(moment, &present)) {
            push(back ? &history->later : &history->earlier, &present);
            return true;
        }
        /* A command set out to change something, and came to nothing. */
        saved_view_destroy(moment);
    }
    saved_view_destroy(&present);
    return false;
}
