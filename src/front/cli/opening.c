#include "cli/opening.h"

#include "commands/commands.h"
#include "commands/list_commands.h"
#include "commands/viewer_loop.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

static bool add_commands(void *script, const char *value, struct error *error)
{
    return script_add(script, value, error);
}

static bool add_script(void *script, const char *value, struct error *error)
{
    return script_add_file(script, value, error);
}

const struct option_spec script_options[] = {
    {"commands", 'c', "'CMD; CMD'", "Run the window's commands, each after the last has ended",
     .set = add_commands},
    {"script", 0, "FILE", "Run the commands in a file", .set = add_script},
    {0},
};

/* Goes on as far as a piece that an option names, unless -n says where to end. */
static bool reach(struct saved_view *saved, const char *option, uint64_t n, struct error *error)
{
    const struct problem *problem = saved->problem;
    uint64_t turn;
    if (!n || !turn_order_turn(&problem->order, n, &turn) || turn < saved->turns)
        return true;
    if (problem->stated.last)
        return error_usage(error, "--%s %" PRIu64 " is beyond the last piece, %" PRIu64, option, n,
                           problem->last);
    saved->turns = turn + 1;
    return true;
}

static bool apply_flags(struct opening *opening, struct arguments *arguments, void *own,
                        struct script *script, struct error *error)
{
    struct saved_view *saved = &opening->saved;
    struct problem_request request;
    problem_request_init(&request, saved->problem);
    problem_release(saved->problem);
    saved->problem = NULL;
    if (arguments_apply(arguments, (void *[]){own, &request, &saved->view, script}, error)) {
        opening->list_from_file = request.list_path;
        saved->problem = problem_request_finish(&request, error);
    }
    problem_request_destroy(&request);
    return saved->problem && command_check_script(script, error);
}

/* The flags may change a stored view, but some of what that says gives way to them. */
static bool apply_over_stored(struct opening *opening, struct arguments *arguments, void *own,
                              struct script *script, struct error *error)
{
    struct view *view = &opening->saved.view;
    const struct view stored = *view;
    view->request.zoom = 0;
    view->style.layout = LAYOUT_AUTO;
    view->style.insets.inherited = view->style.insets.count > 0;
    if (!apply_flags(opening, arguments, own, script, error))
        return false;
    view->style.insets.inherited = false;
    /* A focus brings its own zoom, so the picture's is kept only if the flags give neither. */
    if (view->request.zoom == 0 && !view->request.focus)
        view->request.zoom = stored.request.zoom;
    /* A page of another size is laid out afresh. */
    bool same_size = view->page.width == stored.page.width &&
                     view->page.height == stored.page.height && view->page.unit == stored.page.unit;
    if (view->style.layout == LAYOUT_AUTO && same_size)
        view->style.layout = stored.style.layout;
    return true;
}

bool opening_read(struct opening *opening, struct arguments *arguments, void *own,
                  struct script *script, struct error *error)
{
    struct saved_view *saved = &opening->saved;
    const char *png = arguments->operands[0];
    saved_view_init(saved);
    if (png && !saved_view_read_png(saved, png, error))
        return false;
    if (!apply_over_stored(opening, arguments, own, script, error))
        return false;
    if (!png || (saved->problem->stated.last && saved->problem->pieces.endless))
        saved->turns = saved->problem->turns;
    /* A family goes on to its last move by hand, unless it is told where to end. */
    const struct problem *problem = saved->problem;
    for (size_t i = 0; !png && !problem->stated.last && i < problem->move_count; i++)
        if (!reach(saved, "put", problem->moves[i].n, error))
            return false;
    const struct insets *insets = &saved->view.style.insets;
    for (size_t i = 0; i < insets->count; i++)
        if (!reach(saved, "inset", insets->items[i].piece, error))
            return false;
    return reach(saved, "focus", saved->view.request.focus, error);
}

void opening_colour_show(struct opening *opening, const struct arguments *arguments)
{
    if (!arguments_mention(arguments, "colour") && !arguments_mention(arguments, "color"))
        opening->saved.view.style.colour = COLOUR_VIEW;
}

static bool starts_tour(const struct script *script)
{
    return script_has_more(script) && strcmp(script->lines[script->next].name, "tour") == 0;
}

bool opening_show(const struct opening *opening, struct viewer *viewer, struct error *error)
{
    if (!viewer_show(viewer, &opening->saved, error))
        return false;
    list_adopt(viewer, opening->list_from_file);
    return true;
}

bool opening_command_row(size_t index, struct help_row *row)
{
    static char usage[80];
    const struct command *command = command_at(index);
    if (command) {
        snprintf(usage, sizeof usage, "%s%s%s", command->name, command->argument ? " " : "",
                 command->argument ? command->argument : "");
        *row = (struct help_row){usage, command->help};
        return true;
    }
    *row = (struct help_row){"OPTION [VALUE]",
                             "Any packing or view option: focus 997, theme dark, swap 9,11"};
    return command_at(index - 1);
}

static bool settle(struct viewer *viewer, bool hold_script, struct error *error)
{
    if (!hold_script)
        return viewer_settle(viewer, error);
    struct script held = viewer->script;
    viewer->script = (struct script){0};
    bool settled = viewer_settle(viewer, error);
    viewer->script = held;
    return settled;
}

/* A picture of an earlier step is right, but its maker may think that it shows the moves. */
static void warn_of_later_moves(const struct timeline *timeline)
{
    struct error later;
    if (timeline->problem->pieces.endless &&
        !problem_reaches_moves(timeline->problem, timeline->goal, &later))
        fprintf(stderr, "squarepack: warning: not every move is shown; %s\n", later.message);
}

enum status opening_run(struct headless headless, struct arguments *arguments, void *own,
                        struct error *error)
{
    struct viewer viewer;
    struct opening opening;
    viewer_init(&viewer, (struct waker){0});
    bool done = opening_read(&opening, arguments, own, &viewer.script, error) &&
                headless.check(own, &viewer.script, error);
    if (done && starts_tour(&viewer.script))
        opening_colour_show(&opening, arguments);
    if (headless.is_still && !script_has_more(&viewer.script))
        timeline_stay_at_goal(board_timeline(&viewer.board));
    done = done && opening_show(&opening, &viewer, error) &&
           settle(&viewer, headless.holds_script && headless.holds_script(own), error) &&
           headless.work(own, &viewer, error);
    for (size_t i = 0; done && i < viewer.board.count; i++)
        warn_of_later_moves(&viewer.board.panes[i].timeline);
    saved_view_destroy(&opening.saved);
    viewer_destroy(&viewer);
    return done ? STATUS_DONE : error->status;
}
