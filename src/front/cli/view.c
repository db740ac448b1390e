#include "cli/opening.h"

#if SQUAREPACK_WINDOW
#include "commands/commands.h"
#include "controls/keys.h"
#include "window/window.h"
#endif

extern const struct subcommand tour_subcommand;

#define RENDERERS "auto|gl|cairo"

static const struct option_spec options[] = {
    {"renderer", 0, RENDERERS, "auto is OpenGL 3.3 on a graphics card, and otherwise cairo",
     .type = &option_choice},
    {0},
};

#if SQUAREPACK_WINDOW

static bool key_row(size_t index, struct help_row *row)
{
    for (const struct key_line *line = key_lines; line->help; line++) {
        *row = (struct help_row){line->keys, line->help};
        if (!line->keys)
            continue;
        if (index == 0)
            return true;
        index--;
    }
    return false;
}

static bool was_told_what_to_show(const struct saved_view *saved, const struct script *script)
{
    const struct view *view = &saved->view;
    return saved->problem->stated.last || view->request.focus || view->style.insets.count ||
           view->style.figure || saved->problem->move_count || script_has_more(script);
}

static bool was_told_the_size(const struct page *page)
{
    struct view usual;
    view_init(&usual);
    return page->width != usual.page.width || page->height != usual.page.height || page->dpi > 0;
}

/* The built-in tour has no path. */
static bool start_tour(struct viewer *viewer, const char *path, struct error *error)
{
    struct tour tour = {0};
    if (!tour_load(&tour, path, error))
        return false;
    stage_start_tour(&viewer->stage, &tour);
    return command_check_script(&viewer->stage.tour.lines, error);
}

static bool show(struct window *window, struct opening *opening, struct arguments *arguments,
                 struct error *error)
{
    struct viewer *viewer = &window->viewer;
    bool tours = arguments->subcommand == &tour_subcommand;
    const char *operand = arguments->operands[0];
    if (tours)
        arguments->operands[0] = NULL;
    enum renderer renderer = RENDERER_AUTO;
    if (!opening_read(opening, arguments, &renderer, &viewer->script, error))
        return false;
    bool from_png = operand && !tours;
    bool plays = tours || (!from_png && !was_told_what_to_show(&opening->saved, &viewer->script));
    if (plays)
        opening->saved.turns = 0;
    /* A camera that was asked for stays where it is. */
    bool shows = tours || (plays && camera_request_is_empty(&opening->saved.view.request));
    if (shows)
        opening_colour_show(opening, arguments);
    if (!opening_show(opening, viewer, error) || (tours && !start_tour(viewer, operand, error)))
        return false;
    if (shows && !tours)
        stage_start_show(&viewer->stage);
    if (plays && !shows)
        timeline_play(&viewer->board.panes[0].timeline);
    bool sized = from_png || was_told_the_size(&opening->saved.view.page);
    return window_open(window, renderer, sized, error);
}

static enum status run(struct arguments *arguments, struct error *error)
{
    struct window window;
    struct opening opening;
    window_init(&window);
    bool shown = show(&window, &opening, arguments, error);
    saved_view_destroy(&opening.saved);
    bool done = shown && window_run(&window, error);
    window_destroy(&window);
    return done ? STATUS_DONE : error->status;
}

#else

static enum status run(struct arguments *arguments, struct error *error)
{
    (void)arguments;
    error_set(error, STATUS_FAILED,
              "this build has no window; 'squarepack render -o FILE.png' draws without one");
    return error->status;
}

#endif

const struct subcommand view_subcommand = {
    .name = "view",
    .operands = "[FILE.png]",
    .summary = "Open the window; this is the default",
    .description = "Explains the problem and plays its packing, with a camera that finds the "
                   "action by itself. With -n, "
                   "--focus or commands it opens paused at the last piece instead. A PNG that "
                   "squarepack exported reopens its view.",
    .groups = {{"Window", options}, OPENING_GROUPS},
    .most_wanted = "problem|last|focus|theme|glow|commands",
    .examples =
        {
            {"squarepack", "Watch the squares fall into place."},
            {"squarepack view -n 1e9 -c 'focus 987654321'", "Fly to one square among a billion."},
            {"squarepack view --problem odd --no-swap", "See the odd squares get stuck."},
            {"squarepack view figure.png", "Reopen an exported view."},
        },
    .references =
        {
            {"Commands for -c", opening_command_row},
#if SQUAREPACK_WINDOW
            {"Keys", key_row},
#endif
        },
    .run = run,
};

const struct subcommand tour_subcommand = {
    .name = "tour",
    .operands = "[FILE]",
    .summary = "Walk through the paper in the window",
    .description =
        "Shows the problem, the rules, the jam and its repair, a dive and the bound, in about "
        "three minutes. PgDn and PgUp, which a presenter's clicker sends, go from slide to slide. "
        "FILE is a tour of your own, written in the commands that 'squarepack view --help' lists.",
    .groups = {{"Window", options}, OPENING_GROUPS},
    .examples =
        {
            {"squarepack tour", "Take the tour."},
            {"squarepack tour lesson.tour --theme dark", "Give a tour of your own."},
        },
    .run = run,
};
