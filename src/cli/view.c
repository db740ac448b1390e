#include "cli/viewing.h"

#if SQUAREPACK_WINDOW
#include "window/keys.h"
#include "window/window.h"
#endif

#define RENDERERS "auto|gl|cairo"

static bool set_renderer(void *target, const char *value, struct error *error)
{
    return (*(int *)target = option_choose(RENDERERS, value, error)) >= 0;
}

static const struct option_spec options[] = {
    {"renderer", 0, RENDERERS, "auto is OpenGL 3.3, or cairo where that is missing", set_renderer},
    {0},
};

#if SQUAREPACK_WINDOW

static bool key_row(size_t index, struct help_row *row)
{
    for (const struct key_line *line = key_lines; line->help; line++) {
        *row = (struct help_row){line->keys, line->help};
        if (line->keys && !index--)
            return true;
    }
    return false;
}

static enum status run(struct arguments *arguments, struct error *error)
{
    struct viewer viewer;
    struct window window = {0};
    viewer_init(&viewer);
    struct page usual = viewer.view.page;
    const char *png = arguments->operands[0];
    int renderer = RENDERER_AUTO;
    bool done = viewing_prepare(&viewer, arguments, &renderer, png, error);
    if (done) {
        /* It plays from the start, unless it was told what to show. */
        struct timeline *timeline = &viewer.timeline;
        const struct view *view = &viewer.view;
        timeline->playing = !png && !timeline->packing.last_given && !view->focus &&
                            !view->style.inset && !view->style.figure &&
                            !script_has_more(&viewer.script);
        timeline->goal = timeline->playing ? 0 : timeline->goal;
        timeline->owed = 0.6;
        bool sized = png || view->page.width != usual.width || view->page.height != usual.height ||
                     view->page.dpi > 0;
        done = window_open(&window, &viewer, (enum renderer)renderer, sized, error) &&
               window_run(&window, error);
    }
    viewer_destroy(&viewer);
    window_close(&window);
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
    .description = "Plays the packing from its first piece, for as long as it is left to. With -n, "
                   "--focus or commands it opens paused at the last piece instead. A PNG that "
                   "squarepack exported reopens its view.",
    .groups = {{"Window", options}, VIEWING_GROUPS},
    .examples =
        {
            {"squarepack", "Watch the squares fall into place."},
            {"squarepack view -n 1e9 -c 'focus 987654321'", "Fly to one square among a billion."},
            {"squarepack view --problem odd --no-swap", "See the odd squares get stuck."},
            {"squarepack view figure.png", "Reopen an exported view."},
        },
    .references =
        {
            {"Commands for -c", viewing_command_row},
#if SQUAREPACK_WINDOW
            {"Keys", key_row},
#endif
        },
    .run = run,
};
