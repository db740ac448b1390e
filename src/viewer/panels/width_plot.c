#include "panels/width_plot.h"

#include "number/notation.h"
#include "panels/plot.h"

#include "number/index.h"
#include "picture/typeset.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#define BARS_HEIGHT 210
#define BOUNDS_HEIGHT (PLOT_HEIGHT_MOST - BARS_HEIGHT)
#define INSET 12
#define LINE_HEIGHT 18
#define SMALL_TEXT 11

/* The axis leaves out the thinnest boxes, as long as they have less than this share in all. */
#define SHARE_LEFT_OUT 0.001
#define CLASSES_LEAST 12

/* The axis goes on by at most this many classes to take in piece T. */
#define CLASSES_FOR_T 8

#define POWERS_LABELLED_MOST 7

struct chart {
    const struct panel *panel;
    struct rect area;
    double unit;                  /* the length of an ulp */
    double class_zero;            /* the width at which class 0 starts */
    double shares[WIDTH_CLASSES]; /* of the free area, without the widest box */
    double widest_share;
    int widest_class;
    int first_class, end_class; /* on the axis */
    int top_percent;
};

static struct text_style small_text(const struct panel *panel, struct colour colour, float align)
{
    return (struct text_style){FACE_SANS, SMALL_TEXT * panel->scale, colour, align};
}

static float x_of_class(const struct chart *chart, double class)
{
    double along = (class - chart->first_class) / (chart->end_class - chart->first_class);
    return roundf(chart->area.x0 + (chart->area.x1 - chart->area.x0) * (float)along);
}

static double class_of_width(const struct chart *chart, double width)
{
    return log2(width / chart->class_zero);
}

static double class_of_piece(const struct chart *chart, uint64_t n)
{
    double sides[2];
    pieces_rough_sides(&chart->panel->scene->problem->pieces, n, sides);
    return class_of_width(chart, sides[DIMENSION_WIDTH]);
}

static float y_of_share(const struct chart *chart, double share)
{
    double up = 100 * share / chart->top_percent;
    return roundf(chart->area.y1 - (chart->area.y1 - chart->area.y0) * (float)up);
}

static void find_shares(struct chart *chart, const struct survey_result *result,
                        const struct region *widest)
{
    double width = fixed_to_double(region_width(widest));
    double area = width * chart->unit * fixed_to_double(region_length(widest)) * chart->unit;
    double total = area;
    for (int i = 0; i < WIDTH_CLASSES; i++)
        total += result->areas[i];
    for (int i = 0; i < WIDTH_CLASSES; i++)
        chart->shares[i] = result->areas[i] / total;
    chart->widest_share = area / total;
    chart->widest_class = survey_class(result, width);
}

/* `next` is the next piece of a family, or 0. */
static void choose_axes(struct chart *chart, const struct survey_result *result, uint64_t next)
{
    int first = 0;
    double left_out = chart->shares[0];
    while (first < chart->widest_class && left_out < SHARE_LEFT_OUT) {
        first++;
        left_out += chart->shares[first];
    }
    chart->end_class = chart->widest_class + 2;
    chart->first_class = (int)fmin(first - 1, chart->end_class - CLASSES_LEAST);
    if (result->has_bound) {
        int class = (int)floor(class_of_piece(chart, result->bound.fit_through)) - 1;
        if (class < chart->first_class && class >= chart->first_class - CLASSES_FOR_T)
            chart->first_class = class;
    }
    if (next) {
        /* The label of its line needs a fifth of the axis. */
        double class = class_of_piece(chart, next);
        double end = class + (class - chart->first_class) / 4;
        chart->end_class = (int)fmax(chart->end_class, ceil(end));
    }

    double highest = chart->widest_share + chart->shares[chart->widest_class];
    for (int i = 0; i < WIDTH_CLASSES; i++)
        highest = fmax(highest, chart->shares[i]);
    chart->top_percent = 20 * (int)fmin(5, ceil(5 * highest));
}

static void draw_axes(const struct chart *chart)
{
    const struct panel *panel = chart->panel;
    struct rect area = chart->area;
    float s = panel->scale;
    struct text_style style = small_text(panel, panel->theme->faint, 1);
    char label[24];
    for (int quarter = 0; quarter <= 4; quarter++) {
        int percent = chart->top_percent * quarter / 4;
        float y = y_of_share(chart, percent / 100.0);
        picture_rect(panel->picture, (struct rect){area.x0, y, area.x1, y + 1}, 0,
                     colour_faded(panel->theme->rule, quarter ? 0.6F : 1));
        snprintf(label, sizeof label, "%d%%", percent);
        picture_text(panel->picture, area.x0 - 7 * s, y + 4 * s, style, label);
    }
    style.align = 0.5F;
    int least = (int)ceil(log10(ldexp(chart->class_zero, chart->first_class)));
    int most = (int)floor(log10(ldexp(chart->class_zero, chart->end_class)));
    int stride = (most - least) / POWERS_LABELLED_MOST + 1;
    for (int power = most; power >= least; power -= stride) {
        if (abs(power) <= 1)
            snprintf(label, sizeof label, "%g", pow(10, power));
        else
            snprintf(label, sizeof label, "10^{%d}", power);
        float x = x_of_class(chart, class_of_width(chart, pow(10, power)));
        picture_rect(panel->picture, (struct rect){x, area.y1, x + 1, area.y1 + 4 * s}, 0,
                     panel->theme->rule);
        typeset_math(panel->picture, x, area.y1 + 18 * s, style, label);
    }
}

