#include "cli/viewing.h"

#include "base/memory.h"
#include "scene/figure.h"
#include "viewer/export.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

struct request {
    const char *path, *format;
};

static bool set_output(void *target, const char *value, struct error *error)
{
    (void)error;
    ((struct request *)target)->path = value;
    return true;
}

static bool set_format(void *target, const char *value, struct error *error)
{
    ((struct request *)target)->format = value;
    return image_format_named(value, &(enum image_format){0}, error);
}

static const struct option_spec options[] = {
    {"output", 'o', "FILE", "The picture: .png, .pdf or .svg; for all, a folder", set_output},
    {"format", 0, "png|pdf|svg", "The format, where the name does not give it; default png",
     set_format},
    {0},
};

static bool draw(struct viewer *viewer, struct arguments *arguments, int number, bool all,
                 struct error *error)
{
    struct request request = {0};
    enum image_format format = IMAGE_BY_NAME;
    if (!viewer_show_figure(viewer, number, error) ||
        !arguments_apply(arguments, (void *[]){&request, &viewer->view}, error) ||
        (request.format && !image_format_named(request.format, &format, error)))
        return false;
    if (!request.path)
        return error_usage(error, "figure needs -o %s",
                           all ? "FOLDER" : "FILE, ending in .png, .pdf or .svg");
    if (all && mkdir(request.path, 0777) != 0 && errno != EEXIST)
        return error_failed(error, "cannot make the folder %s: %s", request.path, strerror(errno));
    char *path = all ? memory_format("%s/figure-%d.%s", request.path, number,
                                     request.format ? request.format : "png")
                     : memory_text(request.path);
    bool drawn = viewer_start(viewer, NULL, NULL, error) && viewer_settle(viewer, error) &&
                 export_start(viewer, path, format, error) && viewer_settle(viewer, error);
    free(path);
    return drawn;
}

static enum status run(struct arguments *arguments, struct error *error)
{
    bool all = strcmp(arguments->operands[0], "all") == 0, drawn = true;
    struct view chosen = {0};
    if (!all && !view_set(&chosen, "as-figure", arguments->operands[0], error))
        return error->status;
    for (int number = 1; drawn && number <= FIGURE_COUNT; number++) {
        if (!all && number != chosen.style.figure)
            continue;
        struct viewer viewer;
        viewer_init(&viewer);
        drawn = draw(&viewer, arguments, number, all, error);
        viewer_destroy(&viewer);
    }
    return drawn ? STATUS_DONE : error->status;
}

static bool figure_row(size_t index, struct help_row *row)
{
    static char number[2];
    if (index >= FIGURE_COUNT)
        return false;
    number[0] = (char)('1' + index);
    *row = (struct help_row){number, figure_get((int)index + 1)->title};
    return true;
}

const struct subcommand figure_subcommand = {
    .name = "figure",
    .operands = "1..9|all",
    .summary = "Draw a figure of the paper",
    .description =
        "Computes one of the paper's nine figures, or all of them, in black on white and "
        "at a size for print. View options change any of that.",
    .groups = {{"Output", options}, {"View", view_options}},
    .examples =
        {
            {"squarepack figure 5 -o figure-5.pdf", "The squares after 1/1000, as vectors."},
            {"squarepack figure all -o figures", "All nine, as figures/figure-1.png and so on."},
            {"squarepack figure 9 --theme dark --size 1920x1080 -o slide.png", "For a talk."},
        },
    .references = {{"Figures", figure_row}},
    .run = run,
};
