#include "cli/opening.h"

#include "commands/viewer_loop.h"
#include "export/export.h"

#include <string.h>

struct request {
    const char *path;
    enum image_format format;
    bool plot;
};

static bool set_format(void *target, const char *value, struct error *error)
{
    return image_format_named(value, &((struct request *)target)->format, error);
}

static const struct option_spec options[] = {
    {"output", 'o', "FILE", "The picture: .png, .pdf, .svg or .tex; - is standard output",
     OPTION_FIELD(option_path, struct request, path)},
    {"format", 0, "png|pdf|svg|tex", "The format, where the name does not give it",
     .set = set_format},
    {"plot", 0, NULL, "Draw the widest box's share of the free area instead; FILE may be a .csv",
     OPTION_FIELD(option_switch, struct request, plot)},
    {0},
};

static bool writes_table(const struct request *request)
{
    return request->plot && !request->format && export_names_csv(request->path);
}

static bool check(void *own, const struct script *script, struct error *error)
{
    struct request *request = own;
    if (!request->path && !script_has_more(script))
        return error_usage(error, "render needs -o FILE, ending in .png, .pdf, .svg or .tex");
    if (request->plot && !request->path)
        return error_usage(error, "--plot needs -o FILE");
    if (writes_table(request))
        return true;
    if (request->path && !request->format && strcmp(request->path, "-") != 0)
        return image_format_of(request->path, &request->format, error);
    return true;
}

static bool render(void *own, struct viewer *viewer, struct error *error)
{
    const struct request *request = own;
    if (!request->path)
        return true;
    struct board *board = &viewer->board;
    if (writes_table(request))
        return export_plot_csv(board, request->path, &viewer->notice, error);
    bool started = request->plot ? export_plot(board, request->path, request->format, &viewer->jobs,
                                               &viewer->notice, error)
                                 : export_start(board, request->path, request->format,
                                                &viewer->jobs, &viewer->notice, error);
    return started && viewer_settle(viewer, error);
}

static enum status run(struct arguments *arguments, struct error *error)
{
    struct request request = {0};
    return opening_run((struct headless){check, render, .is_still = true}, arguments, &request,
                       error);
}

const struct subcommand render_subcommand = {
    .name = "render",
    .operands = "[FILE.png]",
    .summary = "Draw one picture, without a display",
    .description =
        "Draws the packing after its last piece, as the window would, and saves it as "
        "PNG, PDF, SVG or TikZ. Given a PNG that squarepack exported, it starts from that view. "
        "Commands run first, so the picture shows where they leave off.",
    .groups = {{"Output", options}, OPENING_GROUPS},
    .most_wanted = "output|problem|last|size|focus|theme|highlight|inset|caption",
    .examples =
        {
            {"squarepack render -o squares.png", "The first thousand squares."},
            {"squarepack render -n 1e9 --focus 987654321 -o deep.png",
             "One square among a billion."},
            {"squarepack render --problem odd --theme paper --size 85mm -o odd.pdf",
             "For a journal's column."},
            {"squarepack render --theme paper --size 85mm --inset 1e6 --inset 1e6 -o deep.tex",
             "Two insets, one within the other, as TikZ."},
            {"squarepack render --problem odd -n 99 --versus --no-swap -o both.png",
             "Two packings side by side."},
            {"squarepack render old.png --dpi 1200 --size 85mmx60mm -o new.png",
             "An earlier export, larger."},
        },
    .references = {{"Commands for -c", opening_command_row}},
    .run = run,
};
