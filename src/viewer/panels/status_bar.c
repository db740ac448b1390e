#include "panels/status_bar.h"

#include "figure/figures.h"
#include "number/index.h"
#include "number/notation.h"
#include "pack/packer_choice.h"
#include "panels/time_slider.h"
#include "picture/typeset.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#define FIELD_GAP 20
#define BASELINE 74 /* below the top of the bar */
#define SWAPS_NAMED_MOST 2

struct line {
    const struct panel *panel;
    const struct viewer *viewer;
    struct pane *pane;
    float x, baseline, end;
};

/* Left out if there is no room. Its width goes in steps, so that the next one does not jitter. */
static void add_entry(struct line *line, const char *name, const char *math, struct colour colour)
{
    const struct panel *panel = line->panel;
    struct text_style faint = panel_text(panel, panel->theme->faint);
    struct text_style plain = panel_text(panel, colour);
    float indent = faint.size * (font_width(faint.face, name) + (*name ? 0.5F : 0));
    float step = 8 * panel->scale;
    float width = indent + typeset_math(NULL, 0, 0, plain, math).width;
    if (line->x + width > line->end)
        return;
    picture_text(panel->picture, line->x, line->baseline, faint, name);
    typeset_math(panel->picture, line->x + indent, line->baseline, plain, math);
    line->x += ceilf(width / step) * step + FIELD_GAP * panel->scale;
}

static void draw_step(struct line *line)
{
    const struct timeline *timeline = &line->pane->timeline;
    struct colour colour = line->panel->theme->text;
    char n[INDEX_TEXT], total[INDEX_TEXT], text[96];
    if (!timeline->problem->pieces.endless) {
        snprintf(text, sizeof text, "\\text{%s of %s}", index_format(n, timeline->shown),
                 index_format(total, timeline->problem->turns));
        add_entry(line, "placed", text, colour);
    } else if (timeline->shown) {
        snprintf(text, sizeof text, "\\text{%s}",
                 index_format(n, tree_piece(timeline->tree, timeline->shown - 1)));
        add_entry(line, "n", text, colour);
    } else {
        add_entry(line, "n", "\\text{none yet}", colour);
    }
}

static void draw_progress(struct line *line, uint64_t placed, uint64_t goal)
{
    const struct problem *problem = line->pane->timeline.problem;
    char number[INDEX_TEXT];
    char text[128];
    snprintf(text, sizeof text, "\\text{packing to %s: %.0f%%. Esc stops}",
             index_format(number, problem_index(problem, goal)),
             floor(100 * packer_work(problem, placed) / packer_work(problem, goal)));
    add_entry(line, "", text, line->panel->theme->rule_1);
}

static void draw_activity(struct line *line)
{
    const struct timeline *timeline = &line->pane->timeline;
    enum follow follow = line->pane->camera.follow;
    const struct theme *theme = line->panel->theme;
    char number[INDEX_TEXT], text[128];
    if (line->viewer->recording.film)
        add_entry(line, "", "\\text{recording}", theme->warning);
    const struct hand *hand = &line->viewer->stage.hand;
    if (hand_is_moving(hand)) {
        draw_progress(line, hand->trial.placed, hand->trial.step + 1);
    } else if (timeline_is_behind(timeline) && !timeline->stepped) {
        draw_progress(line, timeline->shown, timeline->goal);
    } else if (timeline_stuck_at(timeline)) {
        snprintf(text, sizeof text, "\\text{stuck at %s}",
                 index_format(number, timeline_stuck_at(timeline)));
        add_entry(line, "", text, theme->warning);
    }
    if (timeline_is_doubtful(timeline))
        add_entry(line, "", "\\text{undecided comparison}", theme->warning);
    if (follow)
        add_entry(line, "following", follow == FOLLOW_NEWEST ? "\\text{newest}" : "\\text{widest}",
                  theme->text);
}

static void draw_measures(struct line *line)
{
    const struct timeline *timeline = &line->pane->timeline;
    const struct scene *scene = line->panel->scene;
    struct colour colour = line->panel->theme->text;
    const struct part *widest = pane_widest(line->pane);
    char a[48], b[48], text[128];
    add_entry(
        line, "free area",
        notation_math(a, widest->kind ? tree_free_area(timeline->tree, timeline->shown) : 0, 3),
        colour);
    snprintf(text, sizeof text, "%s\\text{ by }%s",
             notation_math(a, scene_length(scene, region_width(&widest->region)), 3),
             notation_math(b, scene_length(scene, region_length(&widest->region)), 3));
    add_entry(line, "widest box", widest->kind ? text : "\\text{none}", colour);
    add_entry(line, "zoom", notation_math(a, scene->camera.zoom, 2), colour);
    /* The strip and the plot are what say what the bound means. */
    bool is_explained = scene->style->strip || line->viewer->panels.plot;
    const struct bound *bound =
        is_explained && !timeline_is_behind(timeline) ? pane_bound(line->pane) : NULL;
    if (bound)
        add_entry(line, "ε ≤",
                  notation_math(a, strtod(bound_format(b, bound->epsilon, 3), NULL), 3), colour);
    if (timeline->speed >= SPEED_FULL) {
        add_entry(line, "speed", "\\text{full}", colour);
    } else if (timeline->playing || timeline->speed != SPEED_AUTO) {
        snprintf(text, sizeof text, "%s\\text{/s}", notation_math(a, timeline_rate(timeline), 1));
        add_entry(line, "speed", text, colour);
    }
}