static void draw_bar(const struct chart *chart, int class, double from, double to,
                     struct colour colour)
{
    struct rect bar = {x_of_class(chart, class), y_of_share(chart, to),
                       x_of_class(chart, class + 1) - 1, y_of_share(chart, from)};
    if (!rect_is_empty(bar))
        picture_rect(chart->panel->picture, bar, 0, colour);
}

/* Marks the width of a piece, if that is on the axis. The label stands above the plot, and `align`
 * is its side of the line, where there is room. */
static void draw_piece_line(const struct chart *chart, uint64_t n, const char *label, float align)
{
    const struct panel *panel = chart->panel;
    float s = panel->scale;
    float x = x_of_class(chart, class_of_piece(chart, n));
    if (x < chart->area.x0 || x > chart->area.x1)
        return;
    if (x - chart->area.x0 < SMALL_TEXT * s * font_width(FACE_SANS, label))
        align = 0;
    float top = chart->area.y0 - 14 * s;
    picture_dashes(panel->picture, (struct rect){x + 0.5F, top, x + 0.5F, chart->area.y1}, s, 3 * s,
                   panel->theme->faint);
    picture_text(panel->picture, x + (5 - 10 * align) * s, top + 9 * s,
                 small_text(panel, panel->theme->faint, align), label);
}

/* A patch of the bars' colour, and its words. Returns where they end. */
static float draw_key(const struct panel *panel, float x, float y, struct colour colour,
                      struct text_style style, const char *text)
{
    float s = panel->scale;
    picture_rect(panel->picture, (struct rect){x, y - 8 * s, x + 8 * s, y}, 2 * s, colour);
    return x + 13 * s + picture_text(panel->picture, x + 13 * s, y, style, text);
}

static void draw_legend(const struct chart *chart, float x, float y)
{
    const struct panel *panel = chart->panel;
    struct text_style style = small_text(panel, panel->theme->text, 0);
    char text[48];
    double percent = round(100 * chart->widest_share);
    snprintf(text, sizeof text, "the other boxes, %.0f%%", 100 - percent);
    x = draw_key(panel, x, y, panel->theme->rule_2, style, text);
    snprintf(text, sizeof text, "the widest box, %.0f%%", percent);
    draw_key(panel, x + 14 * panel->scale, y, panel->theme->rule_1, style, text);
}

static void draw_chart(const struct panel *panel, struct rect card, struct rect area,
                       struct pane *pane, const struct survey_result *result)
{
    const struct timeline *timeline = &pane->timeline;
    double unit = tree_facts(timeline->tree)->unit;
    struct chart chart = {
        .panel = panel, .area = area, .unit = unit, .class_zero = result->base * unit};
    uint64_t next = 0;
    if (timeline->problem->pieces.endless)
        next = tree_piece(timeline->tree, timeline->shown);
    find_shares(&chart, result, &pane_widest(pane)->region);
    choose_axes(&chart, result, next);
    draw_legend(&chart, card.x0 + INSET * panel->scale, card.y0 + 42 * panel->scale);
    draw_axes(&chart);
    for (int i = (int)fmax(0, chart.first_class); i <= chart.widest_class; i++)
        draw_bar(&chart, i, 0, chart.shares[i], panel->theme->rule_2);
    double below = chart.shares[chart.widest_class];
    draw_bar(&chart, chart.widest_class, below, below + chart.widest_share, panel->theme->rule_1);

    if (next)
        draw_piece_line(&chart, next, "next piece", 0);
    if (result->has_bound)
        draw_piece_line(&chart, result->bound.fit_through, "piece T", 1);
}

static void draw_message(const struct panel *panel, struct rect area, const char *text)
{
    struct text_style style = panel_text(panel, panel->theme->faint);
    style.align = 0.5F;
    picture_text(panel->picture, (area.x0 + area.x1) / 2, (area.y0 + area.y1) / 2, style, text);
}

