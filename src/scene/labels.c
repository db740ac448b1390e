#include "scene/labels.h"

#include <inttypes.h>
#include <math.h>
#include <stdio.h>

/* The paper numbers the pieces below this. */
#define PAPER_LABELS 100

/* Beyond this zoom, LABELS_AUTO labels all that fit. */
#define ZOOMED_IN 2

/* The smallest type for piece n; infinite if it gets no label. The paper's numbers go on down to
 * where they need a magnifying glass, as they do there. */
static float least_size(const struct stage *stage, uint64_t n)
{
    enum labels rule = stage->style->labels;
    bool list = stage->scene->packing->list;
    if (rule == LABELS_AUTO)
        rule = stage->camera.zoom >= ZOOMED_IN || list ? LABELS_ALL : LABELS_PAPER;
    if (rule == LABELS_NONE || (rule == LABELS_PAPER && n >= PAPER_LABELS))
        return INFINITY;
    float points = stage->device.print ? 4.5F : 6.75F;
    if (n < PAPER_LABELS && !list)
        points = stage->device.print ? 1.5F : 3;
    return fminf(stage->type, fmaxf(points * stage->device.point, 4 * stage->device.grain));
}

bool labels_may_fit(const struct stage *stage, uint64_t n, float side)
{
    return side > least_size(stage, n);
}

static float fitting_size(const struct stage *stage, const char *text, struct rect rect)
{
    float width = rect.x1 - rect.x0 - stage->line, height = rect.y1 - rect.y0 - stage->line;
    float size = fminf(0.84F * width / font_width(stage->theme->face, text), 0.74F * height);
    /* Grows with the piece, but more slowly, up to the size of the text around the picture. */
    size = fminf(size, fminf(stage->type, 0.45F * stage->type + 0.09F * fminf(width, height)));
    return stage->device.raster && !stage->device.print ? floorf(size) : size;
}

bool labels_draw(struct picture *picture, const struct stage *stage, uint64_t n, struct rect rect,
                 struct colour fill)
{
    /* A piece that overflows the view is labelled in the part that is seen. */
    struct rect frame = stage->frame;
    if (fmaxf(rect.x1 - rect.x0, rect.y1 - rect.y0) >
        fminf(frame.x1 - frame.x0, frame.y1 - frame.y0) / 4)
        rect = rect_intersection(rect, frame);

    const struct piece_list *list = stage->scene->packing->list;
    const char *text = list ? piece_list_name(list, n) : "";
    float least = least_size(stage, n), size = *text ? fitting_size(stage, text, rect) : 0;
    char number[24];
    if (!(size >= least)) {
        snprintf(number, sizeof number, "%" PRIu64, n);
        text = number;
        size = fitting_size(stage, text, rect);
    }
    if (!(size >= least))
        return false;
    struct text_style style = {stage->theme->face, size, theme_text_on(stage->theme, fill), 0.5F};
    if (picture)
        picture_text(picture, (rect.x0 + rect.x1) / 2,
                     (rect.y0 + rect.y1 + size * font_digit_height(style.face)) / 2, style, text);
    return true;
}
