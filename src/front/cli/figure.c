#include "base/memory.h"
#include "cli/arguments.h"
#include "commands/viewer_loop.h"
#include "export/export.h"
#include "figure/figures.h"
#include "view/view_options.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

struct request {
    const char *path, *format;
};

static bool set_format(void *target, const char *value, struct error *error)
{
    ((struct request *)target)->format = value;
    return image_format_named(value, &(enum image_format){0}, error);
}

static const struct option_spec options[] = {
    {"output", 'o', "FILE", "The picture: .png, .pdf, .svg or .tex; for all, a folder",
     OPTION_FIELD(option_path, struct request, path)},
    {"format", 0, "png|pdf|svg|tex", "The format, where the name does not give it; default png",
     .set = set_format},
    {0},
};

static bool write_file(const struct saved_view *saved, const char *path, enum image_format format,
                       struct error *error)
{
    struct viewer viewer;
    viewer_init(&viewer, (struct waker){0});
    bool written = viewer_show(&viewer, saved, error) && viewer_settle(&viewer, error) &&
                   export_start(&viewer.board, path, format, &viewer.jobs, &viewer.notice, error) &&
                   viewer_settle(&viewer, error);
    viewer_destroy(&viewer);
    return written;
}

static bool draw(struct saved_view *saved, struct arguments *arguments, int number, bool all,
                 struct error *error)
{
    struct request request = {0};
    if (!saved_view_of_figure(saved, number, error) ||
        !page_parse_size(&saved->view.page, figure_get(number)->page, error) ||
        !arguments_apply(arguments, (void *[]){&request, &saved->view}, error))
        return false;
    enum image_format format = IMAGE_BY_NAME;
    if (request.format && !image_format_named(request.format, &format, error))
        return false;
    if (!request.path)
        return error_usage(error, "figure needs -o %s",
                           all ? "FOLDER" : "FILE, ending in .png, .pdf, .svg or .tex");
    if (!all)
        return write_file(saved, request.path, format, error);

    if (mkdir(request.path, 0777) != 0 && errno != EEXIST)
        return error_failed(error, "cannot make the folder %s: %s", request.path, strerror(errno));
    char *path = memory_format("%s/figure-%d.%s", request.path, number,
                               request.format ? request.format : "png");
    bool written = write_file(saved, path, format, error);
    free(path);
    return written;
}

static enum status run(struct arguments *arguments, struct error *error)
{
    bool all = strcmp(arguments->operands[0], "all") == 0;
    int first = 1;
    if (!all && !figure_parse(arguments->operands[0], &first, error))
        return error->status;
    for (int number = first; number <= (all ? FIGURE_COUNT : first); number++) {
        struct saved_view saved;
        saved_view_init(&saved);
        bool drawn = draw(&saved, arguments, number, all, error);
        saved_view_destroy(&saved);
        if (!drawn)
            return error->status;
    }
    return STATUS_DONE;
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
            {"squarepack figure 6 --size 85mm -o figure-6.tex", "One column wide, as TikZ."},
            {"squarepack figure all -o figures", "All nine, as figures/figure-1.png and so on."},
            {"squarepack figure 9 --theme dark --size 1920x1080 -o slide.png", "For a talk."},
        },
    .references = {{"Figures", figure_row}},
    .run = run,
};
