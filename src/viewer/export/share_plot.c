#include "export/share_plot.h"

#include "base/output_file.h"
#include "picture/caption.h"
#include "picture/typeset.h"

#include <inttypes.h>
#include <math.h>

/* In widths, for a page that has no height of its own. */
#define USUAL_HEIGHT 0.55F

/* In ems: what such a page adds for the words round the chart, and for each line of its key. */
#define WORDS_HEIGHT 4.0F
#define KEY_LINE 1.2F

/* In ems: on a narrower page each title of the key may take two lines. */
#define KEY_WIDTH 22

/* In points. */
#define PRINT_LEAST_TYPE 5

struct share_chart share_plot_chart(struct board *board)
{
    struct share_chart chart = {.curve_count = board->count};
    for (size_t i = 0; i < board->count; i++) {
        struct pane *pane = &board->panes[i];
        chart.curves[i] =
            measures_shares(&pane->measures, pane->timeline.tree, pane->timeline.shown);
        if (board->count > 1)
            chart.curves[i].title = board->pairing.titles[i];
    }
    return chart;
}

/* A scene serves for its sizes of text and lines, and for its caption. */
static struct scene page_scene(struct board *board, struct device device)
{
    const struct style *style = &board->view.style;
    struct scene scene = {
        .tree = board->panes[0].timeline.tree,
        .style = style,
        .device = device,
        .doubtful = board_scene(board, device, false).doubtful,
    };
    double least = style->min_font_size;
    if (least == 0 && device.print && style->font_size == 0)
        least = PRINT_LEAST_TYPE;
    scene.plan.least_type = (float)least * device.point;
    scene_finish(&scene);
    if (device.height_rule != HEIGHT_GIVEN) {
        float key_lines = device.width < KEY_WIDTH * scene.type ? 4 : 2;
        float words = (WORDS_HEIGHT + (board->count > 1 ? KEY_LINE * key_lines : 0)) * scene.type;
        scene.device.height =
            roundf(USUAL_HEIGHT * device.width + words + scene_caption(&scene, NULL));
        scene_finish(&scene);
    }
    return scene;
}

bool share_plot_compose(struct picture *picture, struct board *board, bool raster,
                        struct device *device, struct error *error)
{
    if (!view_device(&board->view, raster, device, error))
        return false;
    struct scene scene = page_scene(board, *device);
    *device = scene.device;
    struct share_chart chart = share_plot_chart(board);
    chart.theme = scene.theme;
    chart.in_black = scene.style->theme == THEME_PAPER;
    chart.text = typeset_at_least(scene_text(&scene, 0.8F, 0), scene.plan.least_type, "10^{2}");
    chart.line = scene.line;

    picture_reset(picture, device->width, device->height);
    picture->least_line = scene.least_line;
    picture_layer(picture, (struct rect){0, 0, device->width, device->height},
                  scene.style->transparent ? (struct colour){0} : scene.theme->background);
    float em = chart.text.size;
    struct rect room = rect_grown(scene.frame, device->print ? -0.4F * em : -1.5F * em);
    struct extent title = typeset_caption(picture, room.x0, room.y0 + 0.8F * em, rect_width(room),
                                          chart.text, "The widest box’s share of the free area");
    room.y0 += 1.3F * em + title.descent;
    scene_caption(&scene, picture);
    if (share_chart_draw(picture, &chart, room))
        return true;
    char size[PAGE_TEXT_SIZE];
    page_print_size(&board->view.page, size);
    return error_usage(error, "%s is too small for the plot", size);
}

static void write_point(FILE *stream, size_t packing, const struct share_point *point)
{
    fprintf(stream, "%zu,%" PRIu64 ",%.12g,%.12g,%.12g,%.12g,%d\n", packing, point->n, point->width,
            point->length, point->free_area, point->share, point->doubtful);
}

bool share_plot_write_csv(struct board *board, const char *path, struct error *error)
{
    struct outfile file;
    if (!outfile_open(&file, path, error))
        return false;
    struct share_chart chart = share_plot_chart(board);
    fputs("packing,n,widest_width,widest_length,free_area,share,undecided\n", file.stream);
    for (size_t i = 0; i < chart.curve_count; i++) {
        const struct share_curve *curve = &chart.curves[i];
        for (size_t k = 0; k < curve->count; k++)
            write_point(file.stream, i + 1, &curve->points[k]);
        if (curve->last.n)
            write_point(file.stream, i + 1, &curve->last);
    }
    return outfile_commit(&file, error);
}
