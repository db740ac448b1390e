#include "paint/slack_marks.h"

#include "paint/marks.h"
#include "paint/tag.h"
#include "tree/slack_rows.h"

#include <math.h>

/* In ems: a smaller part has no tag. */
#define TAGGED_LEAST 3

/* The band that the row's first piece must leave free beside it, all along the box. */
static struct region gap_of(const struct scene *scene, const struct slack_row *row)
{
    enum axis across = axis_other(row->along);
    struct part first = search_placement(scene->tree, row->placement, row->placement + 1);
    struct region gap = row->box;
    gap.low[across] = first.region.high[across];
    gap.high[across] = fixed_min(gap.high[across], gap.low[across] + row->gap);
    return gap;
}

/* What the frame shows of a region; empty if that is too little for a tag. */
static struct rect taggable(const struct scene *scene, const struct region *region)
{
    struct projection projection = scene_projection(scene);
    struct rect rect = rect_intersection(projection_rect(&projection, region), scene->frame);
    bool large = fmaxf(rect_width(rect), rect_height(rect)) > TAGGED_LEAST * scene->type;
    return large && rect_width(rect) >= 0 && rect_height(rect) >= 0 ? rect_grown(rect, 0.5F)
                                                                    : (struct rect){0};
}

/* One half of a long rectangle, so that two tags on it keep apart. */
static struct rect half_of(struct rect rect, bool second)
{
    if (rect_width(rect) >= rect_height(rect))
        *(second ? &rect.x0 : &rect.x1) = (rect.x0 + rect.x1) / 2;
    else
        *(second ? &rect.y0 : &rect.y1) = (rect.y0 + rect.y1) / 2;
    return rect;
}

static void draw_tags(struct picture *picture, const struct scene *scene,
                      const struct slack_row *row, const struct region *gap,
                      const struct region *reserve)
{
    const struct theme *theme = scene->theme;
    struct rect rect = taggable(scene, reserve);
    const char *name = "\\text{reserve}";
    if (fminf(rect_width(rect), rect_height(rect)) > TAGGED_LEAST * scene->type)
        tag_draw(picture, scene,
                 tag_rect(scene, (rect.x0 + rect.x1) / 2, (rect.y0 + rect.y1) / 2, name),
                 theme->text, name);
    rect = taggable(scene, &row->box);
    if (!rect_is_empty(rect))
        tag_point_at(picture, scene, half_of(rect, false), theme->rule_1,
                     row->in_stripe ? "\\text{stripe}" : "\\text{box from the pool}");
    rect = taggable(scene, gap);
    if (!rect_is_empty(rect))
        tag_point_at(picture, scene, half_of(rect, true), theme->rule_2, "\\text{gap}");
}

void slack_marks_draw(struct picture *picture, const struct scene *scene, uint64_t placement)
{
    const struct theme *theme = scene->theme;
    struct projection projection = scene_projection(scene);
    struct slack_row row = slack_row_of(scene->tree, placement);
    struct region gap = gap_of(scene, &row);
    struct part reserve = slack_reserve(scene->tree, placement + 1);
    if (reserve.kind)
        marks_point_out(picture, scene, &reserve.region, 0.3F * scene->type, theme->text);
    marks_point_out(picture, scene, &row.box, 0, theme->rule_1);
    picture_rect(picture, projection_rect(&projection, &gap), 0, colour_faded(theme->rule_2, 0.6F));
    if (scene->live)
        draw_tags(picture, scene, &row, &gap, &reserve.region);
}
