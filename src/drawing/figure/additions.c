#include "figure/additions.h"

#include "paint/corner_inset.h"
#include "paint/counter.h"
#include "paint/inset.h"
#include "paint/scale_bar.h"
#include "paint/stuck_card.h"

static struct rect whole_page(const struct scene *scene)
{
    return (struct rect){0, 0, scene->device.width, scene->device.height};
}

/* Otherwise the main view and the caption cover the page between them. */
static bool needs_backdrop(const struct scene *scene)
{
    const struct page_plan *plan = &scene->plan;
    if (scene->pairing)
        return true;
    return plan->measured && (plan->margin > 0 || !rect_contains(scene->frame, plan->area));
}

void additions_begin(struct picture *picture, const struct scene *scene, struct colour background)
{
    if (needs_backdrop(scene))
        picture_layer(picture, whole_page(scene), background);
}

static void trim(struct picture *picture, const struct scene *scene)
{
    struct rect inside = rect_grown(whole_page(scene), -scene->plan.margin);
    for (size_t i = 1; i < picture->layer_count; i++)
        picture->layers[i].clip = rect_intersection(picture->layers[i].clip, inside);
}

static void draw_foot(struct picture *picture, const struct scene *scene)
{
    struct rect foot = scene->plan.foot;
    picture_layer(picture, scene->plan.area, (struct colour){0});
    if (scene->style->scale_bar)
        scale_bar_draw(picture, scene, foot.x0, foot.y1);
    if (scene->style->counter)
        counter_draw(picture, scene, foot);
}

static void float_scale_bar(struct picture *picture, const struct scene *scene)
{
    picture_layer(picture, scene->frame, (struct colour){0});
    scale_bar_draw(picture, scene, scene->frame.x0 + scene->type,
                   scene->floor - scene->type * 0.6F);
}

static void draw_caption(struct picture *picture, const struct scene *scene,
                         struct colour background)
{
    struct scene above = *scene;
    if (scene->plan.measured)
        above.frame = scene->plan.area;
    struct rect below = whole_page(scene);
    below.y0 = above.frame.y1;
    if (rect_is_empty(below))
        return;
    picture_layer(picture, below, background);
    scene_caption(&above, picture);
}

void additions_draw(struct picture *picture, const struct scene *scene)
{
    /* Leaders keep off the text that is there before them. */
    bool has_foot = !rect_is_empty(scene->plan.foot);
    if (has_foot)
        draw_foot(picture, scene);
    if (scene->plan.measured)
        insets_draw(picture, scene);
    if (scene->stuck_at)
        stuck_card_draw(picture, scene);
    if (!scene->plan.measured && scene->style->insets.count)
        corner_inset_draw(picture, scene);
    if (scene->style->scale_bar && !has_foot)
        float_scale_bar(picture, scene);
    if (scene->pairing) {
        picture_layer(picture, scene->heading, (struct colour){0});
        scene_title(scene, picture);
    }
}

void additions_end(struct picture *picture, const struct scene *scene, struct colour background)
{
    if (scene->plan.margin > 0)
        trim(picture, scene);
    draw_caption(picture, scene, background);
}
