#include "panels/time_slider.h"

#include "number/index.h"
#include "paint/glow.h"
#include "picture/typeset.h"

#include <math.h>
#include <stdio.h>

#define TOP_LEAST 1e9
#define BANDS 160
#define SNAP 5

/* A label stands to the left of its tick, and ends this far from it. */
#define LABEL_REACH 22

/* Steps are measured by n, or after a late start by the count of pieces. */
static bool counts_pieces(const struct timeline *timeline)
{
    return timeline->problem->first > 3;
}

static double measure(const struct timeline *timeline, uint64_t placed)
{
    return fmax(
        1, (double)(counts_pieces(timeline) ? placed : problem_index(timeline->problem, placed)));
}

double slider_top(const struct timeline *timeline)
{
    uint64_t reached = count_max(timeline->goal, timeline->furthest);
    double top = fmax(TOP_LEAST, pow(10, ceil(log10(measure(timeline, reached)))));
    return fmax(2, fmin(top, measure(timeline, timeline->most)));
}

static uint64_t step_at_share(const struct slider *slider, double share)
{
    const struct problem *problem = slider->timeline->problem;
    uint64_t value = (uint64_t)llround(pow(slider->top, fmin(1, fmax(0, share))));
    if (counts_pieces(slider->timeline))
        return value;
    return value < problem->first ? 0 : (value - problem->first) / problem->pieces.step + 1;
}

static bool has_labels(const struct slider *slider, float scale)
{
    return rect_width(slider->rect) / log10(slider->top) > 34 * scale;
}

uint64_t slider_step_at(const struct slider *slider, float x, float scale, bool is_click)
{
    float width = fmaxf(1, slider->rect.x1 - slider->rect.x0);
    double share = (x - slider->rect.x0) / width;
    double decades = log10(slider->top);
    double next = ceil(share * decades - SNAP * scale / width * decades) / decades;
    bool is_labelled = next > 0 && next <= 1 && has_labels(slider, scale);
    float reach = is_click && is_labelled ? LABEL_REACH * scale : SNAP * scale;
    return step_at_share(slider, (next - share) * width <= reach ? next : share);
}

static float x_of(const struct slider *slider, double value)
{
    float share = (float)fmin(1, log(value) / log(slider->top));
    return roundf(slider->rect.x0 + (slider->rect.x1 - slider->rect.x0) * share);
}

/* Its colours read as a legend, so it has them only where the pieces have the same. */
static bool is_legend(const struct scene *scene)
{
    return scene->style->theme != THEME_PAPER && scene->style->colour == COLOUR_INDEX &&
           glow_light_of(scene).dusk == 0;
}

static struct colour shade_at(const struct panel *panel, const struct slider *slider, float x,
                              bool coloured)
{
    if (!coloured)
        return colour_mix(panel->theme->rule, panel->theme->text, 0.25F);
    uint64_t placed =
        step_at_share(slider, (x - slider->rect.x0) / (slider->rect.x1 - slider->rect.x0));
    return scene_shade(panel->scene, placed ? placed - 1 : 0);
}

void slider_draw(const struct panel *panel, const struct slider *slider)
{
    const struct timeline *timeline = slider->timeline;
    struct rect rect = slider->rect;
    const struct theme *theme = panel->theme;
    struct picture *picture = panel->picture;
    float s = panel->scale;
    float now = x_of(slider, measure(timeline, timeline->shown));
    picture_rect(picture, rect, 0, colour_mix(theme->panel, theme->rule, 0.35F));
    struct rect part = rect;
    part.x1 = x_of(slider, measure(timeline, timeline->furthest));
    picture_rect(picture, part, 0, colour_mix(theme->panel, theme->rule, 0.75F));
    bool coloured = is_legend(panel->scene);
    float band = ceilf((rect.x1 - rect.x0) / BANDS);
    for (int i = 0; rect.x0 + (float)i * band < now; i++) {
        part.x0 = rect.x0 + (float)i * band;
        part.x1 = fminf(now, part.x0 + band);
        picture_rect(picture, part, 0, shade_at(panel, slider, part.x0, coloured));
    }

    for (int power = 1; has_labels(slider, s) && pow(10, power) <= slider->top * 1.001; power++) {
        float x = x_of(slider, pow(10, power));
        struct text_style style = {
            FACE_SANS, 10 * s,
            x <= now ? theme_text_on(theme, shade_at(panel, slider, x, coloured)) : theme->text, 1};
        char label[16];
        snprintf(label, sizeof label, power == 1 ? "10" : "10^{%d}", power);
        picture_rect(picture, (struct rect){x, rect.y0, x + s, rect.y1}, 0, theme->panel);
        typeset_math(picture, x - 5 * s, rect.y1 - 3 * s, style, label);
    }

    if (timeline_is_behind(timeline)) {
        float goal = x_of(slider, measure(timeline, timeline->goal));
        picture_rect(picture, (struct rect){goal - s, rect.y0 - 3 * s, goal + s, rect.y1 + 3 * s},
                     0, theme->rule_1);
    }
    picture_rect(picture, (struct rect){now - 2 * s, rect.y0 - 3 * s, now + 2 * s, rect.y1 + 3 * s},
                 2 * s, theme->text);
}
