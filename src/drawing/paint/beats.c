#include "paint/beats.h"

#include "number/notation.h"
#include "paint/fitting_boxes.h"
#include "paint/marks.h"
#include "paint/tag.h"
#include "tree/search.h"

#include <math.h>
#include <stdlib.h>

#define WIDTHS_MOST 10

int beats_digits(uint64_t shown)
{
    return 3 + (int)log10((double)shown + 1);
}

static void draw_widths(struct picture *picture, const struct scene *scene,
                        const struct seen_boxes *boxes)
{
    struct projection projection = scene_projection(scene);
    struct tag_group tags = {0};
    for (size_t i = 0; i < boxes->count && tags.count < TAGS_MOST; i++) {
        const struct seen_box *box = &boxes->items[i];
        struct rect seen =
            rect_intersection(projection_rect(&projection, &box->part.region), scene->frame);
        char width[NOTATION_TEXT];
        notation_math(width, scene_length(scene, region_width(&box->part.region)),
                      beats_digits(scene->shown));
        struct rect tag = tag_rect(scene, (seen.x0 + seen.x1) / 2, (seen.y0 + seen.y1) / 2, width);
        bool large = fmaxf(rect_width(seen), rect_height(seen)) > rect_height(tag);
        /* The widest come first, and those are the ones that a class could take for a fit. */
        if (!box->holds && tags.count >= WIDTHS_MOST)
            break;
        if ((large || box->holds) && tag_group_add(&tags, tag))
            tag_draw(picture, scene, tag, box->holds ? scene->theme->rule_1 : scene->theme->faint,
                     width);
    }
}

void beats_draw(struct picture *picture, const struct scene *scene)
{
    if (scene->beat < BEAT_BOXES)
        return;
    const struct theme *theme = scene->theme;
    struct part next = {.n = search_coming_piece(scene->tree, scene->shown)};
    if (scene->shown < tree_facts(scene->tree)->placed)
        next = search_placement(scene->tree, scene->shown, scene->shown + 1);
    if (!next.n)
        return;
    struct projection projection = scene_projection(scene);
    struct seen_boxes boxes = fitting_boxes_find(scene, next.n);
    bool has_chosen = scene->beat == BEAT_CHOICE && next.kind;
    for (size_t i = 0; i < boxes.count; i++) {
        struct rect rect = projection_rect(&projection, &boxes.items[i].part.region);
        if (!boxes.items[i].holds) {
            picture_rect(picture, rect, 0, colour_faded(theme->faint, 0.45F));
        } else if (!has_chosen) {
            picture_rect(picture, rect, 0, colour_faded(theme->rule_1, 0.1F));
            scene_outline(picture, scene, rect, scene->line, 0, theme->rule_1);
        }
    }
    if (has_chosen) {
        picture_rect(picture, projection_rect(&projection, &next.box), 0,
                     colour_faded(theme->rule_1, 0.25F));
        marks_point_out(picture, scene, &next.box, 0, theme->rule_1);
    }
    draw_widths(picture, scene, &boxes);
    free(boxes.items);
}
