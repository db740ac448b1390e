#include "cli/viewing.h"

#include "viewer/export.h"

#include <string.h>

struct request {
    const char *path;
    enum image_format format;
};

static bool set_output(void *target, const char *value, struct error *error)
{
    (void)error;
    ((struct request *)target)->path = value;
    return true;
}

static bool set_format(void *target, const char *value, struct error *error)
{
    return image_format_named(value, &((struct request *)target)->format, error);
}

static const struct option_spec options[] = {
    {"output", 'o', "FILE", "The picture: .png, .pdf or .svg; - is standard output", set_output},
    {"format", 0, "png|pdf|svg", "The format, where the name does not give it", set_format},
    {0},
};

static bool render(struct viewer *viewer, struct arguments *arguments, struct error *error)
{
    struct request request = {0};
    if (!viewing_prepare(viewer, arguments, &request, arguments->operands[0], error))
        return false;
    if (!request.path && !script_has_more(&viewer->script))
        return error_usage(error, "render needs -o FILE, ending in .png, .pdf or .svg");
    if (request.path && !request.format && strcmp(request.path, "-") != 0 &&
        !image_format_of(request.path, &request.format, error))
        return false;
    if (!viewer_start(viewer, NULL, NULL, error) || !viewer_settle(viewer, error))
        return false;
    return !request.path || (export_start(viewer, request.path, request.format, error) &&
                             viewer_settle(viewer, error));
}

static enum status run(struct arguments *arguments, struct error *error)
{
    return viewing_run(render, arguments, error);
}

const struct subcommand render_subcommand = {
    .name = "render",
    .operands = "[FILE.png]",
    .summary = "Draw one picture, without a display",
    .description =
        "Draws the packing after its last piece, as the window would, and saves it as "
        "PNG, PDF or SVG. Given a PNG that squarepack exported, it starts from that view. "
        "Commands run first, so the picture shows where they leave off.",
    .groups = {{"Output", options}, VIEWING_GROUPS},
    .examples =
        {
            {"squarepack render -o squares.png", "The first thousand squares."},
            {"squarepack render -n 1e9 --focus 987654321 -o deep.png",
             "One square among a billion."},
            {"squarepack render --problem odd --theme paper --size 85mmx120mm -o odd.pdf",
             "For a journal."},
            {"squarepack render old.png --dpi 1200 --size 85mmx60mm -o new.png",
             "An earlier export, larger."},
        },
    .references = {{"Commands for -c", viewing_command_row}},
    .run = run,
};
