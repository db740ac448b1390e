#include "panels/track.h"

#include "number/index.h"
#include "picture/typeset.h"

#include <math.h>
#include <stdio.h>

#define TOP_LEAST 1e9
#define BANDS 160
#define SNAP 2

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

double track_top(const struct timeline *timeline)
{
    uint64_t reached = count_max(timeline->goal, timeline->furthest);
    double top = fmax(TOP_LEAST, pow(10, ceil(log10(measure(timeline, reached)))));
    return fmax(2, fmin(top, measure(timeline, timeline->most)));
}

static uint64_t step_at_share(const struct track *track, double share)
{
    const struct problem *problem = track->timeline->problem;
    uint64_t value = (uint64_t)llround(pow(track->top, fmin(1, fmax(0, share))));
    if (counts_pieces(track->timeline))
        return value;
    return value < problem->first ? 0 : (value - problem->first) / problem->pieces.step + 1;
}

uint64_t track_step_at(const struct track *track, float x, float scale)
{
    float width = fmaxf(1, track->rect.x1 - track->rect.x0);
    double share = (x - track->rect.x0) / width;
    double decades = log10(track->top);
    double nearest = round(share * decades) / decades;
    return step_at_share(track, fabs(nearest - share) * width <= SNAP * scale ? nearest : share);
}

static float x_of(const struct track *track, double value)
{
    float share = (float)fmin(1, log(value) / log(track->top));
    return roundf(track->rect.x0 + (track->rect.x1 - track->rect.x0) * share);
}

static struct colour shade_at(const struct panel *panel, const struct track *track, float x)
{
    if (panel->scene->style->theme == THEME_PAPER)
        return colour_mix(panel->theme->rule, panel->theme->text, 0.15F);
    uint64_t placed =
        step_at_share(track, (x - track->rect.x0) / (track->rect.x1 - track->rect.x0));
    return scene_shade(panel->scene, placed ? placed - 1 : 0);
}

void track_draw(const struct panel *panel, const struct track *track)
{
    const struct timeline *timeline = track->timeline;
    struct rect rect = track->rect;
    const struct theme *theme = panel->theme;
    struct picture *picture = panel->picture;
    float s = panel->scale;
    float now = x_of(track, measure(timeline, timeline->shown));
    picture_rect(picture, rect, 0, colour_mix(theme->panel, theme->rule, 0.35F));
    struct rect part = rect;
    part.x1 = x_of(track, measure(timeline, timeline->furthest));
    picture_rect(picture, part, 0, colour_mix(theme->panel, theme->rule, 0.75F));
    float band = ceilf((rect.x1 - rect.x0) / BANDS);
    for (int i = 0; rect.x0 + (float)i * band < now; i++) {
        part.x0 = rect.x0 + (float)i * band;
        part.x1 = fminf(now, part.x0 + band);
        picture_rect(picture, part, 0, shade_at(panel, track, part.x0));
    }

    bool roomy = (rect.x1 - rect.x0) / log10(track->top) > 34 * s;
    for (int power = 1; roomy && pow(10, power) <= track->top * 1.001; power++) {
        float x = x_of(track, pow(10, power));
        struct text_style style = {
            FACE_SANS, 10 * s,
            x <= now ? theme_text_on(theme, shade_at(panel, track, x)) : theme->text, 1};
        char label[16];
        snprintf(label, sizeof label, power == 1 ? "10" : "10^{%d}", power);
        picture_rect(picture, (struct rect){x, rect.y0, x + s, rect.y1}, 0, theme->panel);
        typeset_math(picture, x - 5 * s, rect.y1 - 3 * s, style, label);
    }

    if (timeline_is_behind(timeline)) {
        float goal = x_of(track, measure(timeline, timeline->goal));
        picture_rect(picture, (struct rect){goal - s, rect.y0 - 3 * s, goal + s, rect.y1 + 3 * s},
                     0, theme->rule_1);
    }
    picture_rect(picture, (struct rect){now - 2 * s, rect.y0 - 3 * s, now + 2 * s, rect.y1 + 3 * s},
                 2 * s, theme->text);
}