static void draw_swaps(struct line *line)
{
    const struct problem *problem = line->pane->timeline.problem;
    char a[INDEX_TEXT], b[INDEX_TEXT], text[SWAPS_NAMED_MOST * 3 * INDEX_TEXT];
    if (!problem->swap_count)
        return;
    int length = snprintf(text, sizeof text, "\\text{");
    for (size_t i = 0; i < problem->swap_count && i < SWAPS_NAMED_MOST; i++)
        length +=
            snprintf(text + length, sizeof text - (size_t)length, "%s%s and %s", i ? "; " : "",
                     index_format(a, problem->swaps[i].a), index_format(b, problem->swaps[i].b));
    if (problem->swap_count > SWAPS_NAMED_MOST)
        snprintf(text + length, sizeof text - (size_t)length, "; %zu more}",
                 problem->swap_count - SWAPS_NAMED_MOST);
    else
        snprintf(text + length, sizeof text - (size_t)length, "}");
    add_entry(line, "swapped", text, line->panel->theme->text);
}

static void draw_moves(struct line *line)
{
    const struct problem *problem = line->pane->timeline.problem;
    char number[INDEX_TEXT], text[2 * INDEX_TEXT];
    if (problem->move_count == 1)
        snprintf(text, sizeof text, "\\text{piece %s}", index_format(number, problem->moves[0].n));
    else
        snprintf(text, sizeof text, "\\text{%zu pieces}", problem->move_count);
    if (problem->move_count)
        add_entry(line, "moved", text, line->panel->theme->text);
}

static void draw_algorithm(struct line *line)
{
    const struct problem *problem = line->pane->timeline.problem;
    char gamma[GAMMA_TEXT];
    if (problem->algorithm == ALGORITHM_SLACK)
        add_entry(line, "Slack-Pack, γ =", gamma_format(gamma, problem->gamma),
                  line->panel->theme->text);
}

static void draw_status(const struct panel *panel, struct viewer *viewer, float baseline)
{
    struct pane *pane = &viewer->board.panes[0];
    float margin = PANEL_MARGIN * panel->scale;
    struct text_style name = panel_text(panel, panel->theme->text);
    name.face = FACE_SANS_BOLD;
    float width =
        picture_text(panel->picture, margin, baseline, name, pane->timeline.problem->pieces.name);
    struct line line = {panel,    viewer,
                        pane,     margin + width + FIELD_GAP * panel->scale,
                        baseline, panel->picture->width - margin};
    if (panel->scene->style->figure == FIGURE_STRIP) {
        add_entry(&line, "figure 6", "\\text{the strip after a billion pieces, not to scale}",
                  panel->theme->text);
        return;
    }
    draw_step(&line);
    draw_activity(&line);
    draw_algorithm(&line);
    draw_swaps(&line);
    draw_moves(&line);
    draw_measures(&line);
}

static void draw_prompt(const struct panel *panel, struct prompt *prompt, float baseline)
{
    struct text_style style = panel_text(panel, panel->theme->text);
    float scale = panel->scale;
    float margin = PANEL_MARGIN * scale;
    float middle = baseline - 0.35F * style.size;
    picture_text(panel->picture, margin, baseline, style, ":");
    struct rect room = {margin + 8 * scale, middle - style.size, panel->picture->width - margin,
                        middle + style.size};
    float end = field_draw(panel, &prompt->field, room, true);
    char hint[400];
    prompt_hint(prompt, hint, sizeof hint);
    picture_text(panel->picture, fmaxf(end + 30 * scale, 200 * scale), baseline,
                 panel_text(panel, panel->theme->faint), hint);
}

struct bar_targets status_bar_draw(const struct panel *panel, struct viewer *viewer,
                                   struct prompt *prompt, double slider_top)
{
    struct bar_targets targets = {0};
    struct picture *picture = panel->picture;
    float s = panel->scale, top = panel->floor, margin = PANEL_MARGIN * s;
    targets.whole = (struct rect){0, top, picture->width, picture->height};
    picture_layer(picture, targets.whole, panel->theme->panel);
    picture_rect(picture, (struct rect){0, top, picture->width, top + 1}, 0, panel->theme->rule);

    targets.slider = (struct rect){roundf(margin), roundf(top + 8 * s),
                                   roundf(picture->width - margin), roundf(top + 23 * s)};

    /* That figure is a diagram of a billion pieces, and has nothing to do with the step. */
    if (panel->scene->style->figure == FIGURE_STRIP)
        targets.slider = (struct rect){0};
    if (!rect_is_empty(targets.slider))
        slider_draw(panel,
                    &(struct slider){board_timeline(&viewer->board), targets.slider, slider_top});
    targets.first_status_mark = picture->mark_count;
    if (prompt->open)
        draw_prompt(panel, prompt, roundf(top + BASELINE * s));
    else
        draw_status(panel, viewer, roundf(top + BASELINE * s));
    picture_layer(picture, (struct rect){0, 0, picture->width, picture->height},
                  (struct colour){0});
    return targets;
}
