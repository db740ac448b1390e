#include "paint/labels.h"

#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* The paper numbers the pieces below this. */
#define PAPER_LABELS 100

/* Beyond this zoom, LABELS_AUTO labels all that fit. */
#define ZOOMED_IN 2

/* The smallest type for piece n; infinite if it gets no label. Unless the page sets a least size,
 * the paper's numbers go on down to where they need a magnifying glass, as they do there. */
static float least_size(const struct scene *scene, uint64_t n)
{
    enum labels rule = scene->style->labels;
    bool list = !scene->problem->pieces.endless;
    /* Slack-Pack starts where the paper's numbers end, and so may a packing beside it. */
    bool is_experiment = scene->problem->algorithm == ALGORITHM_SLACK || scene->pairing;
    bool starts_late = is_experiment && scene->problem->first >= PAPER_LABELS;
    if (rule == LABELS_AUTO)
        rule = scene->camera.zoom >= ZOOMED_IN || list || starts_late ? LABELS_ALL : LABELS_PAPER;
    if (rule == LABELS_NONE || (rule == LABELS_PAPER && n >= PAPER_LABELS))
        return INFINITY;
    if (scene->plan.least_type > 0)
        return scene->plan.least_type;
    float points = scene->device.print ? 4.5F : 6.75F;
    if (n < PAPER_LABELS && !list)
        points = scene->device.print ? 1.5F : 3;
    return fminf(scene->type, fmaxf(points * scene->device.point, 4));
}

bool labels_may_fit(const struct scene *scene, uint64_t n, float side)
{
    return side > least_size(scene, n);
}

/* Lines are this many ems apart. */
#define LEADING 1.15F

struct label {
    char lines[2][256 + FONT_MARK_BYTES];
    int count;
    float width; /* in ems */
    float size;
};

/* `split` is a space in the text at which to break it, or NULL. */
static struct label lay_out(const struct scene *scene, const char *text, const char *split,
                            struct rect rect)
{
    struct label label = {.count = split ? 2 : 1};
    size_t length = split ? (size_t)(split - text) : strlen(text);
    size_t room = sizeof label.lines[0] - FONT_MARK_BYTES;
    if (length >= room || (split && strlen(split) > room))
        return label;
    memcpy(label.lines[0], text, length);
    enum face face = scene->theme->face;
    if (split) {
        char *rest = stpcpy(label.lines[1], font_direction_mark(face, text, split + 1));
        memcpy(rest, split + 1, strlen(split + 1) + 1);
    }
    label.width = fmaxf(font_width(face, label.lines[0]), font_width(face, label.lines[1]));
    float width = rect.x1 - rect.x0 - scene->line, height = rect.y1 - rect.y0 - scene->line;
    float size = fminf(0.84F * width / label.width, 0.74F * height / (float)label.count);
    /* Grows with the piece, but more slowly, up to the size of the text around the picture. */
    size = fminf(size, fminf(scene->type, 0.45F * scene->type + 0.09F * fminf(width, height)));
    label.size = scene->device.raster && !scene->device.print ? floorf(size) : size;
    /* A label gives up most of the space round it before it gives way to a dot. */
    float snug = fminf(0.88F * width / label.width, 0.9F * height / (LEADING * (float)label.count));
    if (strspn(text, "0123456789") == strlen(text))
        snug = fminf(0.88F * width / label.width, 0.9F * height);
    if (snug >= scene->plan.least_type)
        label.size = fmaxf(label.size, scene->plan.least_type);
    return label;
}

/* The space nearest to the middle, or NULL. */
static const char *best_split(const char *text)
{
    const char *middle = text + strlen(text) / 2, *best = NULL;
    for (const char *space = strchr(text, ' '); space; space = strchr(space + 1, ' '))
        if (!best || labs(space - middle) < labs(best - middle))
            best = space;
    return best;
}

/* The piece's name, on two lines if that lets it be much larger; failing that, its number. */
static struct label choose(const struct scene *scene, uint64_t n, struct rect rect)
{
    const char *name = pieces_label(&scene->problem->pieces, n);
    if (*name) {
        struct label one = lay_out(scene, name, NULL, rect);
        struct label two = lay_out(scene, name, best_split(name), rect);
        bool only_two_fits = scene->plan.least_type > one.size;
        struct label best = only_two_fits || two.size > 1.25F * one.size ? two : one;
        if (best.size >= least_size(scene, n))
            return best;
    }
    char number[24];
    snprintf(number, sizeof number, "%" PRIu64, n);
    return lay_out(scene, number, NULL, rect);
}

bool labels_draw(struct picture *picture, const struct scene *scene, uint64_t n, struct rect rect,
                 struct colour fill)
{
    /* A piece that overflows the view is labelled in the part that is seen. */
    struct rect frame = rect_grown(scene->frame, -scene->plan.margin);
    if (fmaxf(rect.x1 - rect.x0, rect.y1 - rect.y0) >
        fminf(frame.x1 - frame.x0, frame.y1 - frame.y0) / 4)
        rect = rect_intersection(rect, frame);

    struct label label = choose(scene, n, rect);
    if (!(label.size >= least_size(scene, n)))
        return false;
    struct text_style style = {scene->theme->face, label.size, theme_text_on(scene->theme, fill),
                               0.5F};
    float x = (rect.x0 + rect.x1) / 2;
    float y = (rect.y0 + rect.y1) / 2;
    float reach = label.size * label.width / 2;
    /* On paper and in an inset, half a number would be misread. */
    bool cut_off = x - reach < frame.x0 || x + reach > frame.x1 || y - label.size / 2 < frame.y0 ||
                   y + label.size / 2 > frame.y1;
    y += label.size * (font_digit_height(style.face) - LEADING * (float)(label.count - 1)) / 2;
    if (!picture || (cut_off && (scene->device.print || scene->plan.margin > 0)))
        return true;
    for (int i = 0; i < label.count; i++)
        picture_text(picture, x, y + LEADING * label.size * (float)i, style, label.lines[i]);
    return true;
}
