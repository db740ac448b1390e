#include "window/panels.h"

#include "number/index.h"
#include "pack/engine.h"
#include "picture/typeset.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#define FIELD_GAP 20

struct line {
    const struct easel *easel;
    float x, baseline, end;
};

/* Left out if there is no room. Its width goes in steps, so that the next one does not jitter. */
static void field(struct line *line, const char *name, const char *math, struct colour colour)
{
    const struct easel *easel = line->easel;
    struct text_style faint = easel_text(easel, easel->theme->faint),
                      plain = easel_text(easel, colour);
    float indent = faint.size * (font_width(faint.face, name) + (*name ? 0.5F : 0)),
          step = 8 * easel->scale;
    float width = indent + typeset_math(NULL, 0, 0, plain, math).width;
    if (line->x + width > line->end)
        return;
    picture_text(easel->picture, line->x, line->baseline, faint, name);
    typeset_math(easel->picture, line->x + indent, line->baseline, plain, math);
    line->x += ceilf(width / step) * step + FIELD_GAP * easel->scale;
}

static void draw_step(struct line *line)
{
    const struct timeline *timeline = &line->easel->viewer->timeline;
    char n[INDEX_TEXT], total[INDEX_TEXT], text[96];
    if (timeline->packing.list)
        snprintf(text, sizeof text, "\\text{%s of %s}", index_format(n, timeline->shown),
                 index_format(total, timeline->packing.turns));
    else
        snprintf(text, sizeof text, "\\text{%s}",
                 timeline->shown
                     ? index_format(n, scene_piece(&timeline->scene, timeline->shown - 1))
                     : "none yet");
    field(line, timeline->packing.list ? "placed" : "n", text, line->easel->theme->text);
}

static void draw_activity(struct line *line)
{
    const struct viewer *viewer = line->easel->viewer;
    const struct timeline *timeline = &viewer->timeline;
    const struct theme *theme = line->easel->theme;
    char number[INDEX_TEXT], text[128];
    if (viewer->film)
        field(line, "", "\\text{recording}", theme->warning);
    if (timeline_is_behind(timeline) && !timeline->stepped) {
        const struct packing *packing = &timeline->packing;
        double done = packing->list ? (double)timeline->shown / (double)timeline->goal
                                    : engine_estimate_rows(packing, timeline->shown) /
                                          engine_estimate_rows(packing, timeline->goal);
        snprintf(text, sizeof text, "\\text{packing to %s: %.0f%%. Esc stops}",
                 index_format(number, timeline_index(timeline, timeline->goal)), floor(100 * done));
        field(line, "", text, theme->rule_1);
    } else if (timeline_stuck_at(timeline)) {
        snprintf(text, sizeof text, "\\text{stuck at %s}",
                 index_format(number, timeline_stuck_at(timeline)));
        field(line, "", text, theme->warning);
    }
    if (viewer->gaze.follow)
        field(line, "following",
              viewer->gaze.follow == FOLLOW_NEWEST ? "\\text{newest}" : "\\text{widest}",
              theme->text);
}

static void draw_measures(struct line *line)
{
    struct timeline *timeline = &line->easel->viewer->timeline;
    struct colour colour = line->easel->theme->text;
    const struct part *widest = timeline_widest(timeline);
    char a[48], b[48], text[128];
    field(line, "free area",
          easel_number(a, widest->kind ? scene_free_area(&timeline->scene, timeline->shown) : 0, 3),
          colour);
    snprintf(
        text, sizeof text, "%s\\text{ by }%s",
        easel_number(a, fixed_to_double(region_width(&widest->region)) * timeline->scene.unit, 3),
        easel_number(b, fixed_to_double(region_length(&widest->region)) * timeline->scene.unit, 3));
    field(line, "widest box", widest->kind ? text : "\\text{none}", colour);
    field(line, "zoom", easel_number(a, line->easel->stage->camera.zoom, 2), colour);
    const struct bound *bound = timeline_is_behind(timeline) ? NULL : timeline_bound(timeline);
    if (bound)
        field(line, "ε ≤", easel_number(a, strtod(bound_format(b, bound->epsilon, 3), NULL), 3),
              colour);
    if (timeline->speed >= SPEED_FULL) {
        field(line, "speed", "\\text{full}", colour);
    } else if (timeline->playing || timeline->speed != SPEED_AUTO) {
        snprintf(text, sizeof text, "%s\\text{/s}", easel_number(a, timeline_rate(timeline), 1));
        field(line, "speed", text, colour);
    }
}

