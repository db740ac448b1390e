#include "figure/share_chart.h"

#include "picture/caption.h"
#include "picture/typeset.h"

#include <math.h>
#include <stdio.h>

/* In ems. */
#define AXIS_LEFT 2.2F
#define AXIS_RIGHT 1.3F
#define AXIS_BELOW 3.0F
#define KEY_SAMPLE 2.4F
#define AREA_LEAST 5
#define DECADE_LEAST 2.6F
#define DASH 0.45F

struct axes {
    struct rect area;
    int low, high; /* the powers of ten at the ends */
};

struct pen {
    struct colour colour;
    float width;
    float dash;      /* 0 for a solid line */
    float travelled; /* so that dashes carry on round corners */
};

static struct pen pen_for(const struct share_chart *chart, size_t curve)
{
    struct pen pen = {curve ? chart->theme->rule_2 : chart->theme->rule_1, 1.7F * chart->line, 0,
                      0};
    if (chart->in_black) {
        pen.colour = chart->theme->text;
        pen.dash = curve ? DASH * chart->text.size : 0;
    }
    return pen;
}

static void draw_segment(struct picture *picture, struct pen *pen, struct rect ends)
{
    if (pen->dash == 0) {
        picture_line(picture, ends, pen->width, pen->colour);
        picture_disc(picture, ends.x1, ends.y1, pen->width / 2, pen->colour);
        return;
    }
    float length = hypotf(rect_width(ends), rect_height(ends));
    float period = 1.6F * pen->dash;
    float first = -fmodf(pen->travelled, period);
    for (int i = 0; length > 0 && first + (float)i * period < length; i++) {
        float start = first + (float)i * period;
        float from = fmaxf(0, start) / length;
        float to = fminf(length, start + pen->dash) / length;
        struct rect dash = {ends.x0 + from * rect_width(ends), ends.y0 + from * rect_height(ends),
                            ends.x0 + to * rect_width(ends), ends.y0 + to * rect_height(ends)};
        if (to > from)
            picture_line(picture, dash, pen->width, pen->colour);
    }
    pen->travelled += length;
}

static float x_of(const struct axes *axes, double power)
{
    double share = (power - axes->low) / (axes->high - axes->low);
    return axes->area.x0 + rect_width(axes->area) * (float)share;
}

static float y_of(const struct axes *axes, double share)
{
    return axes->area.y1 - rect_height(axes->area) * (float)share;
}

static void draw_curve(struct picture *picture, const struct axes *axes,
                       const struct share_curve *curve, struct pen pen)
{
    if (!curve->last.n)
        return;
    struct rect ends = {0};
    for (size_t i = 0; i <= curve->count; i++) {
        const struct share_point *point = i < curve->count ? &curve->points[i] : &curve->last;
        ends = (struct rect){ends.x1, ends.y1, x_of(axes, log10((double)point->n)),
                             y_of(axes, point->share)};
        if (i > 0)
            draw_segment(picture, &pen, ends);
    }
    picture_disc(picture, ends.x1, ends.y1, 2 * pen.width, pen.colour);
}

static void draw_axes(struct picture *picture, const struct share_chart *chart,
                      const struct axes *axes)
{
    struct rect area = axes->area;
    struct text_style style = chart->text;
    float em = style.size;
    char label[16];
    style.align = 1;
    for (int fifth = 0; fifth <= 5; fifth++) {
        float y = roundf(y_of(axes, fifth / 5.0));
        struct colour colour = colour_faded(chart->theme->faint, fifth ? 0.25F : 1);
        picture_rect(picture, (struct rect){area.x0, y, area.x1, y + chart->line}, 0, colour);
        snprintf(label, sizeof label, "%g", fifth / 5.0);
        picture_text(picture, area.x0 - 0.6F * em, y + 0.35F * em, style, label);
    }
    style.align = 0.5F;
    int stride = (int)ceilf(DECADE_LEAST * em * (float)(axes->high - axes->low) / rect_width(area));
    for (int power = axes->low; power <= axes->high; power++) {
        float x = fminf(roundf(x_of(axes, power)), area.x1 - chart->line);
        picture_rect(picture,
                     (struct rect){x, roundf(area.y1), x + chart->line, area.y1 + 0.4F * em}, 0,
                     chart->theme->faint);
        if (power <= 1)
            snprintf(label, sizeof label, "%g", pow(10, power));
        else
            snprintf(label, sizeof label, "10^{%d}", power);
        if ((power - axes->low) % stride == 0)
            typeset_math(picture, x, area.y1 + 1.6F * em, style, label);
    }
    typeset_math(picture, (area.x0 + area.x1) / 2, area.y1 + 2.7F * em, style, "n");
}

/* Returns the height that it takes below `top`. A NULL picture only measures. */
static float draw_key(struct picture *picture, const struct share_chart *chart, struct rect room,
                      float top)
{
    struct text_style style = chart->text;
    style.align = 0;
    float em = style.size;
    float left = room.x0 + (KEY_SAMPLE + 0.6F) * em;
    float y = top;
    for (size_t i = 0; chart->curve_count > 1 && i < chart->curve_count; i++) {
        const char *title = chart->curves[i].title;
        struct extent extent = typeset_caption(picture, left, y + em, room.x1 - left, style, title);
        struct pen pen = pen_for(chart, i);
        float middle = y + 0.7F * em;
        if (picture)
            draw_segment(picture, &pen,
                         (struct rect){room.x0, middle, room.x0 + KEY_SAMPLE * em, middle});
        y += em + fmaxf(extent.descent, 0.25F * em) + 0.15F * em;
    }
    return y - top;
}

static struct axes axes_for(const struct share_chart *chart, struct rect area)
{
    double least = INFINITY;
    double most = 1;
    for (size_t i = 0; i < chart->curve_count; i++) {
        const struct share_curve *curve = &chart->curves[i];
        if (curve->last.n)
            least = fmin(least, (double)(curve->count ? curve->points[0].n : curve->last.n));
        most = fmax(most, (double)curve->last.n);
    }
    int low = (int)floor(log10(fmin(least, most)));
    return (struct axes){area, low, (int)fmax(fmax(3, low + 1), ceil(log10(most)))};
}

bool share_chart_draw(struct picture *picture, const struct share_chart *chart, struct rect room)
{
    float em = chart->text.size;
    float key = draw_key(NULL, chart, room, 0);
    struct rect area = {room.x0 + AXIS_LEFT * em, room.y0 + 0.6F * em, room.x1 - AXIS_RIGHT * em,
                        room.y1 - key - AXIS_BELOW * em};
    if (rect_width(area) < AREA_LEAST * em || rect_height(area) < AREA_LEAST * em)
        return false;
    struct axes axes = axes_for(chart, area);
    draw_axes(picture, chart, &axes);
    for (size_t i = 0; i < chart->curve_count; i++)
        draw_curve(picture, &axes, &chart->curves[i], pen_for(chart, i));
    draw_key(picture, chart, room, room.y1 - key);
    return true;
}
