/* The logarithmic timeline. Its played part is coloured as the pieces are, so it is their key. */
#include "window/panels.h"

#include "picture/typeset.h"

#include <math.h>
#include <stdio.h>

#define TOP_LEAST 1e9
#define BANDS 160

/* Steps are measured by n, or after a late start by the count of pieces. */
static bool counts_pieces(const struct timeline *timeline)
{
    return timeline->packing.first > 3;
}

static double measure(const struct timeline *timeline, uint64_t placed)
{
    return fmax(1, (double)(counts_pieces(timeline) ? placed : timeline_index(timeline, placed)));
}

double track_top(const struct window *window)
{
    const struct timeline *timeline = &window->viewer->timeline;
    if (window->drag == DRAG_TIMELINE)
        return window->timeline_top;
    uint64_t reached = timeline->goal > timeline->furthest ? timeline->goal : timeline->furthest;
    double top = fmax(TOP_LEAST, pow(10, ceil(log10(measure(timeline, reached)))));
    return fmax(2, fmin(top, measure(timeline, timeline->most)));
}

static uint64_t step_at_share(const struct window *window, double share)
{
    const struct timeline *timeline = &window->viewer->timeline;
    const struct packing *packing = &timeline->packing;
    uint64_t value = (uint64_t)llround(pow(track_top(window), fmin(1, fmax(0, share))));
    if (counts_pieces(timeline))
        return value;
    return value < packing->first ? 0 : (value - packing->first) / packing->step + 1;
}

uint64_t track_step_at(const struct window *window, float x)
{
    struct rect track = window->targets.track;
    double share = (x - track.x0) / fmaxf(1, track.x1 - track.x0),
           decades = log10(track_top(window));
    /* A power of ten draws the pointer to it from two pixels away. */
    double nearest = round(share * decades) / decades;
    bool near = fabs(nearest - share) * (track.x1 - track.x0) <= 2 * window->display.scale;
    return step_at_share(window, near ? nearest : share);
}

static float x_of(const struct easel *easel, struct rect track, double value)
{
    return roundf(track.x0 + (track.x1 - track.x0) *
                                 (float)fmin(1, log(value) / log(track_top(easel->window))));
}

static struct colour shade_at(const struct easel *easel, struct rect track, float x)
{
    if (easel->stage->style->theme == THEME_PAPER)
        return easel->theme->rule;
    uint64_t placed = step_at_share(easel->window, (x - track.x0) / (track.x1 - track.x0));
    return stage_shade(easel->stage, placed - (placed > 0));
}

void track_draw(const struct easel *easel, struct rect track)
{
    const struct timeline *timeline = &easel->viewer->timeline;
    const struct theme *theme = easel->theme;
    struct picture *picture = easel->picture;
    float s = easel->scale, now = x_of(easel, track, measure(timeline, timeline->shown));
    picture_rect(picture, track, 0, colour_mix(theme->panel, theme->rule, 0.35F));
    struct rect part = track;
    part.x1 = x_of(easel, track, measure(timeline, timeline->furthest));
    picture_rect(picture, part, 0, colour_mix(theme->panel, theme->rule, 0.75F));
    float band = ceilf((track.x1 - track.x0) / BANDS);
    for (int i = 0; (part.x0 = track.x0 + (float)i * band) < now; i++) {
        part.x1 = fminf(now, part.x0 + band);
        picture_rect(picture, part, 0, shade_at(easel, track, part.x0));
    }

    bool roomy = (track.x1 - track.x0) / log10(track_top(easel->window)) > 34 * s;
    for (int power = 1; roomy && pow(10, power) <= track_top(easel->window) * 1.001; power++) {
        float x = x_of(easel, track, pow(10, power));
        struct text_style style = {
            FACE_SANS, 10 * s,
            x <= now ? theme_text_on(theme, shade_at(easel, track, x)) : theme->faint, 1};
        char label[16];
        snprintf(label, sizeof label, power == 1 ? "10" : "10^{%d}", power);
        picture_rect(picture, (struct rect){x, track.y0, x + s, track.y1}, 0, theme->panel);
        typeset_math(picture, x - 5 * s, track.y1 - 3 * s, style, label);
    }

    if (timeline_is_behind(timeline)) {
        float goal = x_of(easel, track, measure(timeline, timeline->goal));
        picture_rect(picture, (struct rect){goal - s, track.y0 - 3 * s, goal + s, track.y1 + 3 * s},
                     0, theme->rule_1);
    }
    picture_rect(picture,
                 (struct rect){now - 2 * s, track.y0 - 3 * s, now + 2 * s, track.y1 + 3 * s}, 2 * s,
                 theme->text);
}