static void draw_status(const struct easel *easel, float baseline)
{
    struct targets *targets = &easel->window->targets;
    float s = easel->scale, left = PANEL_MARGIN * s, right = easel->picture->width - left;
    float top = baseline - 14 * s, bottom = easel->picture->height;
    struct text_style name = easel_text(easel, easel->theme->text),
                      hint = easel_text(easel, easel->theme->faint);
    name.face = FACE_SANS_BOLD;
    hint.align = 1;
    float width = picture_text(easel->picture, left, baseline, name,
                               packing_name(&easel->viewer->timeline.packing));
    /* A click must not throw away a list of the user's own. */
    if (!easel->viewer->timeline.packing.list)
        targets->problem = (struct rect){0, top, left + width + 6 * s, bottom};
    targets->help =
        (struct rect){right - picture_text(easel->picture, right, baseline, hint, "?  keys"), top,
                      right + left, bottom};
    struct line line = {easel, left + width + FIELD_GAP * s, baseline, targets->help.x0 - 8 * s};
    draw_step(&line);
    draw_activity(&line);
    draw_measures(&line);
}

static void draw_prompt(const struct easel *easel, float baseline)
{
    const struct prompt *prompt = &easel->window->prompt;
    struct text_style style = easel_text(easel, easel->theme->text);
    float s = easel->scale, margin = PANEL_MARGIN * s;
    char text[PROMPT_MOST];
    snprintf(text, sizeof text, "%.*s", (int)prompt->cursor, prompt->text);
    float before = style.size * font_width(style.face, text);
    /* A long line slides left, to keep the cursor in sight. */
    float x = fminf(margin + 8 * s, easel->picture->width - 2 * margin - before);
    picture_text(easel->picture, x - 8 * s, baseline, style, ":");
    float width = picture_text(easel->picture, x, baseline, style, prompt->text);
    float cursor = roundf(x + before);
    picture_rect(easel->picture,
                 (struct rect){cursor, baseline - 12 * s, cursor + s, baseline + 3 * s}, 0,
                 easel->theme->rule_1);
    prompt_hint(prompt, text, 400);
    picture_text(easel->picture, fmaxf(x + width + 30 * s, 200 * s), baseline,
                 easel_text(easel, easel->theme->faint), text);
}

static void draw_play_button(const struct easel *easel, float x, float y)
{
    float s = easel->scale;
    struct colour colour = easel->theme->text;
    x = roundf(x);
    if (easel->viewer->timeline.playing) {
        picture_rect(easel->picture, (struct rect){x, y - 6 * s, x + 4 * s, y + 6 * s}, 0, colour);
        picture_rect(easel->picture, (struct rect){x + 7 * s, y - 6 * s, x + 11 * s, y + 6 * s}, 0,
                     colour);
        return;
    }
    int columns = (int)(11 * s);
    for (int i = 0; i < columns; i++) {
        float half = 6.5F * s * (1 - ((float)i + 0.5F) / (float)columns);
        picture_rect(easel->picture,
                     (struct rect){x + (float)i, y - half, x + (float)i + 1, y + half}, 0, colour);
    }
}

void bar_draw(const struct easel *easel)
{
    struct targets *targets = &easel->window->targets;
    struct picture *picture = easel->picture;
    float s = easel->scale, top = easel->floor, margin = PANEL_MARGIN * s;
    targets->bar = (struct rect){0, top, picture->width, picture->height};
    picture_layer(picture, targets->bar, easel->theme->panel);
    picture_rect(picture, (struct rect){0, top, picture->width, top + 1}, 0, easel->theme->rule);
    targets->play = (struct rect){0, top, margin + 17 * s, top + 26 * s};
    targets->track = (struct rect){roundf(margin + 24 * s), roundf(top + 8 * s),
                                   roundf(picture->width - margin), roundf(top + 23 * s)};
    draw_play_button(easel, margin, roundf(top + 15.5F * s));
    if (!rect_is_empty(targets->track))
        track_draw(easel, targets->track);
    if (easel->window->prompt.open)
        draw_prompt(easel, top + 43 * s);
    else
        draw_status(easel, top + 43 * s);
    picture_layer(picture, (struct rect){0, 0, picture->width, picture->height},
                  (struct colour){0});
}
