#include "paint/notes.h"

#include "number/index.h"
#include "number/notation.h"
#include "paint/marks.h"
#include "paint/painter.h"
#include "paint/tag.h"
#include "proof/strip.h"
#include "tree/search.h"

#include <stdio.h>

/* More tags than this would hide the picture. */
#define SWAPS_NOTED_MOST 4

static void note_swap(struct picture *picture, const struct scene *scene, uint64_t n,
                      uint64_t other)
{
    struct part piece = search_piece(scene->tree, n, scene->shown);
    if (!piece.kind)
        return;
    marks_point_out(picture, scene, &piece.region, 0, scene->theme->warning);
    struct projection projection = scene_projection(scene);
    char number[INDEX_TEXT];
    char math[2 * INDEX_TEXT];
    snprintf(math, sizeof math, "\\text{swapped with %s}", index_format(number, other));
    struct rect rect = projection_rect(&projection, &piece.region);
    struct rect tag =
        tag_rect(scene, (rect.x0 + rect.x1) / 2, rect.y0 + 0.22F * (rect.y1 - rect.y0), math);
    if (tag.x0 > rect.x0 && tag.y0 > rect.y0)
        tag_draw(picture, scene, tag, scene->theme->warning, math);
    else
        tag_point_at(picture, scene, rect, scene->theme->warning, math);
}

void notes_swaps(struct picture *picture, const struct scene *scene)
{
    if (!scene->marks_swaps)
        return;
    const struct problem *problem = scene->problem;
    size_t first = problem->swap_count - (size_t)count_min(problem->swap_count, SWAPS_NOTED_MOST);
    for (size_t i = first; i < problem->swap_count; i++) {
        note_swap(picture, scene, problem->swaps[i].a, problem->swaps[i].b);
        note_swap(picture, scene, problem->swaps[i].b, problem->swaps[i].a);
    }
}

void notes_strip(struct picture *picture, const struct scene *scene)
{
    if (!scene->live || !scene->strip || !scene->strip->row_count)
        return;
    struct region strip = paint_strip_region(&scene->container, scene->strip);
    marks_point_out(picture, scene, &strip, 0.3F * scene->type, scene->theme->warning);
    char width[NOTATION_TEXT];
    char math[3 * NOTATION_TEXT];
    snprintf(math, sizeof math, "\\text{The strip, outside the container: }%s\\text{ wide}",
             notation_math(width, scene_length(scene, scene->strip->width), 3));
    struct projection projection = scene_projection(scene);
    tag_point_at(picture, scene, projection_rect(&projection, &strip), scene->theme->warning, math);
}

void notes_callout(struct picture *picture, const struct scene *scene)
{
    const struct callout *callout = &scene->callout;
    struct projection projection = scene_projection(scene);
    if (!callout->words)
        return;
    char math[64];
    snprintf(math, sizeof math, "\\text{%s}", callout->words);
    struct rect rect = projection_rect(&projection, &callout->region);
    marks_point_out(picture, scene, &callout->region, 0, scene->theme->rule_1);
    tag_point_at(picture, scene, rect, scene->theme->rule_1, math);
}
