#include "paint/corner_inset.h"

#include "paint/corner.h"
#include "paint/painter.h"
#include "tree/search.h"

#include <math.h>

/* Joins two corners of `from` to the like corners of `to`: those whose lines pass outside both. */
static void tie(struct picture *picture, const struct scene *scene, struct rect from,
                struct rect to)
{
    for (int i = 0; i < 4; i++) {
        bool right = i % 2 == 1;
        bool low = i / 2 == 1;
        struct rect line = {right ? from.x1 : from.x0, low ? from.y1 : from.y0,
                            right ? to.x1 : to.x0, low ? to.y1 : to.y0};
        bool outward_in_x = (line.x1 > line.x0) == right;
        bool outward_in_y = (line.y1 > line.y0) == low;
        if (outward_in_x != outward_in_y)
            picture_line(picture, line, scene->line, scene->theme->faint);
    }
}

void corner_inset_draw(struct picture *picture, const struct scene *scene)
{
    const struct style *style = scene->style;
    struct inset wanted = style->insets.items[0];
    struct part piece = search_piece(scene->tree, wanted.piece, scene->shown);
    if (!piece.kind)
        return;
    struct projection outer = scene_projection(scene);
    float side = 0.4F * fminf(scene->frame.x1, scene->frame.y1);
    struct scene inset = *scene;
    if (style->inset_corner)
        inset.frame = corner_rect(scene, style->inset_corner, side, side);
    else
        inset.frame = corner_best(scene, projection_rect(&outer, &piece.region), side, side);
    struct projection inner = scene_projection(&inset);
    inset.camera = projection_focusing(&inner, &piece.region, 0.25);
    inner = scene_projection(&inset);
    if (wanted.zoom > 0)
        inset.camera.zoom =
            fmin(ZOOM_MOST, inset.camera.zoom * wanted.zoom * outer.scale / inner.scale);
    inner = scene_projection(&inset);

    struct region seen = projection_visible(&inner, 0);
    struct rect source = projection_rect(&outer, &seen);
    float width = scene_line(scene, 2);
    source = rect_grown(source, fmaxf(0, 2 * width - (source.x1 - source.x0) / 2));
    picture_layer(picture, scene->frame, (struct colour){0});
    tie(picture, scene, source, inset.frame);
    scene_outline(picture, scene, source, width, 0, scene->theme->text);
    paint_packing(picture, &inset, scene->theme->background);
    picture_layer(picture, scene->frame, (struct colour){0});
    scene_outline(picture, scene, inset.frame, width, 0, scene->theme->text);
}
