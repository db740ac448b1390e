#include "export/export.h"

#include "base/memory.h"
#include "base/output_file.h"
#include "export/page_fit.h"
#include "export/share_plot.h"
#include "figure/compose.h"
#include "view/view_warnings.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

/* More hairlines than this make a large file, which viewers show too dark. */
#define VECTOR_DETAIL_MOST 30000

/* In shapes. pdflatex holds a whole page in its memory, which may have several figures on it. */
#define TEX_COST_MOST 12000
#define TEX_COST_REFUSED 24000
#define TEX_LABEL_COST 4
#define TEX_GLYPH_COST 40

struct export_job {
    struct job job;
    struct notice *notice;
    bool from_window;
    struct picture picture;
    struct image_options options;
    char *path, *view;
    struct fresh_name name;
    bool written;
    struct error error;
};

void export_announce(struct notice *notice, const char *path, bool from_window)
{
    char *whole = realpath(path, NULL);
    notice_say(notice, "%s %s", outfile_done_words, whole ? whole : path);
    if (from_window && strcmp(path, "-") != 0) {
        puts(notice->text);
        fflush(stdout);
    }
    free(whole);
}

static void write_export(struct job *job)
{
    struct export_job *task = (struct export_job *)job;
    task->written = image_write(&task->picture, task->path, &task->options, &task->error);
    fresh_name_release(&task->name);
}

static void destroy_export(struct export_job *task)
{
    picture_destroy(&task->picture);
    free(task->path);
    free(task->view);
    free(task);
}

static bool conclude_export(struct job *job, struct error *error)
{
    struct export_job *task = (struct export_job *)job;
    bool failed = !task->written && !job->cancelled;
    if (failed)
        *error = task->error;
    else if (task->written)
        export_announce(task->notice, task->path, task->from_window);
    else
        notice_say(task->notice, "Export cancelled");
    destroy_export(task);
    return !failed;
}

void export_stem(const struct board *board, char *stem, size_t size)
{
    const struct problem *problem = board_problem(board);
    snprintf(stem, size, "squarepack-%s-%" PRIu64, problem->pieces.name,
             problem_index(problem, board->panes[0].timeline.shown));
}

bool export_reserve_name(const struct board *board, struct fresh_name *name, const char *ending,
                         struct error *error)
{
    char stem[128];
    export_stem(board, stem, sizeof stem);
    return fresh_name_reserve(name, stem, ending, error);
}

struct saved_view export_view(struct board *board, struct device device)
{
    struct saved_view saved = board_save(board, device);
    /* A picture names the glow that it has, and has none unless it names one. */
    enum glow glow = board_glow(board, device);
    saved.view.style.glow = glow == GLOW_OFF ? GLOW_UNSTATED : glow;
    return saved;
}

char *export_view_json(struct board *board, struct device device)
{
    struct saved_view saved = export_view(board, device);
    char *json = saved_view_json(&saved);
    saved_view_destroy(&saved);
    return json;
}

/* An option that would silently do nothing is an error. */
static bool check_extras(const struct scene *scene, struct error *error)
{
    const struct insets *insets = &scene->style->insets;
    for (size_t i = 0; i < insets->count; i++)
        if (!search_piece(scene->tree, insets->items[i].piece, scene->shown).kind)
            return error_usage(error, "the inset's piece, %" PRIu64 ", is not placed at this step",
                               insets->items[i].piece);
    if (scene->style->strip && !scene->strip)
        return error_usage(error, "there is no strip at this step, since it gives no bound");
    return true;
}

bool export_check(const struct scene *scene, struct error *error)
{
    return check_extras(scene, error) && (!scene->second || check_extras(scene->second, error));
}

static uint64_t detail_of(const struct picture *picture)
{
    uint64_t detail = 0;
    for (size_t i = 0; i < picture->tile_count; i++)
        detail += picture->tiles[i].frame > 0 ? picture->tiles[i].count : 1;
    return detail;
}

static uint64_t tex_cost_of(const struct picture *picture)
{
    uint64_t cost = 0;
    for (size_t i = 0; i < picture->tile_count; i++) {
        const struct tile *tile = &picture->tiles[i];
        cost += 1 + tile->count;
        if (tile->dot > 0)
            cost += tile->count;
    }
    for (size_t i = 0; i < picture->mark_count; i++)
        cost += picture->marks[i].kind == MARK_TEXT ? TEX_LABEL_COST : 1;
    /* A character beyond the Latin ones, whose first byte is at least this, may need an outline. */
    for (size_t i = 0; i < picture->text_size; i++)
        if ((unsigned char)picture->text[i] >= 0xcd)
            cost += TEX_GLYPH_COST;
    return cost;
}