static void draw_progress(const struct panel *panel, struct rect area, double progress)
{
    float s = panel->scale;
    draw_message(panel, area, "Measuring every free box");
    float x = (area.x0 + area.x1) / 2;
    float y = roundf((area.y0 + area.y1) / 2 + 12 * s);
    struct rect slider = {x - 80 * s, y, x + 80 * s, y + 4 * s};
    picture_rect(panel->picture, slider, 2 * s, panel->theme->rule);
    slider.x1 = slider.x0 + fmaxf(4 * s, (slider.x1 - slider.x0) * (float)progress);
    picture_rect(panel->picture, slider, 2 * s, panel->theme->rule_2);
}

/* `epsilon` is NULL if there is none, and then `otherwise` stands in its place. */
static void draw_bound(const struct panel *panel, struct rect card, float y, const char *name,
                       struct colour colour, const double *epsilon, const char *otherwise)
{
    float inset = INSET * panel->scale;
    picture_text(panel->picture, card.x0 + inset, y, panel_text(panel, panel->theme->text), name);
    struct text_style style = {FACE_SANS, PANEL_TEXT * panel->scale, panel->theme->faint, 1};
    if (!epsilon) {
        picture_text(panel->picture, card.x1 - inset, y, style, otherwise);
        return;
    }
    char rounded_up[BOUND_TEXT];
    char number[48];
    char math[80];
    notation_math(number, strtod(bound_format(rounded_up, *epsilon, 3), NULL), 3);
    snprintf(math, sizeof math, "\\text{ε ≤ }%s", number);
    style.colour = colour;
    typeset_math(panel->picture, card.x1 - inset, y, style, math);
}

static void draw_bounds(const struct panel *panel, struct rect card, struct pane *pane,
                        const struct survey_result *result)
{
    const struct theme *theme = panel->theme;
    float s = panel->scale;
    float x = card.x0 + INSET * s;
    float y = roundf(card.y0 + BARS_HEIGHT * s);
    picture_rect(panel->picture, (struct rect){card.x0, y, card.x1, y + 1}, 0, theme->rule);
    struct text_style small = small_text(panel, theme->faint, 0);
    y += LINE_HEIGHT * s;
    picture_text(panel->picture, x, y, small, "The extra area ε that is enough for all the pieces");

    bool behind = timeline_is_behind(&pane->timeline);
    const struct bound *paper = behind ? NULL : pane_bound(pane);
    y += (LINE_HEIGHT + 2) * s;
    draw_bound(panel, card, y, "From the widest box, as in the paper", theme->rule_1,
               paper ? &paper->epsilon : NULL, behind ? "…" : "none yet");
    const struct all_boxes *all = result && result->has_bound ? &result->bound : NULL;
    y += LINE_HEIGHT * s;
    draw_bound(panel, card, y, "From all the boxes", theme->rule_2,
               all ? &all->strip.epsilon : NULL, result ? "none yet" : "…");
    if (!all)
        return;

    char number[INDEX_TEXT];
    char text[96];
    snprintf(text, sizeof text, "The container holds every piece up to T = %s.",
             index_format(number, all->fit_through));
    y += (LINE_HEIGHT + 2) * s;
    picture_text(panel->picture, x, y, small_text(panel, theme->text, 0), text);
    y += (SMALL_TEXT + 5) * s;
    picture_text(panel->picture, x, y, small,
                 "Those still to come are not where the two rules would put them.");
}

void width_plot_draw(const struct panel *panel, struct pane *pane)
{
    float s = panel->scale;
    struct error unused;
    bool has_bounds = bound_applies(pane->timeline.problem, &unused);
    float height = has_bounds ? BARS_HEIGHT + BOUNDS_HEIGHT : BARS_HEIGHT;
    float right = panel->picture->width - PANEL_MARGIN * s;
    float bottom = panel->floor - PANEL_MARGIN * s;
    struct rect card = {right - PLOT_WIDTH * s, bottom - height * s, right, bottom};
    struct rect area = {card.x0 + 44 * s, card.y0 + 70 * s, card.x1 - 20 * s,
                        card.y0 + (BARS_HEIGHT - 30) * s};
    struct rect middle = {card.x0, card.y0 + 30 * s, card.x1, area.y1};

    panel_card(panel, card);
    picture_text(panel->picture, card.x0 + INSET * s, card.y0 + 23 * s,
                 panel_text(panel, panel->theme->text), "The free area, by the width of its boxes");
    const struct survey *survey = measures_survey(&pane->measures, pane->timeline.shown);
    const struct survey_result *result = survey ? survey_result(survey) : NULL;
    if (result && pane_widest(pane)->kind)
        draw_chart(panel, card, area, pane, result);
    else if (result)
        draw_message(panel, middle, "No area is free");
    else if (pane->timeline.playing)
        draw_message(panel, middle, "Pause to measure every free box");
    else if (timeline_is_behind(&pane->timeline))
        draw_message(panel, middle, "Waiting for the packing");
    else
        draw_progress(panel, middle, survey ? survey_progress(survey) : 0);
    if (has_bounds)
        draw_bounds(panel, card, pane, result);
}
