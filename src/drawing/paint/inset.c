#include "paint/inset.h"

#include "base/memory.h"
#include "paint/inset_letter.h"
#include "paint/inset_ties.h"
#include "paint/marks.h"
#include "paint/painter.h"
#include "picture/typeset.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define LEGEND_TEXT 64

/* A legend as wide as any that is not stated by the user. */
#define WIDE_LEGEND "\\times8.8\\cdot10^{18}"

/* In ems: from one line of the hatching to the next, along x. */
#define HATCH_PITCH 0.36F

static struct text_style legend_style(const struct scene *scene)
{
    return typeset_at_least(scene_text(scene, 0.8F, 0.5F), scene->plan.least_type, WIDE_LEGEND);
}

/* What a letter takes before the words of a legend. */
static float letter_room(const struct scene *scene)
{
    return 2.6F * inset_letter_radius(scene);
}

float inset_legend_height(const struct scene *scene)
{
    return 1.3F * legend_style(scene).size;
}

float inset_least_side(const struct scene *scene)
{
    return typeset_math(NULL, 0, 0, legend_style(scene), WIDE_LEGEND).width;
}

static void write_legend(char text[static LEGEND_TEXT], double magnification, int digits)
{
    char number[32];
    snprintf(number, sizeof number, "%.*e", digits - 1, magnification);
    if (magnification < 1e5) {
        snprintf(text, LEGEND_TEXT, "\\times%g", strtod(number, NULL));
        return;
    }
    char *exponent = strchr(number, 'e');
    *exponent = 0;
    double leading = strtod(number, NULL);
    long power = strtol(exponent + 1, NULL, 10);
    if (leading == 1)
        snprintf(text, LEGEND_TEXT, "\\times10^{%ld}", power);
    else
        snprintf(text, LEGEND_TEXT, "\\times%g\\cdot10^{%ld}", leading, power);
}

/* Writes it with as many digits as there is room for, and returns its width without a letter. */
static float fit_legend(char text[static LEGEND_TEXT], const struct scene *page,
                        const struct lens *lens)
{
    float width = 0;
    for (int digits = 6; digits >= 2; digits--) {
        write_legend(text, lens->magnification, digits);
        width = typeset_math(NULL, 0, 0, legend_style(page), text).width;
        if (width + letter_room(page) <= rect_width(lens->scene.frame))
            break;
    }
    return width;
}

/* Of the legend's ink, without a letter. */
static struct rect legend_rect(const struct scene *page, const struct lens *lens)
{
    char text[LEGEND_TEXT];
    float width = fit_legend(text, page, lens);
    struct rect frame = lens->scene.frame;
    float size = legend_style(page).size;
    float left = (frame.x0 + frame.x1 - width) / 2;
    return (struct rect){left, frame.y1 + 0.25F * size, left + width, frame.y1 + 1.1F * size};
}

static void draw_legend(struct picture *picture, const struct scene *page,
                        const struct lens lenses[], size_t i, bool has_letter)
{
    char text[LEGEND_TEXT];
    fit_legend(text, page, &lenses[i]);
    struct rect rect = legend_rect(page, &lenses[i]);
    struct text_style style = legend_style(page);
    float shift = has_letter ? letter_room(page) / 2 : 0;
    /* With its letter, a legend may be wider than its inset, but it stays on the page. */
    struct rect area = rect_grown(page->plan.area, -page->plan.margin - page->line);
    float nudge = fmaxf(0, area.x0 - (rect.x0 - shift)) + fminf(0, area.x1 - (rect.x1 + shift));
    rect.x0 += nudge;
    rect.x1 += nudge;
    if (has_letter)
        inset_letter_draw(picture, page, i, rect.x0 - shift + inset_letter_radius(page),
                          rect.y1 - 0.3F * style.size);
    typeset_math(picture, (rect.x0 + rect.x1) / 2 + shift, rect.y1, style, text);
}

/* The lines of all parts of a frame fall in with each other, since they are counted from its
 * corner. */
static void hatch(struct picture *picture, const struct scene *scene, struct rect part)
{
    if (rect_is_empty(part))
        return;
    float pitch = fmaxf(HATCH_PITCH * scene->type, 5 * scene->line);
    struct rect frame = scene->frame;
    struct rect reach = rect_grown(part, scene->line);
    picture_layer(picture, part, (struct colour){0});
    int count = (int)((rect_width(frame) + rect_height(frame)) / pitch);
    for (int i = 0; i <= count; i++) {
        /* Along each line, x + y is this. */
        float sum = frame.x0 + frame.y0 + (float)i * pitch;
        float from = fmaxf(reach.x0, sum - reach.y1);
        float to = fminf(reach.x1, sum - reach.y0);
        if (from < to)
            picture_line(picture, (struct rect){from, sum - from, to, sum - to}, scene->line,
                         colour_mix(scene->theme->faint, scene->theme->background, 0.25F));
    }
}

/* Close up, the outside of the container would look like one more large piece. */
static void mark_outside(struct picture *picture, const struct scene *scene)
{
    struct projection projection = scene_projection(scene);
    struct region ground = paint_ground(scene);
    struct rect border = projection_rect(&projection, &ground);
    struct rect frame = scene->frame;
    if (rect_contains(border, frame))
        return;
    const struct rect parts[] = {
        {frame.x0, frame.y0, frame.x1, border.y0},
        {frame.x0, border.y1, frame.x1, frame.y1},
        {frame.x0, border.y0, border.x0, border.y1},
        {border.x1, border.y0, frame.x1, border.y1},
    };
    for (size_t i = 0; i < COUNT_OF(parts); i++)
        hatch(picture, scene, rect_intersection(parts[i], frame));
    picture_layer(picture, frame, (struct colour){0});
    scene_outline(picture, scene, border, scene_line(scene, 2), 0, scene->theme->border);
}

static void draw_lens(struct picture *picture, const struct scene *page, const struct lens *lens)
{
    paint_packing(picture, &lens->scene, page->theme->background);
    mark_outside(picture, &lens->scene);
    if (lens->is_last)
        marks_single_out(picture, &lens->scene, &lens->piece);
    picture_layer(picture, page->plan.area, (struct colour){0});
    scene_outline(picture, page, lens->scene.frame, scene_line(page, 2), 0, page->theme->text);
}

void insets_draw(struct picture *picture, const struct scene *scene)
{
    size_t count = scene->style->insets.count;
    if (!count || rect_is_empty(scene->plan.insets[0]))
        return;
    struct lens lenses[INSETS_MOST];
    struct rect legends[INSETS_MOST] = {0};
    lenses_aim(lenses, scene);
    for (size_t i = 0; i < count; i++) {
        if (lenses[i].drawn) {
            draw_lens(picture, scene, &lenses[i]);
            legends[i] = legend_rect(scene, &lenses[i]);
        }
    }
    bool has_letters = inset_ties_draw(picture, scene, lenses, legends);
    picture_layer(picture, scene->plan.area, (struct colour){0});
    for (size_t i = 0; i < count; i++)
        if (lenses[i].drawn)
            draw_legend(picture, scene, lenses, i, has_letters);
}