static bool is_over_budget(const struct picture *picture, enum image_format format)
{
    if (format == IMAGE_TEX)
        return tex_cost_of(picture) > TEX_COST_MOST;
    return format != IMAGE_PNG && detail_of(picture) > VECTOR_DETAIL_MOST;
}

/* Vectors keep as fine a grain as their budget allows. */
static bool compose_for_file(struct picture *picture, struct scene *scene, enum image_format format,
                             struct error *error)
{
    compose(picture, scene);
    while (is_over_budget(picture, format) && scene->device.grain < scene->type / 2) {
        scene->device.grain *= 1.5F;
        compose(picture, scene);
    }
    if (format == IMAGE_TEX && tex_cost_of(picture) > TEX_COST_REFUSED)
        return error_usage(error, "this picture has too many pieces and labels for TeX's memory; "
                                  "make it smaller, or save it as a PDF");
    return true;
}

static bool choose_format(const char *path, enum image_format *format, struct error *error)
{
    if (*format == IMAGE_BY_NAME && (!path || strcmp(path, "-") == 0))
        *format = IMAGE_PNG;
    return *format != IMAGE_BY_NAME || image_format_of(path, format, error);
}

static struct export_job *new_export(const struct board *board, enum image_format format,
                                     struct notice *notice)
{
    struct export_job *task = memory_new(1, sizeof *task);
    task->job.work = write_export;
    task->job.conclude = conclude_export;
    task->notice = notice;
    task->from_window = board->on_screen;
    double units_per_inch =
        format == IMAGE_PNG ? page_dpi(&board->view.page) : VECTOR_UNITS_PER_INCH;
    task->options = (struct image_options){format,           units_per_inch, NULL,
                                           job_is_cancelled, &task->job,     board->view.svg_text};
    return task;
}

/* Starts to write the task's picture if that was `composed`, and otherwise frees the task. `kind`
 * goes into a fresh name, before the ending. */
static bool start_writing(struct export_job *task, bool composed, const struct board *board,
                          const char *path, const char *kind, struct jobs *jobs,
                          struct error *error)
{
    char ending[32];
    snprintf(ending, sizeof ending, "%s.%s", kind, image_format_name(task->options.format));
    if (!composed || (!path && !export_reserve_name(board, &task->name, ending, error))) {
        destroy_export(task);
        return false;
    }
    view_warn(&board->view, task->options.format);
    task->path = memory_text(path ? path : task->name.path);
    notice_say(task->notice, "Saving %s", task->path);
    jobs_start(jobs, &task->job);
    return true;
}

bool export_start(struct board *board, const char *path, enum image_format format,
                  struct jobs *jobs, struct notice *notice, struct error *error)
{
    struct device device;
    if (!choose_format(path, &format, error) ||
        !page_fit_device(board, format == IMAGE_PNG, &device, error))
        return false;
    struct scene scene = board_scene(board, device, false);
    if (!export_check(&scene, error))
        return false;
    struct export_job *task = new_export(board, format, notice);
    bool composed = compose_for_file(&task->picture, &scene, format, error);
    if (format == IMAGE_PNG) {
        task->view = export_view_json(board, device);
        task->options.view = task->view;
    }
    return start_writing(task, composed, board, path, "", jobs, error);
}

bool export_names_csv(const char *path)
{
    const char *ending = path ? strrchr(path, '.') : NULL;
    return ending && strcasecmp(ending, ".csv") == 0;
}

bool export_plot(struct board *board, const char *path, enum image_format format, struct jobs *jobs,
                 struct notice *notice, struct error *error)
{
    if (!choose_format(path, &format, error))
        return false;
    struct export_job *task = new_export(board, format, notice);
    struct device device;
    bool composed = share_plot_compose(&task->picture, board, format == IMAGE_PNG, &device, error);
    return start_writing(task, composed, board, path, "-plot", jobs, error);
}

bool export_plot_csv(struct board *board, const char *path, struct notice *notice,
                     struct error *error)
{
    struct fresh_name name = {0};
    if (!path && !export_reserve_name(board, &name, "-plot.csv", error))
        return false;
    if (!path)
        path = name.path;
    bool written = share_plot_write_csv(board, path, error);
    if (written)
        export_announce(notice, path, board->on_screen);
    fresh_name_release(&name);
    return written;
}
