/* Commands about the look. */
#include "commands/command.h"

#include "base/memory.h"
#include "figure/figures.h"
#include "number/index.h"
#include "show/live_scene.h"
#include "view/inset_list.h"
#include "view/view_options.h"

#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

/* A piece that takes this share of the view's short side is plain to see. */
#define PLAIN_SHARE 0.05

bool run_view_option(const struct call *call)
{
    return viewer_set_view(call->viewer, call->name, call->argument, call->error);
}

static bool run_size(const struct call *call)
{
    bool of_window = strcmp(call->name, "size") == 0 && strcmp(call->argument, "window") == 0;
    if (of_window && !call->board->on_screen)
        return error_usage(call->error, "there is no window");
    if (!of_window && !run_view_option(call))
        return false;
    board_own_page(call->board, !of_window);
    return !of_window || viewer_set_view(call->viewer, "scale-from", "none", call->error);
}

static bool run_scale_from(const struct call *call)
{
    if (strcmp(call->argument, "window") != 0)
        return run_view_option(call);
    const struct device *screen = &call->board->screen;
    if (!(screen->interface > 0))
        return error_usage(call->error, "there is no window");
    struct view view = call->board->view;
    view.scale_from = view_page_like(screen);
    return board_set_view(call->board, &view, call->error);
}

/* What follows the word at the start of the argument; NULL if it starts otherwise. */
static const char *after_word(const char *argument, const char *word)
{
    size_t length = strlen(word);
    if (strncmp(argument, word, length) != 0 || argument[length] != ' ')
        return NULL;
    return argument + length + strspn(argument + length, " ");
}

/* Somebody who has flown to a piece, and asks for its inset, wants to see it beside the whole. */
static void draw_back_from(struct board *board, uint64_t n)
{
    const struct timeline *timeline = board_timeline(board);
    struct part piece = search_piece(timeline->tree, n, timeline->shown);
    struct projection now = board_projection(board, 0);
    double size = fixed_to_double(region_width(&piece.region)) * now.scale;
    if (size < PLAIN_SHARE * fminf(rect_width(now.frame), rect_height(now.frame)))
        return;
    board_fly_home(board);
    board_land(board);
}

/* Unlike the flag, `inset N` replaces the insets. */
static bool change_insets(const struct call *call, struct view *view)
{
    struct insets *insets = &view->style.insets;
    const char *revealed = after_word(call->argument, "auto");
    const char *removed = after_word(call->argument, "remove");
    const char *added = after_word(call->argument, "add");
    if (!revealed && !removed) {
        insets->inherited = !added;
        return view_set(view, "inset", added ? added : call->argument, call->error);
    }
    uint64_t n;
    if (!index_parse_piece(revealed ? revealed : removed, &n, call->error))
        return false;
    if (removed)
        return inset_list_remove(insets, n) ||
               error_usage(call->error, "piece %" PRIu64 " has no inset", n);
    if (call->by_hand)
        draw_back_from(call->board, n);
    struct scene scene = board_scene(call->board, call->board->screen, true);
    return inset_list_reveal(insets, &scene, n, call->error);
}

static bool run_inset(const struct call *call)
{
    struct view view = call->board->view;
    return change_insets(call, &view) && board_set_view(call->board, &view, call->error);
}

/* One of the paper's figures is of one packing. */
static bool run_versus(const struct call *call)
{
    struct board *board = call->board;
    struct view view = board->view;
    view_leave_figure(&view);
    if (!view_set(&view, "versus", call->argument, call->error) ||
        !board_set_view(board, &view, call->error))
        return false;
    /* A packing that starts late would be an empty container, which compares with nothing. */
    const struct timeline *last = &board->panes[board->count - 1].timeline;
    bool starts_later = last->problem->first > call->timeline->problem->first && last->goal == 0;
    if (call->by_hand && starts_later)
        return timeline_go_to_piece(call->timeline, 10 * last->problem->first, call->error);
    return true;
}

static bool run_figure(const struct call *call)
{
    int number;
    if (!figure_parse(call->argument, &number, call->error))
        return false;
    struct saved_view saved = {.view = call->board->view};
    bool shown = saved_view_of_figure(&saved, number, call->error) &&
                 viewer_open(call->viewer, &saved, call->error);
    saved_view_destroy(&saved);
    if (shown)
        notice_say(call->notice, "Figure %d: %s", number, figure_get(number)->title);
    return shown;
}

/* The choice of an option that follows `position`, or the first. */
static const char *next_choice(const char *option, int position, char name[static 32])
{
    const char *choices = option_find(view_options, option)->value;
    if (!*option_choice_name(choices, position + 1, name))
        option_choice_name(choices, 0, name);
    return name;
}

static bool run_cycle(const struct call *call)
{
    static const char options[] = "theme|colour|labels|cuts|marks";
    int which = option_choose(options, call->argument, call->error);
    if (which < 0)
        return false;
    struct live_scene live;
    live_scene_make(&live, call->stage, call->board->screen);
    const struct scene *scene = &live.scene;
    char theme[32], colour[32], labels[32], option[32];
    const char *values[] = {
        next_choice("theme", (int)scene->style->theme, theme),
        next_choice("colour", (int)scene->style->colour, colour),
        next_choice("labels", (int)scene->style->labels, labels),
        scene_draws_cuts(scene) ? "off" : "on",
        scene->marks ? "off" : "on",
    };
    option_choice_name(options, which, option);
    notice_say(call->notice, "%s %s", option, values[which]);
    return viewer_set_view(call->viewer, option, values[which], call->error);
}

const struct command view_commands[] = {
    {"figure", "1..9", "Show one of the paper's figures", run_figure, CHANGES_VIEW},
    {"cycle", "theme|colour|labels|cuts|marks", "Change that option to its next value", run_cycle,
     CHANGES_LOOK},
    {"size", .run = run_size, 0},
    {"dpi", .run = run_size, 0},
    {"scale-from", .run = run_scale_from, 0},
    {"theme", .run = run_view_option, CHANGES_LOOK},
    {"colour", .run = run_view_option, CHANGES_LOOK},
    {"color", .run = run_view_option, CHANGES_LOOK},
    {"glow", .run = run_view_option, CHANGES_LOOK},
    {"labels", .run = run_view_option, CHANGES_LOOK},
    {"inset", .run = run_inset, CHANGES_VIEW},
    {"inset-zoom", .run = run_view_option, CHANGES_VIEW},
    {"versus", .run = run_versus, CHANGES_VIEW},
    {0},
};
